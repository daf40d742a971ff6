import { describe, expect, test } from "vitest";
import { allOf, anyOf, assert, exact, guard, GuardError, named, oneOf, where } from "argward";
import { thrown } from "../support/thrown";

const messageFor = (value, spec, options?) => thrown(() => assert(value, spec, options)).message;

class User {}
const shapes = anyOf({ kind: "'circle'", radius: "number" }, { kind: "'box'", side: "number" });

test.each([
  ["1", "int", "value must be integer (received string of length 1)"],
  ["abc", "id: uuid", "id must be UUID (received string of length 3)"],
  [5, "string?", "value must be string or undefined (received number)"],
  ["up", "'asc' | 'desc'", 'value must be "asc" or "desc" (received string of length 2)'],
  [7, "int{1,5} | string", "value must be integer from 1 to 5 (received number)"],
  [0, "number{>0,<1}", "value must be finite number greater than 0 and less than 1 (received number)"],
  [0, "int{1,}", "value must be integer of at least 1 (received number)"],
  [9, "int{,5}", "value must be integer of at most 5 (received number)"],
  [9, "int{>9,}", "value must be integer greater than 9 (received number)"],
  [9, "int{3}", "value must be integer equal to 3 (received number)"],
  ["a", "string{2,5}", "value must be string of length 2 to 5 (received string of length 1)"],
  ["a", "hex{24}", "value must be string of hex digits, of length 24 (received string of length 1)"],
  [new Set(), "set{1,}", "value must be Set of size at least 1 (received Set of size 0)"],
  ["", "string+", "value must be non-empty string (received string of length 0)"],
  [-1, "positive integer", "value must be positive integer (received number)"],
  ["a", "!string", "value must be anything but string (received string of length 1)"],
  [null, "(int | string)[]", "value must be array of (integer or string) (received null)"],
  [true, "Map<string, int>", "value must be Map of string to integer (received true)"],
  [
    {},
    "[x: int, ...bool[]]",
    "value must be [x: integer, ...array of boolean] (received object with 0 keys)",
  ],
  [[1, 2], "[int]", "value[1] is unexpected"],
  [{}, { db: { port: "int" } }, "value.db is missing (expected object)"],
  [{ "a b": 1 }, exact({}), 'value["a b"] is unexpected'],
  [{ a_b: 1 }, "Record<camel, int>", "value.a_b is unexpected (expected a key that is camelCase string)"],
  [{ a: 1 }, User, "value must be User (received object with 1 key)"],
  [new User(), "plain", "value must be plain object (received User)"],
  [new Date(NaN), Date, "value must be valid Date (received invalid Date)"],
  ["b", /^a/, "value must be string matching /^a/ (received string of length 1)"],
  [3, oneOf(1n, null), "value must be 1n or null (received number)"],
  [3, where((n) => n > 5, "above five"), "value must be above five (received number)"],
  [3, allOf("int", "even"), "value must be integer and even integer (received number)"],
  [{ kind: "box", radius: 1 }, shapes, "value.side is missing (expected finite number)"],
  [{ kind: "star" }, shapes, 'value.kind must be "circle" or "box" (received string of length 4)'],
  [{}, shapes, 'value.kind is missing (expected "circle" or "box")'],
  [1, shapes, "value must be object (received number)"],
  [
    { a: [""] },
    anyOf({ b: "int" }, { a: ["int"] }),
    "value.a[0] must be integer (received string of length 0)",
  ],
  [{ a: "" }, anyOf({ b: "int" }, { a: "int" }), "value.a must be integer (received string of length 0)"],
  [{ a: 1 }, anyOf({ b: "int", c: "int" }, { a: "int", d: "int" }), "value.d is missing (expected integer)"],
])("%j against %s", (value, spec, message) => {
  expect(messageFor(value, spec)).toBe(message);
});

const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();
const cyclic = {};
cyclic.self = cyclic;

test.each(
  [
    ["undefined", undefined],
    ["-Infinity", -Infinity],
    ["false", false],
    ["bigint", 1n],
    ["symbol", Symbol("s")],
    ["function", () => {}],
    ["object with 1 key", cyclic],
    ["object", revoked],
    ["object with 0 keys", Object.create(null)],
    ["array of length 2", [1, 2]],
    ["Uint8Array of length 3", new Uint8Array(3)],
    ["Map of size 1", new Map([[1, 2]])],
    ["Date", new Date(0)],
    ["Generator", (function* () {})()],
    ["object with 0 keys", Object.create({ [Symbol.toStringTag]: "Map" })],
  ].map(([received, value]) => [received, () => value]),
)("%s where a string is wanted is an ordinary error", (received, make) => {
  const error = thrown(() => guard(() => {}, ["string"])(make()));
  expect(error).toBeInstanceOf(GuardError);
  expect(error.issues[0].received).toBe(received);
});

describe("a GuardError", () => {
  const place = guard(() => {}, { args: ["uuid", { items: [{ qty: "int{1,99}" }] }], name: "Orders.place" });

  test("is a TypeError that gives the first issue, then the others", () => {
    const error = thrown(() => place("abc", { items: [{ qty: 1 }, { qty: "1" }] }));
    expect(error).toBeInstanceOf(TypeError);
    expect(String(error).split("\n")).toEqual([
      "GuardError: Orders.place(): arguments[0] must be UUID (received string of length 3)",
      "  arguments[1].items[1].qty must be integer from 1 to 99 (received string of length 1)",
    ]);
    expect(Object.keys(error)).toEqual(["kind", "target", "issues"]);
  });

  test.each([
    ["a function", () => place()],
    ["a class", () => new (guard(class {}, ["int"]))()],
    ["a constructor function", () => new (guard(function () {}, ["int"]))()],
    ["a result", () => guard(() => {}, { returns: "int" })()],
    ["an own error class", () => guard(() => {}, { args: ["int"], error: RangeError })()],
    ["assert", () => assert(1, "string")],
  ])("from %s has a stack that starts at the caller", (_name, act) => {
    const limit = Error.stackTraceLimit;
    const frames = thrown(act)
      .stack.split("\n")
      .filter((line) => /^\s+at /.test(line));
    expect(frames[0]).toContain("messages.test.ts");
    expect(Error.stackTraceLimit).toBe(limit);
  });

  test("holds at most 20 issues and 4,000 characters", () => {
    const key = "k ".repeat(5000);
    const error = thrown(() =>
      assert(Array(100).fill({ [key]: { [key]: 1 } }), [{ [key]: { [key]: named(key, /x{1}/) } }], {
        name: key,
      }),
    );
    expect(error.issues).toHaveLength(20);
    expect(error.issues[0].path).toEqual([0, key, key]);
    expect(error.message.length).toBeLessThanOrEqual(4000);
  });

  test.each(["\n", "\r", "\u2028", "\u0085", "\u001b[2J", "\u202e"])(
    "lets no %j in a key forge a log line",
    (control) => {
      const message = messageFor({ [`a${control}b`]: 1 }, exact({}), { name: `n${control}` });
      expect(message).toMatch(/^[ -~]+$/);
    },
  );

  test("shows the value under reveal", () => {
    expect(messageFor(new Date(NaN), "int", { reveal: true })).toContain("(received invalid Date)");
    expect(messageFor({ a: ["x"] }, "int", { reveal: true })).toBe(
      'value must be integer (received { a: ["x"] })',
    );
  });
});
