import { expect, test } from "vitest";
import { z } from "zod";
import {
  allOf,
  anyOf,
  createGuards,
  enumOf,
  exact,
  explain,
  guard,
  instanceOf,
  lazy,
  oneOf,
  param,
  signatures,
  where,
} from "argward";
import { SPELLINGS } from "../is/vocabulary";
import { thrown } from "../support/thrown";

class User {}
const INTEGER = { name: "integer" };
const nothing = Symbol("fits no spec");

test.each([
  ["int{1,99}", { name: "integer", min: 1, max: 99 }],
  ["number{>0,<1}", { name: "number", above: 0, below: 1 }],
  ["int{1,9}{0,5}", { name: "integer", min: 1, max: 5 }],
  ["bigint{-5n,9007199254740993}", { name: "bigint", min: "-5", max: "9007199254740993" }],
  ["string+", { name: "string", min: 1 }],
  ["int[]{,3}", { name: "array", max: 3 }],
  ["Map<string, int>", { name: "map" }],
  ["[int, int]", { name: "tuple" }],
  ["'asc' | 'desc'", { name: "literal", values: ["asc", "desc"] }],
  [
    oneOf(1n, -0, NaN, undefined, null, true, User),
    { name: "literal", values: ["1", 0, "NaN", "undefined", null, true, "the given object"] },
  ],
  [enumOf({ Read: 1, Write: 2 }, { flags: true }), { name: "flags", values: [1, 2] }],
  [/^a/i, { name: "pattern", pattern: "/^a/i" }],
  [Date, { name: "date" }],
  [User, { name: "instanceOf", class: "User" }],
  [instanceOf("User", { direct: true }), { name: "instanceOf", class: "User", direct: true }],
  [
    { id: "int", note: "string?" },
    { name: "shape", keys: ["id"] },
  ],
  ["int?", { name: "anyOf", of: [INTEGER, { name: "undefined" }] }],
  ["positive int{,9}", { name: "allOf", of: [{ name: "positive" }, INTEGER], max: 9 }],
  ["!symbol", { name: "not", of: [{ name: "symbol" }] }],
  [where(() => false), { name: "custom" }],
  [where(() => false, "a prime"), { name: "custom", description: "a prime" }],
  [z.string(), { name: "schema", vendor: "zod" }],
  [lazy(() => "int"), INTEGER],
])("the rule of %s", (spec, rule) => {
  const [issue] = explain(nothing, spec);
  expect(issue.rule).toStrictEqual(rule);
  expect(JSON.parse(JSON.stringify(issue.rule))).toStrictEqual(rule);
});

test("the rule of a built-in name is its main spelling", () => {
  for (const [name, ...aliases] of SPELLINGS.filter(([main]) => main !== "any")) {
    for (const spelling of [name, ...aliases]) {
      const [issue] = [undefined, {}].flatMap((value) => explain(value, spelling));
      expect(issue.rule, spelling).toEqual({ name });
    }
  }
});

test("it is that of the part which was not met", () => {
  expect(explain(100, "int{1,99}?")[0].rule).toEqual({ name: "integer", min: 1, max: 99 });
  expect(explain(3, allOf("int", "even"))[0].rule).toEqual({ name: "even" });
  expect(explain({}, { id: "int" })[0].rule).toEqual(INTEGER);
});

test("a name of one's own comes with the rule that it stands for", () => {
  const own = createGuards({ types: { Qty: "int{1,9}", tree: { below: "tree[]" } } });
  expect(own.explain(0, "qty?")[0].rule).toEqual({ name: "integer", min: 1, max: 9, definedAs: "qty" });
  expect(own.explain(0, "tree")[0].rule).toEqual({ name: "shape", keys: ["below"], definedAs: "tree" });
});

test("faults that are no spec's have rules too", () => {
  const ruleOf = (action) => thrown(action).issues[0].rule;
  const nest = [lazy(() => nest)];
  const read = signatures({
    a: "int?",
    b: param("string", { requires: "a" }),
    c: param("boolean", { excludes: "a" }),
  });
  expect([
    explain({ a: 1 }, exact({}))[0].rule,
    explain({ a: 1 }, "Record<int, int>")[0].rule,
    createGuards({ maxDepth: 1 }).explain([[[[]]]], nest)[0].rule,
    ruleOf(() => guard(() => {}, { args: ["int"], exact: true })(1, 2)),
    ruleOf(() => read(["b"])),
    ruleOf(() => read([1, true])),
  ]).toEqual([
    { name: "absent" },
    { name: "key", of: [INTEGER] },
    { name: "maxDepth", max: 1 },
    { name: "arity", max: 1 },
    { name: "onlyWith", parameter: "a" },
    { name: "notWith", parameter: "a" },
  ]);
});

test("a list in a rule has at most 100 members", () => {
  const many = [...Array(500).keys()];
  expect(explain(nothing, oneOf(...many))[0].rule.values).toEqual(many.slice(0, 100));
  expect(explain(nothing, anyOf(...many.map((max) => `int{,${max}}`)))[0].rule.of).toHaveLength(100);
});

test("one error cannot change the rule of the next", () => {
  const [{ rule }] = explain(nothing, "'a' | 'b'");
  expect(() => (rule.name = "other")).toThrow(TypeError);
  expect(() => rule.values.pop()).toThrow(TypeError);
});
