import { builtIn, createGuards, explain, is, lazy } from "argward";
import { expect, test } from "vitest";
import { specError } from "../../support/spec-cases";

const guards = createGuards({ types: { email: "'mine'", sku: "upper{3}" } });

test("a name keeps its built-in meaning, at any depth", () => {
  const spec = { own: "email", fixed: builtIn({ to: "email[]" }) };
  expect(guards.is({ own: "mine", fixed: { to: ["ada@example.com"] } }, spec)).toBe(true);
  expect(guards.is({ own: "mine", fixed: { to: ["mine"] } }, spec)).toBe(false);
  expect(specError(() => guards.is("ABC", builtIn("sku")))).toMatch(/Unknown type "sku"/);
});

test("the specs of its own names are read with the names of the guards that use it", () => {
  const spec = builtIn("ArrayLike<Item> | email", { types: { item: "email" } });
  expect([["mine"], ["ada@example.com"]].map((value) => guards.is(value, spec))).toEqual([true, false]);
  expect([["mine"], ["ada@example.com"]].map((value) => is(value, spec))).toEqual([false, true]);
});

test("a name may lead back to the whole", () => {
  const tree = { kids: builtIn("Iterable<item>", { types: { item: lazy(() => tree) } }) };
  expect(explain({ kids: new Set([{ kids: [{}] }]) }, tree)[0].path).toEqual(["kids", 0, "kids", 0, "kids"]);
});

test("errors use its words", () => {
  const date = builtIn("{ getTime: function }", { expected: "a Date" });
  expect([explain(5, date)[0].expected, explain(5, [date])[0].expected]).toEqual([
    "a Date",
    "an array of Dates",
  ]);
});

test.each([
  [{ expected: 5 }, 'The option "expected" must be a string.'],
  [{ type: {} }, 'Unknown option "type". Did you mean "types"?'],
  [{ types: { string: "int" } }, '"string" is a basic type, and cannot be defined again.'],
])("the options cannot be %j", (options, message) => {
  expect(specError(() => builtIn("int", options))).toBe(message);
});
