import { guard } from "../../dist/index.js";
import { eachWorkload, keep, summing } from "./forms.mjs";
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

function* each(list) {
  for (const item of list) yield item;
}

export const guards = {
  ...eachWorkload(specs, (list, body) => guard(body, list)),
  point: () => (x, y) => keep(new Point(x, y)),
  requires: (body) =>
    guard(body, { args: ["number", "number"], requires: [(low, high) => low <= high, "in order"] }),
  ensures: (body) =>
    guard(body, { args: ["number", "number"], ensures: [(span, low) => span + low >= 0, "not below 0"] }),
  yields: () => summing(guard(each, { yields: "int" })),
};

export const distinct = (key, body) => guard(body, distinctSpecs(key));
