import { assert, guard, is, param, signatures } from "../../dist/index.js";
import { eachWorkload, keep, reading, refuse, summing, summingAsync } from "./forms.mjs";
import { distinctSpecs, specs } from "./specs.mjs";

export { siblings } from "./siblings.mjs";

const Point = guard(
  class {
    constructor(x, y) {
      this.x = x;
      this.y = y;
    }
  },
  ["number", "number"],
);

const PointWithStatic = guard(
  class {
    static dimensions = 2;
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

async function* eachAsync(list) {
  for (const item of list) yield item;
}

export const guards = {
  ...eachWorkload(specs, (list, body) => guard(body, list)),
  point: () => (x, y) => keep(new Point(x, y)),
  statics: () => (x, y) => keep(new PointWithStatic(x, y)),
  requires: (body) =>
    guard(body, { args: ["number", "number"], requires: [(low, high) => low <= high, "in order"] }),
  ensures: (body) =>
    guard(body, { args: ["number", "number"], ensures: [(span, low) => span + low >= 0, "not below 0"] }),
  yields: () => summing(guard(each, { yields: "int" })),
  "async-yields": () => summingAsync(guard(eachAsync, { yields: "int" })),
  promise: (body) => guard(body, { returns: "Promise<int>" }),
  inline: (body) => (user) => (is(user, { id: "int", name: "string" }) ? body(user) : refuse()),
  assert: (body) => (n) => {
    assert(n, "int", { name: "n" });
    return body(n);
  },
  signatures: (body) =>
    reading(
      signatures({ id: "int" }, { path: "string", retries: param("int", { default: 3 }), sync: "boolean" }),
      body,
    ),
};

export const distinct = (key, body) => guard(body, distinctSpecs(key));
