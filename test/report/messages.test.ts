import { describe, expect, test } from "vitest";
import { allOf, assert, exact, explain, guard, GuardError, instanceOf, named, oneOf, where } from "argward";
import { thrown } from "../support/thrown";

const messageFor = (value, spec, options?) => thrown(() => assert(value, spec, options)).message;

class User {}

test.each([
  ["abc", "id: uuid", "id must be a UUID (received a string of length 3)"],
  [9, "int{,5}", "value must be an integer of at most 5 (received a number above 5)"],
  [9, "int{>9,}", "value must be an integer greater than 9 (received a number of 9 or less)"],
  [9, "int{3}", "value must be an integer equal to 3 (received a number above 3)"],
  [0, "negative", "value must be a negative number (received a number of 0 or more)"],
  [1, "-number", "value must be a number of at most 0 (received a positive number)"],
  [-200, "int8", "value must be an integer from -128 to 127 (received too small a number)"],
  [0.5, "port", "value must be an integer from 0 to 65535 (received a fraction)"],
  [2, "odd", "value must be an odd integer (received an even integer)"],
  [Infinity, "number{0,}", "value must be a number of at least 0 (received Infinity, which is not finite)"],
  [3, allOf("int", "even"), "value must be an even integer (received an odd integer)"],
  ["a", allOf("int", "even"), "value must be an integer and an even integer (received a string of length 1)"],
  ["a", "string{2,5}", "value must be a string with 2 to 5 characters (received a string of length 1)"],
  ["", "string{1}", "value must be a string with 1 character (received an empty string)"],
  [
    [],
    "array{>1,<4}",
    "value must be an array with more than 1 and fewer than 4 items (received an empty array)",
  ],
  [
    [1, 2],
    "int[]{,1}",
    "value must be an array of integers, with at most 1 item (received an array of length 2)",
  ],
  [new Set(), "set{1,}", "value must be a Set of size at least 1 (received an empty Set)"],
  [
    "Get",
    /^[A-Z]+$/,
    "value must be a string matching /^[A-Z]+$/ (received a string that differs only in letter case)",
  ],
  [
    "Ab",
    "lower{3}",
    "value must be a string of lower-case letters, with 3 characters (received a string with other characters)",
  ],
  [1, "upper string", "value must be an upper string (received a number)"],
  [" ", "non-blank", "value must be a non-blank value (received a string of length 1)"],
  ["a", "!string", "value must be anything but a string (received a string of length 1)"],
  [null, "(int | string)[]", "value must be an array of (integers or strings) (received null)"],
  [null, "Set<email+[]>", "value must be a Set of arrays of non-empty email addresses (received null)"],
  [
    null,
    "{ id: int, note?: string }[]",
    'value must be an array of objects with the key "id" (received null)',
  ],
  [
    null,
    "[x: int, ...bool[]]",
    "value must be an array of the form [x: integer, ...array of booleans] (received null)",
  ],
  [{}, { db: { port: "int" } }, 'value.db is missing (expected an object with the key "port")'],
  [{}, { id: where(Number.isInteger) }, "value.id is missing (expected a value that isInteger accepts)"],
  [{ "a b": 1 }, exact({}), 'value["a b"] is unexpected (expected no keys)'],
  [{ a_b: 1 }, "Record<camel, int>", "value.a_b is unexpected (expected a key that is a camelCase string)"],
  [new User(), "plain", "value must be a plain object (received an instance of User)"],
  [
    Math,
    "plain",
    'value must be a plain object (received a built-in object or a module; "object" accepts it)',
  ],
  [
    new (class Admin extends User {})(),
    instanceOf(User, { direct: true }),
    "value must be a direct instance of User (received an instance of Admin)",
  ],
  [new Date(8e15), "past", "value must be a past Date (received a Date that is not in the past)"],
  [
    new (class Set {})(),
    "Set<int>",
    "value must be a Set of integers (received an imitation of a Set, such as a proxy or a polyfill)",
  ],
  [new String("a"), "string", "value must be a string (received a boxed String)"],
  [{ then() {} }, "nativepromise", "value must be a native Promise (received an object with 1 key)"],
  [Promise.resolve(), "promise & { cancel: function }", "value.cancel is missing (expected a function)"],
  [
    { a: Promise.resolve() },
    { a: { id: "int" } },
    'value.a must be an object with the key "id" (received a promise; is an await missing?)',
  ],
  [3, oneOf(1n, null), "value must be 1n or null (received a number)"],
  [
    0,
    oneOf(
      ...Array(14)
        .fill(1)
        .map((one, at) => one + at),
    ),
    "value must be 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 or 2 more (received another number)",
  ],
  [3, where((n) => n > 5, "a number"), "value must be a number (received one that does not fit)"],
  [[[], [undefined]], "json", "value[1][0] must be a JSON value (received undefined)"],
  [{ a: NaN }, "json?", "value.a must be a JSON value (received NaN)"],
  [new Map(), "json", "value must be a JSON value (received an empty Map)"],
])("%o against %s", (value, spec, message) => {
  expect(messageFor(value, spec)).toBe(message);
});

const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();
const cyclic = {};
cyclic.self = cyclic;

test("json tells a cycle from a part that is shared", () => {
  const shared = [1];
  expect(messageFor([shared, shared, cyclic], "json")).toBe(
    "value[2].self must be a JSON value (received a circular reference)",
  );
});

test("a promise that a function returns is told how to be checked", () => {
  expect(thrown(guard(() => Promise.resolve(1), { returns: "int" })).message).toBe(
    'anonymous(): return value must be an integer (received a promise; await it, or write "Promise<T>")',
  );
});

test.each(
  [
    ["undefined", undefined],
    ["-Infinity", -Infinity],
    ["false", false],
    ["a bigint", 1n],
    ["a symbol", Symbol("s")],
    ["a function", () => {}],
    ["an object with 1 key", cyclic],
    ["an object", revoked],
    ["an empty object", Object.create(null)],
    ["an array of length 2", [1, 2]],
    ["a Uint8Array of length 3", new Uint8Array(3)],
    ["a Map of size 1", new Map([[1, 2]])],
    ["a Date", new Date(0)],
    ["an instance of Generator", (function* () {})()],
    ["an empty object", Object.create({ [Symbol.toStringTag]: "Map" })],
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
      "GuardError: Orders.place(): arguments[0] must be a UUID (received a string of length 3)",
      "  arguments[1].items[1].qty must be an integer from 1 to 99 (received a string that spells a number)",
    ]);
    expect(Object.keys(error)).toEqual(["kind", "target", "issues", "code"]);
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
      'value must be an integer (received { a: ["x"] })',
    );
  });
});

test.each(["!'admin'", "string & !'admin'", "!lower | int"])(
  "%s sees no near miss in what it rules out",
  (spec) => {
    expect(explain("admin", spec)[0].received).toBe("a string of length 5");
  },
);

test("an overload that takes any further arguments ends in dots", () => {
  const find = guard(() => {}, { overloads: [["id: int", "...any[]"], []] });
  expect(thrown(() => find("x")).message).toContain("(id: integer, ...): ");
});
