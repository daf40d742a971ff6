import { deepEqual } from "node:assert/strict";
import { test } from "node:test";
import { ensures, requires, yields } from "argward";
import { refuses, repeat } from "../../support.js";

export class Meter {
  @requires((step) => step > 0, "forwards")
  advance = (step: number) => this.#double(step);

  @yields("int")
  readings = function* (values: number[]) {
    yield* values;
  };

  @ensures((result) => result < 10, "one digit")
  #double(step: number) {
    return step * 2;
  }
}

test("rules on fields and private methods", () => {
  repeat(() => {
    const meter = new Meter();
    deepEqual([meter.advance(1), [...meter.readings([1])]], [2, [1]]);
    refuses(() => meter.advance(0));
    refuses(() => meter.advance(5), "return");
    refuses(() => [...meter.readings([0.5])], "return");
  });
});
