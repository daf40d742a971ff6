import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import {
  assert,
  createGuards,
  enumOf,
  explain,
  instanceOf,
  is,
  kindsOf,
  predicate,
  SpecError,
  typeOf,
} from "argward";
import { isMap, isNumber, isNumericString, isPlainObject, isString } from "argward/is";
import { thrown } from "../support/thrown";

class Order {}
class RushOrder extends Order {}

describe("coming from @sindresorhus/is", () => {
  test("predicates, assertions and named exports, across realms", () => {
    const foreign = runInNewContext("new Map()");
    expect([is(foreign, "map"), isMap(foreign)]).toEqual([true, true]);
    expect(() => assert(foreign, "set")).toThrow("value must be a Set (received an empty Map)");
  });

  test("detect", () => {
    expect([null, NaN, [], new Map(), new Order()].map(typeOf)).toEqual([
      "null",
      "nan",
      "array",
      "Map",
      "Order",
    ]);
  });

  test("enum members, without their names", () => {
    enum Size {
      Small,
    }
    expect([0, "Small"].map(predicate(enumOf(Size)))).toEqual([true, false]);
  });

  test("direct instances", () => {
    expect([new Order(), new RushOrder()].map(predicate(instanceOf(Order, { direct: true })))).toEqual([
      true,
      false,
    ]);
  });

  test("Infinity, a hexadecimal string and a forged tag are refused", () => {
    const verdicts = [isNumber(Infinity), isNumericString("0x10"), isMap({ [Symbol.toStringTag]: "Map" })];
    expect(verdicts).toEqual([false, false, false]);
  });
});

describe("coming from is-what", () => {
  test("small predicates", () => {
    expect(["a", new String("a")].map(isString)).toEqual([true, false]);
    expect([{}, Object.create(null), new Order()].map(isPlainObject)).toEqual([true, true, false]);
  });

  test("getType, an instance by class name, and hex of a length", () => {
    expect([typeOf(""), typeOf(/a/)]).toEqual(["string", "RegExp"]);
    expect(is(new RushOrder(), instanceOf("Order"))).toBe(true);
    expect(["a".repeat(24), "a".repeat(23)].map(predicate("hex{24}"))).toEqual([true, false]);
  });
});

describe("coming from isit", () => {
  test.each([
    ["positive integer", 1, 0],
    ["non-empty map", new Map([[1, 2]]), new Map()],
    ["empty non-array", "", []],
    ["array & !empty", [1], []],
    ["blank", " ", []],
    ["numeric", "1000", "1e3"],
    ["true", true, "true"],
  ])("%s, curried", (phrase, good, bad) => {
    expect([good, bad].map(predicate(phrase))).toEqual([true, false]);
  });

  test("a class name has to be asked for", () => {
    expect(is(new Order(), instanceOf("Order"))).toBe(true);
    expect(() => is(new Order(), "order")).toThrow(SpecError);
  });

  test("own tests in a phrase", () => {
    const own = createGuards({ types: { small: "number{-9,9}" } });
    expect([10, 9].map(own.predicate("non-small integer"))).toEqual([true, false]);
  });
});

describe("coming from typelib-js", () => {
  test("a precise type and its kinds", () => {
    expect([typeOf(NaN), typeOf(new TypeError())]).toEqual(["nan", "TypeError"]);
    expect(kindsOf("")).toEqual(expect.arrayContaining(["falsy", "primitive"]));
    expect(kindsOf(NaN)).not.toContain("number");
  });

  test("an error thrown with a message and a cause, or the faults returned", () => {
    const error = ({ message, issues }) => new TypeError(message, { cause: issues });
    const caught = thrown(() => assert(1, "array | plain", { message: "Give a list.", error }));
    expect(caught.message).toBe("Give a list.");
    expect(caught.cause).toEqual(explain(1, "array | plain"));
  });
});

describe("coming from javascript-type-testing", () => {
  test("a type name and descriptors", () => {
    expect(typeOf([])).toBe("array");
    expect(kindsOf([])).toEqual(expect.arrayContaining(["object", "defined", "truthy", "empty"]));
  });

  test("all or any", () => {
    expect([is("", "string & empty"), is("", "string & truthy"), is("", "map | falsy")]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("boxed primitives", () => {
    const boxed = new Number(1);
    expect([is(boxed, "boxed"), is(boxed, "number"), typeOf(boxed)]).toEqual([true, false, "Number"]);
  });
});
