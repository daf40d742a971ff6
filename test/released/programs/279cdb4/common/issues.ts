import { deepEqual, equal } from "node:assert/strict";
import { test } from "node:test";
import {
  annotate,
  check,
  createGuards,
  exact,
  explain,
  type Infer,
  isGuardError,
  multipleOf,
  type Rule,
  type Spec,
  where,
} from "argward";
import { refuses, same } from "../../support.js";

class Parcel {}

const RULES: [spec: Spec, value: unknown, rule: Rule][] = [
  ["int{1,99}", 0, { name: "integer", min: 1, max: 99 }],
  ["number{>0,<1}", 1, { name: "number", above: 0, below: 1 }],
  ["bigint{9007199254740993,}", 0n, { name: "bigint", min: "9007199254740993" }],
  ["str+", "", { name: "string", min: 1 }],
  ["int[]", 1, { name: "array" }],
  ["'a' | 'b'", "c", { name: "literal", values: ["a", "b"] }],
  [multipleOf(5), 1, { name: "multipleOf", step: 5 }],
  ["Numeral<int>", "a", { name: "numeral", of: [{ name: "integer" }] }],
  [/^a/u, "b", { name: "pattern", pattern: "/^a/u" }],
  [Parcel, 1, { name: "instanceOf", class: "Parcel" }],
  [{ id: "int", note: "string?" }, 1, { name: "shape", keys: ["id"] }],
  ["int | string", null, { name: "anyOf", of: [{ name: "integer" }, { name: "string" }] }],
  ["!int", 1, { name: "not", of: [{ name: "integer" }] }],
  [where(() => false, "rare"), 1, { name: "custom", description: "rare" }],
  [exact({ id: "int" }), { id: 1, more: 1 }, { name: "absent" }],
];

for (const [spec, value, rule] of RULES) {
  test(`the rule ${JSON.stringify(rule)}`, () => {
    deepEqual(
      explain(value, spec).map((issue) => issue.rule),
      [rule],
    );
  });
}

test("a rule names a definition", () => {
  const [{ rule }] = createGuards({ types: { Qty: "int" } }).explain("a", "Qty");
  deepEqual(rule, { name: "integer", definedAs: "qty" });
});

export const signup = {
  password: annotate("string{8,}", { message: "Longer, please." }),
  age: annotate("int{18,}", { message: ({ rule }) => `From ${rule?.min}.`, description: "In years." }),
};

test("annotate gives the program's own message, and keeps the verdict and the type", () => {
  same<Infer<typeof signup>["age"], number>(true);
  deepEqual(explain({ password: "long enough", age: 18 }, signup), []);
  const { message, issues } = refuses(() => check({ password: "a", age: 17 }, signup), "value");
  const own = ["Longer, please.", "From 18."];
  deepEqual(
    issues.map((issue) => issue.message),
    own,
  );
  deepEqual(
    own.filter((line) => message.includes(line)),
    own,
  );
});

test("an error is known by its code, after JSON too", () => {
  const error = refuses(() => check(0.5, "int"), "value");
  const sent = JSON.parse(JSON.stringify(error));
  equal(error.code, "ERR_ARGWARD");
  deepEqual(
    [sent.name, sent.message, sent.issues[0].rule],
    ["GuardError", error.message, { name: "integer" }],
  );
  deepEqual([error, sent, new TypeError(), null].map(isGuardError), [true, true, false, false]);
});
