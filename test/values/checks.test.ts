import { describe, expect, test } from "vitest";
import {
  assert,
  assertNever,
  check,
  createGuards,
  explain,
  GuardError,
  is,
  lazy,
  optional,
  predicate,
  SpecError,
} from "argward";
import { specError } from "../support/spec-cases";
import { thrown } from "../support/thrown";

test("is() answers with a boolean", () => {
  expect([is("a", "truthy"), is("", "truthy"), is(undefined, "int?")]).toEqual([true, false, true]);
});

test("check() returns the very value, and assert() returns nothing", () => {
  const order = Object.freeze({ qty: 1, other: 2 });
  expect(check(order, { qty: "int" })).toBe(order);
  expect(assert(order, { qty: "int" })).toBeUndefined();
});

describe.each(["assert", "check"])("%s()", (name) => {
  const insist = { assert, check }[name];

  test("throws a GuardError with every fault, from the caller's line", () => {
    const error = thrown(() => insist({ qty: "1" }, { qty: "int", sku: "string" }));
    expect(error).toBeInstanceOf(GuardError);
    expect(error).toMatchObject({
      kind: "value",
      target: "value",
      issues: [{ path: ["qty"] }, { path: ["sku"] }],
    });
    expect(error.message).toBe(
      "value.qty must be an integer (received a string that spells a number)\n  value.sku is missing (expected a string)",
    );
    expect(error.stack.split("\n").find((line) => line.includes(" at "))).toContain("checks.test.ts");
  });

  test.each([
    ["age: int", undefined, "age must be an integer (received null)"],
    ["int", { name: "age" }, "age must be an integer (received null)"],
    ["years: int", { name: "age" }, "age must be an integer (received null)"],
    ["int", { message: "Give an age." }, "Give an age."],
  ])("words %j with %j", (spec, options, message) => {
    expect(thrown(() => insist(null, spec, options))).toMatchObject({ message, issues: [{ code: "type" }] });
  });

  test("takes error and reveal for one call", () => {
    expect(() => insist("x", "int", { error: RangeError, reveal: true })).toThrow(
      new RangeError('value must be an integer (received "x")'),
    );
    expect(thrown(() => insist("x", "int", { error: ({ values }) => values }))).toEqual(["x"]);
    expect(() => insist("x", "int")).toThrow(GuardError);
  });

  test.each(["report", "off"])("throws in the mode %s", (mode) => {
    expect(() => insist("x", "int", { mode })).toThrow(GuardError);
    expect(() => createGuards({ mode })[name]("x", "int")).toThrow(GuardError);
  });

  test("refuses bad options even on a good value", () => {
    expect(specError(() => insist(1, "int", { mesage: "" }))).toContain('Did you mean "message"?');
    expect(specError(() => insist(1, "int", "age"))).toContain("plain object");
    class Options {
      name = "n";
    }
    const wrong = [{ name: 1 }, { message: null }, { error: "x" }, { maxDepth: -1 }, new Options(), [], null];
    for (const options of wrong) expect(() => insist(1, "int", options)).toThrow(SpecError);
  });

  test("takes maxDepth for one call, beside a name", () => {
    const list = { next: optional(lazy(() => list)) };
    const value = { next: { next: { next: { next: {} } } } };
    insist(value, list, { name: "list" });
    expect(() => insist(value, list, { name: "list", maxDepth: 2 })).toThrow(GuardError);
  });

  const cyclic = {};
  cyclic.self = cyclic;
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();

  test.each([
    ["a bigint", () => 1n],
    ["a symbol", () => Symbol("s")],
    ["a cyclic object", () => cyclic],
    ["a revoked proxy", () => proxy],
  ])("refuses %s as a string with an ordinary error", (_, make) => {
    expect(() => insist(make(), "string")).toThrow(GuardError);
    expect(() => insist(make(), "string", { reveal: true })).toThrow(GuardError);
  });
});

describe("explain()", () => {
  test("gives no issues for a good value", () => {
    expect(explain([1], "int[]")).toEqual([]);
  });

  test("gives the issues that assert() would throw", () => {
    const issues = explain({ qty: 0 }, { qty: "int{1,}" });
    expect(issues).toEqual([
      {
        path: ["qty"],
        code: "value",
        expected: "an integer of at least 1",
        received: "a number below 1",
        rule: { name: "integer", min: 1 },
      },
    ]);
    expect(thrown(() => assert({ qty: 0 }, { qty: "int{1,}" })).issues).toEqual(issues);
  });

  test("stops at 20", () => {
    expect(explain(Array(50).fill(""), "int[]")).toHaveLength(20);
  });
});

describe("predicate()", () => {
  test("ignores the further arguments of array methods", () => {
    const { is: isNested, predicate: compile } = createGuards({ types: { nested: "int | nested[]" } });
    const values = [1, [[2]], ["a"], "b"];
    expect(values.filter(compile("nested"))).toEqual([1, [[2]]]);
    expect(values.filter((value) => isNested(value, "nested"))).toEqual([1, [[2]]]);
  });

  test("takes the spec as it was at the time", () => {
    const spec = { a: "int" };
    const fits = predicate(spec);
    spec.a = "string";
    expect(fits({ a: 1 })).toBe(true);
  });
});

test("assertNever() throws on any value, and does not show it", () => {
  const error = thrown(() => assertNever("secret"));
  expect(error).toBeInstanceOf(GuardError);
  expect(error.message).toBe("value is not allowed (received a string of length 6)");
  expect(() => assertNever(undefined, { message: "Unknown status." })).toThrow("Unknown status.");
});
