import { deepEqual, equal, notEqual, throws } from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";

/** Loads a copy that is named as in "release ESM" or "today CommonJS". */
export async function load(copy) {
  const [name, format] = copy.split(" ");
  return format === "ESM" ? import(name) : createRequire(import.meta.url)(name);
}

/** The two copies that the command line names, loaded in that order. */
export const copies = {};
for (const copy of process.argv.slice(2)) copies[copy.split(" ")[0]] = await load(copy);
const { release, today } = copies;
notEqual(release.guard, today.guard);

/** The `argward/schema` of a copy, in the same format. */
export function schemasOf(copy) {
  const name = copy === release ? "release" : "today";
  return load(process.argv.find((given) => given.startsWith(`${name} `)).replace(name, `${name}/schema`));
}

/** Runs a test with each copy as `one`. `unique` keeps the names and the strings of the two runs apart. */
export function bothWays(title, run) {
  test(`${title}: the release, then today's`, (context) => run(release, today, "old", context));
  test(`${title}: today's, then the release`, (context) => run(today, release, "new", context));
}

/** Often enough for a check to move to generated code, so that it runs both cold and hot. */
export const CALLS = 40;

/** Checks the verdicts of `copy` on `spec`, by each way in. */
export function judges(copy, spec, good, bad) {
  const accepts = copy.predicate(spec);
  const run = copy.guard(() => "ran", [spec]);
  for (let call = 0; call < CALLS; call++) {
    for (const value of good) {
      deepEqual([copy.is(value, spec), accepts(value), copy.explain(value, spec)], [true, true, []]);
      equal(run(value), "ran");
    }
    for (const value of bad) {
      deepEqual([copy.is(value, spec), accepts(value)], [false, false]);
      notEqual(copy.explain(value, spec).length, 0);
      throws(() => run(value), copy.GuardError);
    }
  }
}

export const placesOf = (issues) =>
  issues.map(({ index, label, path, code }) => ({ index, label, path, code }));

/** Applies decorators to a method as legacy mode does, the last one first. */
export function decorate(prototype, key, ...decorators) {
  let descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  for (const decorator of decorators.reverse())
    descriptor = decorator(prototype, key, descriptor) ?? descriptor;
  Object.defineProperty(prototype, key, descriptor);
}
