import { expect, test } from "vitest";
import { z } from "zod";
import { anyOf, assert, exact, guard, lazy } from "argward";
import { faults } from "../support/spec-cases";
import { thrown } from "../support/thrown";

const SHAPES = "{ kind: 'circle', radius: number } | { kind: 'box', side: number }";
const LOGIN = "{ token: string } | { email: email, password: string+ }";

test.each([
  [
    7,
    "int{1,5} | string",
    "value must be an integer from 1 to 5 or a string (received a number above 5)",
    "value",
  ],
  [
    7,
    "int{1,5} | int{10,}",
    "value must be an integer from 1 to 5 or an integer of at least 10 (received another number)",
    "value",
  ],
  [true, "'a' | 'b' | int?", 'value must be "a", "b", an integer or undefined (received true)', "type"],
  [
    "A",
    "'a' | int",
    'value must be "a" or an integer (received a string that differs only in letter case)',
    "value",
  ],
  [{ kind: "box", radius: 1 }, SHAPES, "value.side is missing (expected a number)", "missing side"],
  [{}, SHAPES, 'value.kind is missing (expected "circle" or "box")', "missing kind"],
  [{}, "{ a: int } | null", "value.a is missing (expected an integer)", "missing a"],
  [
    { other: 1 },
    LOGIN,
    'value must be an object with the key "token", or an object with the keys "email" and "password" (received an object with 1 key)',
    "type",
  ],
  [{ email: "a@b" }, LOGIN, "value.password is missing (expected a non-empty string)", "missing password"],
  [
    { a: [""] },
    "{ b: int } | { a: int[] }",
    "value.a[0] must be an integer (received an empty string)",
    "type a.0",
  ],
  [
    { a: 1 },
    "{ b: int } | { a: int, c: int, d: int }",
    "value.c is missing (expected an integer)\n  value.d is missing (expected an integer)",
    "missing c",
    "missing d",
  ],
  [
    { a: 1 },
    anyOf(
      { b: "int" },
      lazy(() => "{ a: int } & { c: int }"),
    ),
    "value.c is missing (expected an integer)",
    "missing c",
  ],
  [
    { a: 1 },
    anyOf(exact({ z: "int?" }), { a: "int", b: "int" }),
    "value.b is missing (expected an integer)",
    "missing b",
  ],
  [
    { is: "a", x: null, y: 1 },
    "{ is: 'b', x: null, y: int } | { is: 'a', x: int } | { z: int }",
    "value.x must be an integer (received null)",
    "type x",
  ],
  [
    { a: true },
    "{ a: string } | { a: int }",
    "value.a must be a string or an integer (received true)",
    "type a",
  ],
  [[null], "string[] | int[]", "value[0] must be a string or an integer (received null)", "type 0"],
  [
    { c: 1 },
    anyOf(exact({ a: "int?" }), exact({ b: "int?" })),
    'value.c is unexpected (expected only "a")',
    "unexpected c",
  ],
  [
    { to: { id: 1 } },
    "{ to: { id: int, a: int } | { id: int, b: int } }",
    "value.to.a is missing (expected an integer), or else value.to.b is missing (expected an integer)",
    "missing to.a",
  ],
  [
    null,
    anyOf("int", z.boolean("no flag")),
    "value is invalid: no flag, or else value must be an integer (received null)",
    "type",
  ],
])("%j against %s", (value, spec, message, ...places) => {
  expect(thrown(() => assert(value, spec)).message).toBe(message);
  expect(faults(value, spec)).toEqual(places);
});

test("the other branch's fault is told from the same argument", () => {
  const send = guard(function send() {}, ["any", "...parts: ({ id: int, a: int } | { id: int, b: int })[]"]);
  expect(thrown(() => send(0, { id: 1, a: 1 }, { id: 1 })).message).toBe(
    "send(): parts[1].a is missing (expected an integer), or else parts[1].b is missing (expected an integer)",
  );
});

test("a union of rest specs names no wrong position", () => {
  const send = guard(function send() {}, ["any", "...parts: string[] | int[]"]);
  expect(thrown(() => send(0, 1, "a")).message).toBe("send(): parts[0] must be a string (received a number)");
});
