// The other functions of the main entry, and the members of what they return.
import {
  assertNever,
  check,
  configure,
  createGuards,
  define,
  guard,
  guardAll,
  GuardError,
  inspect,
  is,
  isGuardError,
  kindsOf,
  param,
  predicate,
  signatures,
  SpecError,
  typeOf,
} from "../../dist/index.js";
import { caught, code, same, sourceOf } from "./cases.mjs";
import { others } from "./others.mjs";

const user = { id: "int", name: "string" };
const aUser = (n) => ({ id: n, name: "Ada" });
const badUser = { id: 1, name: 1 };
const anError = () => new GuardError("Refused.");

const newReader = () =>
  signatures({ id: "int" }, { path: "string", retries: param("int", { default: 3 }), sync: "boolean" });
const someArguments = (n) => (n % 2 ? [n] : ["a.txt", true]);

/** A call that needs nothing made beforehand. */
const call = (action, good = same) => ({
  title: code(sourceOf(action)),
  cells: [{ good, make: () => action }],
});

/** A call of what `make` returns. */
const made = (title, cell, ...covers) => ({ title, covers, cells: [{ good: same, ...cell }] });

export const runOthers = others("inline", "predicate", "signatures", "statics");

export const head = ["Call", "Time"];

export const rows = [
  call((n) => guard((count) => count, ["int"])(n)),
  call((n) => guardAll({ run: (count) => count }, { run: ["int"] }).run(n)),
  made("a function of an object from `guardAll`", {
    bad: 0.5,
    make() {
      const module = guardAll({ run: (n) => n }, { run: ["int"] });
      return (n) => module.run(n);
    },
  }),
  made("a guarded function with six arguments", {
    bad: 0.5,
    make() {
      const last = guard((_a, _b, _c, _d, _e, f) => f, Array(6).fill("int"));
      return (n) => last(1, 2, 3, 4, 5, n);
    },
  }),
  made("a static method of a class from `guard`", {
    make() {
      const Guarded = guard(
        class {
          static twice(n) {
            return 2 * n;
          }
        },
        ["int"],
      );
      return (n) => Guarded.twice(n);
    },
  }),
  call((value) => predicate({ id: "int", name: "string" })(value), aUser),
  made("that predicate, made once", { good: aUser, bad: badUser, make: () => predicate(user) }),
  made(
    "its `~standard.validate`",
    {
      good: aUser,
      bad: badUser,
      make() {
        const standard = predicate(user)["~standard"];
        return (value) => standard.validate(value).value;
      },
    },
    "predicate.~standard.validate",
  ),
  made("the same for a bad value", {
    make() {
      const standard = predicate(user)["~standard"];
      return (n) => standard.validate(n).issues;
    },
  }),
  call((value) => check(value, user, { name: "user", error: RangeError }), aUser),
  call(() => param("int", { default: 3 })),
  made("`signatures()` with two patterns", { make: () => newReader }),
  made("its reader", { good: someArguments, bad: [null], make: newReader }),
  made(
    "its `match`",
    { good: someArguments, bad: [null], make: () => newReader().match },
    "signatures.match",
  ),
  made("its `match`, where no pattern fits", {
    good: () => [null],
    make() {
      const read = newReader();
      return (list) => !read.match(list);
    },
  }),
  made("a reader with a rest parameter", {
    good: (n) => ["a", 1, n],
    bad: ["a", 1, 0.5],
    make: () => signatures({ path: "string", counts: "...int[]" }),
  }),
  made("a reader with a relation between parameters", {
    good: (n) => ["a", n],
    bad: [1],
    make: () => signatures({ host: param("string"), port: param("int", { requires: "host" }) }),
  }),
  call(() => !define("sku", /^[A-Z]{3}-\d+$/)),
  made("`is` with a name from `define`", {
    good: (n) => `TEA-${n}`,
    bad: "tea",
    make() {
      define("sku", /^[A-Z]{3}-\d+$/);
      return (value) => is(value, "sku");
    },
  }),
  call(() => !configure({ reveal: false })),
  call(() => createGuards({ types: { user } })),
  made("`is` of that instance, with its own name", {
    good: aUser,
    bad: badUser,
    make() {
      const own = createGuards({ types: { user } });
      return (value) => own.is(value, "user");
    },
  }),
  call((number) => typeOf(number)),
  call((object) => typeOf(object), aUser),
  call(
    (date) => typeOf(date),
    (n) => new Date(n),
  ),
  call((number) => kindsOf(number)),
  call((object) => kindsOf(object), aUser),
  call((object) => inspect(object), aUser),
  made("`assertNever(value)`, caught", { make: () => caught((n) => assertNever(n)) }),
  call(() => new GuardError("Refused.")),
  call(() => new SpecError("Mistaken.")),
  { ...call((error) => error.toJSON(), anError), covers: ["GuardError.toJSON"] },
  call((error) => isGuardError(error), anError),
  call(
    (otherError) => !isGuardError(otherError),
    () => new RangeError("Too far."),
  ),
];
