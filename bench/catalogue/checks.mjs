// `is`, `assert`, `check` and `explain` with each kind of spec.
import { assert, check, explain, is, predicate } from "../../dist/index.js";
import { caught, code, same, sourceOf, withZod } from "./cases.mjs";
import { others } from "./others.mjs";

class Account {}
const user = { id: "int", name: "string" };
const CODE = /^[A-Z]+-\d+$/;

const aUser = (n) => ({ id: n, name: "Ada", home: { city: "Oslo" } });
const aCode = (n) => `TEA-${n}`;
const badUser = { id: 1, name: 1, home: { city: 1 } };

/** Each takes what gives the spec at a call. */
const CHECKS = {
  is: (spec) => (value) => is(value, spec()),
  assert: (spec) => (value) => assert(value, spec()) === undefined,
  check: (spec) => (value) => check(value, spec()) === value,
  explain: (spec) => (value) => explain(value, spec()).length === 0,
};

const constant = (spec) => () => spec;

const rowOf = (title, makeSpec, good, bad) => ({
  title,
  cells: Object.values(CHECKS).map((using) => ({ good, bad, make: async () => using(await makeSpec()) })),
});

const inline = (spec, good, bad) => rowOf(code(sourceOf(spec)), () => spec, good, bad);

const refusal = (action) => ({ good: (n) => ({ id: n, name: n }), make: () => action });

export const runOthers = others("inline");

export const head = ["Spec", ...Object.keys(CHECKS).map((name) => code(`${name}()`))];

export const rows = [
  inline(() => "int", same, 0.5),
  inline(() => "{ id: int, name: string }", aUser, badUser),
  rowOf("that shape as an object in a constant", () => constant(user), aUser, badUser),
  rowOf("that shape as a `predicate`", () => constant(predicate(user)), aUser, badUser),
  inline(() => ({ id: "int", name: "string" }), aUser, badUser),
  inline(() => ({ id: "int", home: { city: "string" } }), aUser, badUser),
  inline(
    () => ["int"],
    (n) => [n, n, n],
    [1, 2, 0.5],
  ),
  inline(
    () => ["string", "int"],
    (n) => ["a", n],
    ["a", 0.5],
  ),
  inline(
    () => [user],
    (n) => [aUser(n)],
    [badUser],
  ),
  rowOf(
    "a class",
    () => constant(Account),
    () => new Account(),
    {},
  ),
  inline(
    () => Date,
    (n) => new Date(n),
    0,
  ),
  rowOf("a `RegExp` in a constant", () => constant(CODE), aCode, "tea"),
  inline(() => /^[A-Z]+-\d+$/, aCode, "tea"),
  rowOf(
    "a zod object in a constant",
    withZod((z) => constant(z.object({ id: z.int(), name: z.string() }))),
    aUser,
    badUser,
  ),
  {
    title: "a bad value for the shape in a constant",
    cells: [
      refusal((value) => !is(value, user)),
      refusal(caught((value) => assert(value, user))),
      refusal(caught((value) => check(value, user))),
      refusal((value) => explain(value, user).length),
    ],
  },
];
