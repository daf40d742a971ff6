import { expect, test } from "vitest";
import { z } from "zod";
import { annotate, anyOf, assert, exact, lazy } from "argward";
import { faults } from "../support/spec-cases";
import { thrown } from "../support/thrown";

const messageOf = (value, spec, options) => thrown(() => assert(value, spec, options)).message;

test.each([
  ["a link", lazy(() => "{ is: 'a', x: int, y: int }")],
  ["an intersection", "{ is: 'a' } & { x: int, y: int }"],
])("a tag counts behind %s", (_, tagged) => {
  expect(faults({ is: "a", z: "" }, anyOf({ z: "int" }, tagged))).toEqual(["missing x", "missing y"]);
});

test.each([
  [
    "a key that is missing further down does not speak against a branch",
    { a: {}, b: "" },
    "{ b: int, c: int } | { a: { x: int, y: int } }",
    ["missing a.x", "missing a.y"],
  ],
  [
    "having just the right keys outweighs having more of them",
    { a: "", b: "", c: 1, d: 1 },
    "{ c: int, d: int, e: int } | { a: int, b: int }",
    ["type a", "type b"],
  ],
  [
    "each missing key counts against a branch",
    { a: 1, b: 1, c: 1 },
    "{ a: int, b: int, c: int, v: int, w: int, x: int, y: int } | { a: int, z: int }",
    ["missing z"],
  ],
  [
    "a wrong tag does not count, though other keys are wrong too",
    { is: "c", x: "", y: "" },
    "{ is: 'a', x: int } | { y: int }",
    ["type y"],
  ],
  [
    "a branch that names no keys is not ruled out by keys",
    { a: "", b: 1 },
    "{ a: int, b: string } | Record<string, int>",
    ["type a"],
  ],
  [
    "a branch that names no keys rules out no other",
    { a: 1, c: "", d: "" },
    "{ a: int, b: int } | Record<string, int>",
    ["missing b"],
  ],
  [
    "the branch that got deepest wins over one with fewer faults",
    { a: { x: "", y: "" } },
    "{ a: int } | { a: { x: int, y: int } }",
    ["type a.x", "type a.y"],
  ],
  [
    "a branch is as deep as its shallowest fault",
    { a: { x: { y: "" } }, b: "" },
    "{ a: { x: { y: int } }, b: int } | { a: { x: int }, b: string }",
    ["type a.x"],
  ],
  [
    "a wrong item is closer than a missing one",
    ["a", true],
    "[string, boolean, int] | [string, int]",
    ["type 1"],
  ],
])("%s", (_, value, spec, places) => {
  expect(faults(value, spec)).toEqual(places);
});

test("a branch that has none of its keys is not meant, though it also refuses others", () => {
  expect(faults({ z: 1 }, anyOf(exact({ a: "int" }), exact({ b: "int" })))).toEqual(["type"]);
});

test("a branch that came less close is not mentioned", () => {
  expect(messageOf({ a: true, b: true }, "{ a: int, b: boolean } | { a: string, b: string }")).toBe(
    "value.a must be an integer (received true)",
  );
});

test("faults at one deep place are told in one sentence, and at two places in two", () => {
  expect(messageOf({ a: { b: true } }, "{ a: { b: int } } | { a: { b: string } }")).toBe(
    "value.a.b must be an integer or a string (received true)",
  );
  expect(messageOf({ a: { b: true, c: true } }, "{ a: { b: int } } | { a: { c: int } }")).toBe(
    "value.a.b must be an integer (received true), or else value.a.c must be an integer (received true)",
  );
});

test("a message of one branch is not stretched over another", () => {
  const spec = anyOf({ a: "int" }, { a: annotate("string", { message: "Give a name." }) });
  const message = messageOf({ a: true }, spec);
  expect(message).toContain("value.a must be an integer (received true), or else");
});

test("a key that one branch refuses is not merged with a value that another refuses", () => {
  const spec = anyOf({ a: "Record<string{1}, int>" }, { a: "Record<string{2}, boolean>" });
  expect(messageOf({ a: { b: "", cd: "" } }, spec)).toContain(
    "value.a.b must be an integer (received an empty string), or else",
  );
  const byNumbers = anyOf({ a: "Record<int, int>" }, { a: "Record<string, string>" });
  expect(messageOf({ a: { b: 1 } }, byNumbers)).toMatch(/must be a string \(received a number\)$/);
});

test("a foreign schema with a fault inside is compared like any other branch", () => {
  const spec = anyOf("int", z.object({ a: z.number("no number") }));
  expect(messageOf({ a: "" }, spec)).toBe("value.a is invalid: no number");
});

test("branches that all run out of depth say so once", () => {
  const nest = lazy(() => anyOf({ a: nest }, { b: nest }));
  expect(messageOf({ a: { a: {} }, b: { b: {} } }, nest, { maxDepth: 1 })).toMatch(
    /^value\.a [^,]* 1 level deep[^,]*$/,
  );
  const overlapping = lazy(() => anyOf({ a: overlapping }, { a: overlapping, b: "int?" }));
  expect(messageOf({ a: { a: {} } }, overlapping, { maxDepth: 1 })).toMatch(
    /^value\.a [^,]* 1 level deep[^,]*$/,
  );
});
