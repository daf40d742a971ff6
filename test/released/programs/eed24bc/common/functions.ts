import { deepEqual, equal, ok, rejects, throws } from "node:assert/strict";
import { test } from "node:test";
import {
  guard,
  GuardError,
  type GuardOptions,
  param,
  type Param,
  type ParamOptions,
  promiseOf,
  rest,
  type SignatureReader,
  signatures,
  SpecError,
} from "argward";
import { refuses, repeat, same, smuggled } from "../../support.js";

export const echo = guard((text, times) => text.repeat(times ?? 2), ["string", "int?"]);
same<typeof echo, (text: string, times?: number | undefined) => string>(true);
export const first = guard(<T>(items: T[]) => items[0], "array");

test("a list, or one spec", () => {
  repeat(() => {
    deepEqual([echo("a"), echo("a", 3), first([1]).toFixed()], ["aa", "aaa", "1"]);
    refuses(() => echo("a", 1.5));
    refuses(() => first(smuggled("a")));
  });
});

test("rest specs", () => {
  for (const sum of [
    guard((...terms: number[]) => terms.length, ["...terms: int[]"]),
    guard((...terms: number[]) => terms.length, [rest("int")]),
  ]) {
    deepEqual([sum(), sum(1, 2)], [0, 2]);
    refuses(() => sum(1, 0.5));
  }
});

test("the long form", () => {
  const options = { args: ["int"], returns: "int", name: "half" } as const satisfies GuardOptions;
  const half = guard((count) => count / 2, options);
  const size = guard((...given: (string | number)[]) => given.length, {
    overloads: [["int"], ["string", "int"]],
  });
  repeat(() => {
    deepEqual([half(2), size(1), size("a", 1)], [1, 1, 2]);
    equal(refuses(() => half(1), "return").target, "half");
    refuses(() => size(1, 1), "overload");
  });
});

test("a guard that contradicts its function does not compile", () => {
  // @ts-expect-error a string is no number
  const wrong: unknown = guard((count: number) => count, ["string"]);
  equal(typeof wrong, "function");
});

test("a guarded function keeps this, name, length, its properties and its arguments", () => {
  function locate(this: unknown, _id: number, ...more: unknown[]) {
    return [this, more.length];
  }
  const guarded = guard(Object.assign(locate, { path: "/" }), ["int"]);
  deepEqual([guarded.name, guarded.length, guarded.path], ["locate", 1, "/"]);
  repeat(() => deepEqual(guarded.call("self", 1, 2, 3), ["self", 2]));
});

test("a guarded class can be constructed and extended", () => {
  class Point {
    static made = 0;
    constructor(readonly x: number) {
      Point.made++;
    }
  }
  const Guarded = guard(Point, ["int"]);
  class Pixel extends Guarded {}
  ok(new Guarded(1) instanceof Point && new Point(1) instanceof Guarded && new Pixel(1) instanceof Guarded);
  deepEqual([Guarded.name, Guarded.made], ["Point", 3]);
  refuses(() => new Pixel(0.5));
});

test("promises", async () => {
  for (const load of [
    guard((id: number) => Promise.resolve(id), { args: ["number"], returns: "Promise<int>" }),
    guard((id: number) => Promise.resolve(id), { args: ["number"], returns: promiseOf("int") }),
  ]) {
    equal(await load(1), 1);
    await rejects(load(0.5), { kind: "return" });
    await rejects(load(NaN), { kind: "argument" });
  }
  await rejects(guard(async (id) => id, ["int"])(0.5), GuardError);
  const pending = Promise.resolve();
  equal(guard(() => pending, { returns: "promise" })(), pending);
  const either = guard((value: unknown) => value, { returns: "int | Promise<int>" });
  deepEqual([either(1), await either(Promise.resolve(2))], [1, 2]);
});

const fallback = { default: 3 } satisfies ParamOptions;
export const retries: Param<"int", true> = param("int", fallback);
export const read = signatures(
  { id: "int" },
  { path: "string", retries, sync: "boolean" },
  { tags: "...string[]" },
);

test("signatures", () => {
  const reader: SignatureReader<{ index: number }> = read;
  const match = read(["a", true]);
  ok(match.index === 1);
  same<typeof match.values, { path: string; retries: number; sync: boolean }>(true);
  deepEqual({ ...match.values }, { path: "a", retries: 3, sync: true });
  deepEqual([reader([7]).index, reader(["a", "b"]).index, reader.match([null])], [0, 2, undefined]);
  refuses(() => read([null]), "overload");
});

test("the relations of param", () => {
  const fits = (options: ParamOptions) => {
    const reader = signatures({ user: "string?", pin: param("int", options) });
    return [[], ["a"], [1], ["a", 1]].map((given) => reader.match(given) !== undefined);
  };
  deepEqual(fits({ requires: "user" }), [true, true, false, true]);
  deepEqual(fits({ requiredBy: ["user"] }), [true, false, true, true]);
  deepEqual(fits({ excludes: "user" }), [true, true, true, false]);
  throws(() => fits({ requires: "nobody" }), SpecError);
  throws(() => fits({ default: "a" }), SpecError);
});
