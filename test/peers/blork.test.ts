import { describe, expect, test } from "vitest";
import { check, createGuards, guard, inspect, is, OTHERS, predicate, SpecError, where } from "argward";

describe("coming from blork", () => {
  test.each([
    ["str+", "Rex", ""],
    ["num?", undefined, null],
    ["!int", 0.5, 1],
    ["str & !falsy", "a", ""],
    ["(num | str)[]", [1, "a"], [null]],
    ["arr{2,4}", [1, 2], [1]],
    ["[int, str]", [1, "a"], [1, 1]],
    ["0 | false | 'no'", "no", "yes"],
    ["+int", 0, -1],
    ["size: octet", 255, 256],
    ["json & !circular", { a: [] }, { a: undefined }],
  ])("the type string %s carries over", (spec, good, bad) => {
    expect([is(good, spec), is(bad, spec)]).toEqual([true, false]);
  });

  test("the arguments of a function, with literal shapes and tuples", () => {
    const plot = guard(() => "drawn", [[Number, Number], { title: String, [OTHERS]: Boolean }]);
    expect(plot([1, 2], { title: "a", grid: true })).toBe("drawn");
    expect(() => plot([1, 2], { title: "a", grid: 1 })).toThrow("arguments[1].grid must be a boolean");
  });

  test("a checker to keep", () => {
    expect(["a", "", 1].filter(predicate("str+"))).toEqual(["a"]);
  });

  test("an instance with its own checkers, error class and values in messages", () => {
    const own = createGuards({ error: ReferenceError, reveal: true });
    own.define(
      "shop-ticket",
      where((value) => /^T\d+$/.test(value)),
      "ticket number",
    );
    expect(() => own.check("X1", "shop-ticket")).toThrow(
      new ReferenceError('value must be ticket number (received "X1")'),
    );
    expect(() => check("T1", "shop-ticket")).toThrow(SpecError);
    expect(inspect({ ticket: "X1" })).toBe('{ ticket: "X1" }');
  });

  test.each([
    ["num | str & lower", 1, true],
    ["!str[]", 1, true],
    ["{ camel: int }", { unitPrice: 1 }, false],
    ["{ [key: camel]: int }", { unitPrice: 1 }, true],
    ["object", new Date(), true],
    ["array", new (class extends Array {})(), true],
    ["primitive", Symbol(), true],
    ["promise", { then() {} }, true],
    ["arguments", { length: 0 }, false],
    ["[int, str?]", [1], true],
    ["date", new Date(NaN), false],
    ["empty", 0, false],
  ])("%s differs on purpose", (spec, value, verdict) => {
    expect(is(value, spec)).toBe(verdict);
  });

  test.each(["{ int }", "number+", "boolean+", "return string"])("%s is refused", (spec) => {
    expect(() => predicate(spec)).toThrow(SpecError);
  });
});
