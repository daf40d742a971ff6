// The methods of methods.ts, guarded by tables.
import { guardAll } from "../../dist/index.js";
import { bodies } from "../workloads.mjs";
import { distinctSpecs, specs } from "./specs.mjs";

const { scalars, nested, rows } = bodies;

const instanceOf = (Made, args) => new (guardAll(Made, { run: { args, returns: "int" } }))();

class Scalars {
  run(text, times) {
    return scalars(text, times);
  }
}

class Nested {
  run(order) {
    return nested(order);
  }
}

class Rows {
  run(list) {
    return rows(list);
  }
}

export const guards = {
  scalars: () => instanceOf(Scalars, specs.scalars),
  nested: () => instanceOf(Nested, specs.nested),
  rows: () => instanceOf(Rows, specs.rows),
};

export function distinct(key, body) {
  class Other {
    run(text, given) {
      return body(text, given);
    }
  }
  const other = instanceOf(Other, distinctSpecs(key));
  return (text, given) => other.run(text, given);
}
