import { expect, test, vi } from "vitest";
import { z } from "zod";
import { allOf, assert, lazy, where } from "argward";
import { faults } from "../support/spec-cases";
import { thrown } from "../support/thrown";

const trimmed = {
  "~standard": { version: 1, vendor: "own", validate: (value) => ({ value: value.trim() }) },
};

test.each([
  ["alone", (test) => where(test)],
  ["in a shape", (test) => ({ a: where(test) })],
  ["behind a link", (test) => lazy(() => where(test))],
])("a where test %s is not shown what an earlier part has refused", (_, specOf) => {
  const accepts = vi.fn(() => true);
  expect(faults({ a: 1 }, allOf({ a: "string" }, specOf(accepts)))).toEqual(["type a"]);
  expect(accepts).not.toHaveBeenCalled();
});

test("a foreign schema is not asked about a value that an earlier part has refused", () => {
  expect(faults(1, allOf("string", z.string()))).toEqual(["type"]);
});

test("a shape with a foreign schema is still asked about other keys", () => {
  expect(faults({ a: 1, b: 1 }, allOf({ a: "string" }, { b: z.string() }))).toEqual(["type a", "type b"]);
});

test("a foreign schema that throws on what has been refused adds nothing", () => {
  expect(faults({ a: 1 }, allOf({ a: "string" }, { a: trimmed }))).toEqual(["type a"]);
});

test("with no earlier fault, what a foreign schema throws is passed on", () => {
  const value = { first: "", second: { a: 1 } };
  expect(() => assert(value, { first: "int", second: allOf({ a: "int" }, { a: trimmed }) })).toThrow(
    "trim is not a function",
  );
});

test("a recursive part is explained where the parts before it fit", () => {
  const list = lazy(() => ({ n: "int", next: [list] }));
  const value = { id: 1, rest: { n: 1, next: [{ n: "", next: [] }] } };
  expect(faults(value, allOf({ id: "int" }, { rest: list }))).toEqual(["type rest.next.0.n"]);
});

test("a key that another part names is not taken for a misspelling", () => {
  const messageOf = (spec) => thrown(() => assert({ names: "" }, spec)).message;
  expect(messageOf("{ name: string } & { other?: int }")).toContain('"names"');
  expect(messageOf("{ name: string } & { names: string }")).not.toContain('"names"');
});

test("a failed test is named alone, and several with the whole", () => {
  const expectedFor = (value) => thrown(() => assert(value, "int & positive & even")).issues[0].expected;
  expect(expectedFor(3)).not.toContain("positive");
  expect(expectedFor(-3)).toMatch(/positive.*even/);
});

test("the faults of all parts together stop at 20", () => {
  const part = (letter) => Object.fromEntries(Array.from({ length: 15 }, (_, at) => [letter + at, "int"]));
  expect(faults({}, allOf(part("a"), part("b")))).toHaveLength(20);
});
