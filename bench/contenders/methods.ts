// Compiled once for each decorator mode. Each guard is an object whose method `run` is called.
import { args, ensures, requires, returns, yields } from "../../dist/index.js";
import { bodies } from "../workloads.mjs";
import { keep, summing } from "../contenders/forms.mjs";
import { distinctSpecs, specs } from "../contenders/specs.mjs";

export { siblings } from "../contenders/siblings.mjs";

const { scalars, nested, rows, requires: span } = bodies;

class Scalars {
  @args(...specs.scalars)
  @returns("int")
  run(text, times) {
    return scalars(text, times);
  }
}

class Nested {
  @args(...specs.nested)
  @returns("int")
  run(order) {
    return nested(order);
  }
}

class Rows {
  @args(...specs.rows)
  @returns("int")
  run(list) {
    return rows(list);
  }
}

@args("number", "number")
class Point {
  declare x;
  declare y;
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
}

class Requires {
  @args("number", "number")
  @requires((low, high) => low <= high, "in order")
  run(low, high) {
    return span(low, high);
  }
}

class Ensures {
  @args("number", "number")
  @ensures((result, low) => result + low >= 0, "not below 0")
  run(low, high) {
    return span(low, high);
  }
}

class Yields {
  @yields("int")
  *each(list) {
    for (const item of list) yield item;
  }
}

const feed = new Yields();

export const guards = {
  requires: () => new Requires(),
  ensures: () => new Ensures(),
  yields: () => summing((list) => feed.each(list)),
  point: () => (x, y) => keep(new Point(x, y)),
  scalars: () => new Scalars(),
  nested: () => new Nested(),
  rows: () => new Rows(),
};

export function distinct(key, body) {
  @args("any")
  class Other {
    @args(...distinctSpecs(key))
    @returns("int")
    run(text, given) {
      return body(text, given);
    }
  }
  // Enough instances for the constructor's code in the library to have met many classes.
  const [other] = Array.from({ length: 1000 }, () => new Other());
  return (text, given) => other.run(text, given);
}
