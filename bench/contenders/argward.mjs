import { guard } from "../../dist/index.js";
import { eachWorkload, keep } from "./forms.mjs";
import { distinctSpecs, specs } from "./specs.mjs";

const Point = guard(
  class {
    constructor(x, y) {
      this.x = x;
      this.y = y;
    }
  },
  ["number", "number"],
);

export const guards = {
  ...eachWorkload(specs, (list, body) => guard(body, list)),
  point: () => (x, y) => keep(new Point(x, y)),
};

export const distinct = (key, body) => guard(body, distinctSpecs(key));
