import { expect, test, vi } from "vitest";
import { z } from "zod";
import { anyOf, assert, explain, guard, is, lazy, oneOf, where } from "argward";
import { faults } from "../support/spec-cases";

const callback = () => {};

/** Unlike `faults`, it tells the key `"1"` from the index `1`. */
const codesAndPaths = (value, spec) => explain(value, spec).map(({ code, path }) => [code, path]);

test.each([
  ["int? & string?", false],
  ["int? & truthy", true],
  ["!string", false],
  ["!undefined", true],
  [lazy(() => "int?"), false],
  [lazy(() => "int"), true],
  [where(() => true), true],
])("a function fits a shape only if its key %s is required", (spec, isRequired) => {
  const client = Object.assign(() => {}, isRequired ? { key: 1 } : {});
  expect(is(client, { key: spec })).toBe(isRequired);
});

test("a tagged union refuses a function for a branch with no required key", () => {
  const spec = anyOf({ kind: "'a'" }, { kind: oneOf("b", undefined) });
  expect([{}, callback].map((value) => is(value, spec))).toEqual([true, false]);
});

test("a tagged union keeps the index signatures of its branches", () => {
  const spec = "{ kind: 'a' } | { kind: 'b', [key: int]: string }";
  expect(["x", 1].map((item) => is({ kind: "b", 1: item }, spec))).toEqual([true, false]);
});

test("a key counts as a number only in that number's own spelling", () => {
  expect(["1", "-1", "01", "1.0", ""].map((key) => is({ [key]: 1 }, "Record<+int, int>"))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test("a symbol key is checked if any signature asks for symbols, and it is enumerable", () => {
  const spec = "{ [key: string]: int, [key: symbol]: int }";
  expect(is({ [Symbol()]: "1" }, spec)).toBe(false);
  expect(is(Object.defineProperty({}, Symbol(), { value: "1" }), spec)).toBe(true);
});

test("NaN is found among a few literals", () => {
  expect([NaN, 2].map((value) => is([value], [oneOf(1, NaN)]))).toEqual([true, false]);
});

test("a link to a primitive or to another link uses no depth", () => {
  const number = lazy(() => "int");
  const box = lazy(() => ({ number }));
  expect(() =>
    assert(
      { number: 1 },
      lazy(() => box),
      { maxDepth: 1 },
    ),
  ).not.toThrow();
});

test("of two branches that fail equally deep, the one with fewer faults is reported", () => {
  const issues = explain({ a: "", b: "", c: "" }, anyOf({ a: "int", b: "int" }, { c: "int" }));
  expect(issues.map(({ path }) => path)).toEqual([["c"]]);
});

test("a branch that ran out of depth is reported before any other", () => {
  const list = lazy(() => ({ next: list }));
  const take = guard(callback, { args: [anyOf({ next: { next: { next: "int" } } }, list)], maxDepth: 1 });
  expect(() => take({ next: { next: {} } })).toThrow(/at most 1 level deep/);
});

test("a check started by a getter does not end the outer one's abandonment", () => {
  const tree = lazy(() => ({ children: [tree] }));
  const loop = { children: [] };
  loop.children.push(loop);
  const value = {
    children: [loop],
    get other() {
      return is({ children: [] }, tree) && "text";
    },
  };
  expect(is(value, anyOf(tree, { other: "int" }))).toBe(true);
});

test("a union blames the value, not its type, if one branch takes that type", () => {
  expect(faults(1.5, "int | string")).toEqual(["value"]);
  expect(faults(true, "int | string")).toEqual(["type"]);
});

test("an intersection reports the faults of every shape, and of the whole", () => {
  expect(faults({ a: "", b: "" }, "empty & { a: int } & { b: int }")).toEqual(["value", "type a", "type b"]);
});

test("a key that spells a number is explained by the index signature for numbers", () => {
  expect(codesAndPaths({ 1: 0, "-1": "" }, "{ [key: +int]: string }")).toEqual([
    ["type", ["1"]],
    ["unexpected", ["-1"]],
  ]);
});

test("a value that fails a check and then passes is reported as changing", () => {
  let reads = 0;
  const value = {
    get id() {
      return reads++ ? 1 : "";
    },
  };
  expect(() => assert(value, { id: "int" })).toThrow("changed while it was being checked");
});

test.each([function* () {}, async function* () {}])("a guarded generator is no constructor: %s", (body) => {
  const guarded = guard(body, ["any"]);
  expect(() => Reflect.construct(Object, [], guarded)).toThrow(TypeError);
});

test("a tagged union keeps its branches that are not shapes", () => {
  const spec = "{ kind: 'a' } | { kind: 'b', n: int } | date | null";
  const values = [{ kind: "a" }, new Date(0), null, { kind: "b" }, "a"];
  expect(values.map((value) => is(value, spec))).toEqual([true, true, true, false, false]);
  expect(faults({ good: new Date(0), bad: { kind: "b" } }, { good: spec, bad: spec })).toEqual([
    "missing bad.n",
  ]);
});

test("a foreign schema that throws on undefined makes its key required", () => {
  const client = Object.assign(() => {}, { key: "text" });
  const trimmed = z.unknown().refine((value) => value.trim());
  expect(is(client, { key: trimmed })).toBe(true);
});

test("maxDepth is exact for the smallest recursive spec", () => {
  const nest = lazy(() => [nest]);
  const take = guard(callback, { args: [nest], maxDepth: 1 });
  take([]);
  expect(() => take([[]])).toThrow("at most 1 level deep");
});

test("a where test beside a recursive spec runs once, though the value is cyclic", () => {
  const nest = lazy(() => [nest]);
  const loop = [];
  loop.push(loop);
  const accepts = vi.fn(() => true);
  expect(is({ first: 1, loop }, { first: where(accepts), loop: nest })).toBe(true);
  expect(accepts).toHaveBeenCalledOnce();
});

test("an item past the end of a tuple never comes from a prototype", () => {
  const short = Object.setPrototypeOf(["a"], ["inherited", 1]);
  for (const spec of ["[string, int]", "[string, int, ...int[]]"]) {
    expect([is(short, spec), codesAndPaths(short, spec)]).toEqual([false, [["missing", [1]]]]);
  }
});

test("only a key that is not there is missing", () => {
  expect(faults({ a: undefined }, { a: "int", b: "int" })).toEqual(["type a", "missing b"]);
  expect(codesAndPaths(new Set([undefined]), "Set<int>")).toEqual([["type", [0]]]);
});

test("a part that JSON cannot hold is a wrong value at its own path", () => {
  expect(codesAndPaths({ a: [1, NaN], 2: 1 }, "json")).toEqual([["value", ["a", 1]]]);
  expect(codesAndPaths({ 2: NaN }, "json")).toEqual([["value", ["2"]]]);
});
