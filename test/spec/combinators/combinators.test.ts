import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import {
  allOf,
  anyOf,
  enumOf,
  exact,
  explain,
  instanceOf,
  is,
  lazy,
  like,
  mapOf,
  named,
  not,
  nullable,
  oneOf,
  optional,
  OTHERS,
  predicate,
  recordOf,
  rest,
  setOf,
  SpecError,
  tuple,
  where,
} from "argward";
import { thrown } from "../../support/thrown";
import { specError, testCases } from "../../support/spec-cases";

class Animal {}
class Dog extends Animal {}

enum Level {
  Low,
  High = -1.5,
}
enum Mixed {
  A = "B",
  B = 1,
}

const token = {};

const CASES = {
  optional: [[optional({ a: "int" }), [undefined, { a: 1 }], [null, "type"], [{}, "missing a"]]],
  nullable: [
    [nullable(Dog), [null, new Dog()], [undefined, "type"]],
    [{ pet: optional(nullable(Dog)) }, [{}, { pet: null }], [{ pet: 1 }, "type pet"]],
  ],
  anyOf: [
    [anyOf(Dog, "int", /^a/), [new Dog(), 1, "ab"], [null, "type"], ["b", "value"]],
    [anyOf("string", { a: { b: "int" } }, [Dog]), ["a"], [{ a: { b: "" } }, "type a.b"], [[1], "type 0"]],
  ],
  allOf: [
    [allOf({ a: "int" }, { b: "int" }), [{ a: 1, b: 2 }], [{}, "missing a", "missing b"], [1, "type"]],
    [allOf("string{3}", /^a/), ["abc"], ["ab", "value"], ["bcd", "value"]],
  ],
  not: [
    [not(Dog), [new Animal(), undefined], [new Dog(), "type"]],
    [not({ a: "int" }), [{}, 1], [{ a: 1 }, "value"]],
  ],
  tuple: [
    [tuple(), [[]], [[1], "unexpected 0"]],
    [tuple(Dog), [[new Dog()]], [[], "missing 0"], [[new Dog(), new Dog()], "unexpected 1"]],
    [tuple("int", optional(Dog), rest("string")), [[1], [1, undefined, "a"]], [[1, new Dog(), 2], "type 2"]],
  ],
  named: [[named("pet", Dog), [new Dog()], [1, "type"]]],
  recordOf: [
    [
      recordOf(/^x-/, Dog),
      [{}, { "x-a": new Dog() }],
      [{ "x-a": 1, b: new Dog() }, "type x-a", "unexpected b"],
    ],
    [recordOf(oneOf("a", "b"), "int"), [{ a: 1, b: 2 }], [{ a: 1 }, "missing b"]],
    [recordOf(enumOf(Level), "int"), [{ 0: 1, "-1.5": 2 }], [{ 0: 1 }, "missing -1.5"]],
    [recordOf("symbol", "int"), [{ [Symbol("s")]: 1 }], [{ [Symbol("s")]: "" }, "type Symbol(s)"]],
  ],
  mapOf: [
    [mapOf(Dog, "int"), [new Map([[new Dog(), 1]])], [new Map([[{}, 1]]), "unexpected 0"], [{}, "type"]],
    [
      mapOf(String, { a: "int" }),
      [runInNewContext("new Map([['k', { a: 1 }]])")],
      [new Map([["k", {}]]), "missing k.a"],
    ],
  ],
  setOf: [[setOf(Dog), [new Set([new Dog()])], [new Set([new Dog(), 1]), "type 1"], [[], "type"]]],
  exact: [
    [
      exact({ a: "int?" }),
      [{}, { a: 1 }],
      [{ b: undefined }, "unexpected b"],
      [{ a: "", b: 1 }, "type a", "unexpected b"],
    ],
    [exact({}), [{}, Object.create({ a: 1 })], [JSON.parse('{"__proto__":1}'), "unexpected __proto__"]],
    [exact({ inner: { a: "int" } }), [{ inner: { a: 1, b: 2 } }]],
    [exact("{ a: int }"), [{ a: 1 }], [{ a: 1, constructor: 1 }, "unexpected constructor"]],
  ],
  oneOf: [
    [oneOf("string", 1, null), ["string", 1, null], ["a", "value"], [true, "type"]],
    [oneOf(NaN, 0, token), [NaN, -0, token], [{}, "value"]],
    [{ a: oneOf(undefined, 1) }, [{}], [{ a: 2 }, "value a"]],
  ],
  enumOf: [
    [enumOf(Level), [0, -1.5], ["Low", "type"], [1, "value"]],
    [enumOf(Mixed), ["B", 1], ["A", "value"]],
    [enumOf({ On: "on" }), ["on"], ["On", "value"]],
  ],
  instanceOf: [
    [instanceOf(Animal), [new Dog()], [{}, "type"]],
    [instanceOf(Animal, { direct: true }), [new Animal()], [new Dog(), "type"]],
    [instanceOf("Animal"), [new Dog()], [{ constructor: Animal }, "type"], [Object.create(null), "type"]],
    [instanceOf("Animal", { direct: true }), [new Animal()], [new Dog(), "type"]],
    [instanceOf(String), [new String("a")], ["a", "type"]],
    [instanceOf(Date), [new Date(NaN)], [runInNewContext("new Date()"), "type"]],
  ],
  like: [
    [like("int"), ["", "a"], [1, "type"]],
    [
      like({ port: 0, log() {}, tls: { since: new Date() }, pet: new Animal() }),
      [{ port: 8.5, log: Date, tls: { since: new Date(0) }, pet: new Dog(), other: 1 }],
      [{ port: "", tls: {}, pet: {} }, "type port", "missing log", "missing tls.since", "type pet"],
    ],
    [like([1, ""]), [[], ["a", 2, 3]], [[null], "type 0"]],
    [like([]), [[null]], [{}, "type"]],
    [like(/a/), [/b/], ["a", "type"]],
    [like({ a: null }), [{ a: null }], [{ a: 1 }, "type a"]],
    [like((function* () {})()), [(function* () {})()], [1, "type"]],
    [like(Object.create({ constructor: "int" })), [{}], [1, "type"]],
  ],
  where: [
    [where((value) => value > 1), [2], [1, "value"]],
    [
      allOf(
        "string",
        where((text) => text.trim()),
      ),
      ["a"],
      [" ", "value"],
      [null, "type"],
    ],
  ],
  predicate: [
    [{ ids: [predicate({ id: "int" })] }, [{ ids: [{ id: 1 }] }], [{ ids: [{}] }, "missing ids.0.id"]],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => testCases(cases));

test("named() puts its label on the issue", () => {
  expect(explain(1, named("pet", Dog))).toMatchObject([{ label: "pet", expected: "an instance of Dog" }]);
});

describe("a where() test", () => {
  test("is described by the second argument, or else by its name", () => {
    const isPrime = () => false;
    expect(explain(4, where(isPrime, "prime"))[0].expected).toBe("prime");
    expect(explain(4, where(isPrime))[0].expected).toContain("isPrime");
  });

  test("gets the value and nothing else, and is not run at definition", () => {
    const holds = vi.fn(() => true);
    const fits = predicate({ a: [where(holds)] });
    expect(holds).not.toHaveBeenCalled();
    fits({ a: [1] });
    expect(holds.mock.calls).toEqual([[1]]);
  });

  test("throws through the check", () => {
    const own = new Error("own");
    const spec = where(() => {
      throw own;
    });
    expect(thrown(() => is(1, spec))).toBe(own);
  });

  test("cannot be async, since a promise is truthy", () => {
    expect(specError(() => where(async () => false))).toContain("async");
    expect(
      specError(() =>
        is(
          1,
          where(() => Promise.reject(new Error("late"))),
        ),
      ),
    ).toContain("async");
  });
});

test.each([
  ["anyOf()", () => anyOf()],
  ["allOf()", () => allOf()],
  ["oneOf()", () => oneOf()],
  ["optional(undefined)", () => optional(undefined)],
  ['named("", "int")', () => named("", "int")],
  ['exact("int")', () => exact("int")],
  ['exact({ [OTHERS]: "int" })', () => exact({ [OTHERS]: "int" })],
  ["enumOf(undefined)", () => enumOf(undefined)],
  ["enumOf({})", () => enumOf({})],
  ["instanceOf(undefined)", () => instanceOf(undefined)],
  ["instanceOf(() => {})", () => instanceOf(() => {})],
  ["instanceOf(Dog, { drect: true })", () => instanceOf(Dog, { drect: true })],
  ['mapOf("string")', () => mapOf("string")],
  ['where("int")', () => where("int")],
  ["lazy(Dog)", () => lazy(Dog)],
  ['lazy("int")', () => lazy("int")],
])("a misused combinator is a SpecError: %s", (_, make) => {
  expect(() => predicate(make())).toThrow(SpecError);
});

describe("a where test is spared", () => {
  const startsWithA = where((text) => text.startsWith("a"));

  test("the null or undefined that another branch allows", () => {
    expect(is({}, { name: optional(startsWithA) })).toBe(true);
    expect(is(null, nullable(startsWithA))).toBe(true);
    expect(is(null, anyOf(startsWithA, "nullish"))).toBe(true);
    expect(is("b", optional(startsWithA))).toBe(false);
  });

  test("a key that an earlier shape has refused", () => {
    expect(explain({ name: 1 }, allOf({ name: "string" }, { name: startsWithA }))).toMatchObject([
      { path: ["name"], code: "type" },
    ]);
  });
});
