import { describe, expect, test, vi } from "vitest";
import {
  allOf,
  assert,
  assertNever,
  check,
  createGuards,
  explain,
  guard,
  is,
  like,
  nullable,
  predicate,
  where,
} from "argward";
import { isEan13, isUuidV4 } from "argward/is";
import { thrown } from "../support/thrown";

describe("coming from generic-exceptions", () => {
  test("a wrong type, a wrong value and a missing property are told apart", () => {
    const codeOf = (value) => thrown(() => check(value, { size: "'S' | 'M'" })).issues[0].code;
    expect([{ size: 1 }, { size: "XL" }, {}].map(codeOf)).toEqual(["type", "value", "missing"]);
  });

  test("the checked value goes on the error only through a factory", () => {
    const error = ({ message, values }) => Object.assign(new Error(message), { checked: values[0] });
    expect(thrown(() => check("a", "int", { error })).checked).toBe("a");
  });

  test("a handler in place of a throw", () => {
    const report = vi.fn();
    expect(guard((value) => value, { args: ["int"], mode: "report", report })("a")).toBe("a");
    expect(report.mock.calls[0][0].issues).toMatchObject([{ expected: "an integer" }]);
  });
});

describe("coming from ch-arge", () => {
  test("any or all of a list of aliases, without a throw", () => {
    expect([is(1, "str | num"), is(null, "!null & !undefined"), is([], "Arr")]).toEqual([true, false, true]);
  });

  test("an own type with an alias, and an own message", () => {
    const own = createGuards({ types: { grade: /^[A-F]$/, gr: "grade" } });
    expect(own.check("A", "gr")).toBe("A");
    expect(() => own.assert("G", "gr", { message: "No such grade." })).toThrow(/^No such grade\.$/);
  });

  test("a capital does not ask for a boxed value, and float admits integers", () => {
    expect([is("a", "String"), is(new String("a"), "String"), is(1, "float")]).toEqual([true, false, true]);
  });
});

describe("coming from check-types", () => {
  test.each([
    ["not", "!string", 1, "a"],
    ["maybe", "string | nil", null, 1],
    ["maybe, for null alone", nullable(Date), null, undefined],
    ["array.of", "int[]", [1], ["a"]],
    ["object.of", "Record<string, int>", { a: 1 }, { a: "a" }],
    ["iterable.of", "Iterable<int>", new Set([1]), new Set(["a"])],
    ["inRange", "number{1,3}", 1, 4],
    ["between", "number{>1,<3}", 2, 1],
    ["float", "number & !int", 0.5, 1],
    ["match", /^a/, "ab", "b"],
    [
      "contains",
      allOf(
        "array",
        where((items) => items.includes(1)),
      ),
      [1],
      [2],
    ],
    ["like", like({ a: 0 }), { a: 1, b: 2 }, { a: "" }],
    ["like, which looks into arrays", like({ a: [""] }), { a: ["x"] }, { a: [1] }],
  ])("%s", (_, spec, good, bad) => {
    expect([is(good, spec), is(bad, spec)]).toEqual([true, false]);
  });

  test("an assertion with an own error class", () => {
    expect(() => assert(0, "positive", { error: RangeError, message: "Too low." })).toThrow(
      new RangeError("Too low."),
    );
  });

  test("a batch", () => {
    const isOdd = predicate("odd");
    expect([[1, 2].map(isOdd), [1, 2].every(isOdd), [1, 2].some(isOdd)]).toEqual([
      [true, false],
      false,
      true,
    ]);
  });
});

describe("coming from strong-type", () => {
  test.each([
    ["BigUint64Array", new BigUint64Array(1)],
    ["finalizationRegistry", new FinalizationRegistry(() => {})],
    ["map|set", new Set()],
    [Intl.DateTimeFormat, new Intl.DateTimeFormat()],
    [Intl.Locale, new Intl.Locale("en")],
    [Headers, new Headers()],
    [WebAssembly.Memory, new WebAssembly.Memory({ initial: 0 })],
  ])("a built-in, strict or not (case %#)", (spec, value) => {
    expect(check(value, spec)).toBe(value);
    expect(is({}, spec)).toBe(false);
    expect(() => assert({}, spec)).toThrow(TypeError);
  });

  test("an own type in a union", () => {
    class Invoice {}
    expect(createGuards({ types: { invoice: Invoice } }).is(new Invoice(), "invoice|string")).toBe(true);
  });

  test("any admits undefined, and number does not admit NaN", () => {
    expect([is(undefined, "any"), is(NaN, "number")]).toEqual([true, false]);
  });
});

describe("coming from handy-types", () => {
  test("array and union strings, and sized integers", () => {
    expect(["a", ["a"], "", [""]].map(predicate("string+ | string+[]"))).toEqual([true, true, false, false]);
    expect([255, 256].map(predicate("uint8"))).toEqual([true, false]);
  });

  test("a name and a code on the error", () => {
    const error = ({ message }) => Object.assign(new Error(message), { code: "BAD_QTY" });
    expect(thrown(() => assert(0, "positive integer", { name: "Quantity", error }))).toMatchObject({
      message: "Quantity must be a positive integer (received a number of 0 or less)",
      code: "BAD_QTY",
    });
  });
});

describe("coming from @httpx/assert", () => {
  test.each([
    ["uuid", "017f22e2-79b0-7cc3-98c4-dc0c0c07398f", "017f22e2"],
    ["ean13", "4006381333931", "4006381333932"],
    ["isodatetime", "2024-01-01T00:00:00+01:00", "2024-02-30T00:00:00.000Z"],
    ["port", 0, 65536],
    ["httpmethod", "get", "fetch"],
    ["integerstring", "+1", "1.5"],
    ["non-blank string", "a", " "],
  ])("%s", (spec, good, bad) => {
    expect([explain(good, spec).length, explain(bad, spec).length]).toEqual([0, 1]);
  });

  test("a message tells the type and not the value", () => {
    expect(thrown(() => assert("token", "uuid")).message).toBe(
      "value must be a UUID (received a string of length 5)",
    );
  });

  test("an error factory, for assertNever too", () => {
    const error = ({ message }) => ({ status: 400, message });
    expect(thrown(() => assert("token", "uuid", { error })).status).toBe(400);
    expect(thrown(() => assertNever("token", { error })).status).toBe(400);
  });

  test("single imports", () => {
    expect([isEan13("4006381333931"), isUuidV4("4006381333931")]).toEqual([true, false]);
  });
});
