import * as path from "node:path/posix";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { guardAll, GuardError, SpecError } from "argward";
import { thrown } from "../../support/thrown";

const counter = () => ({
  count: 0,
  add(step) {
    return (this.count += step);
  },
  twice(step) {
    return this.add(step * 2);
  },
  get isZero() {
    return this.count === 0;
  },
});

test("an object of functions gives a new one, and stays as it is", () => {
  const original = counter();
  const before = Object.getOwnPropertyDescriptors(original);
  const guarded = guardAll(original, { add: ["int"], twice: false });
  expect(Object.getOwnPropertyDescriptors(original)).toEqual(before);
  expect(Object.keys(guarded)).toEqual(Object.keys(original));
  expect(guarded.twice).toBe(original.twice);
  expect(thrown(() => guarded.add("1"))).toMatchObject({ kind: "argument", target: "add" });
  expect(() => guarded.twice(0.25)).toThrow(GuardError);
});

test("the two have one state", () => {
  const original = counter();
  const guarded = guardAll(original, { add: ["int"], twice: false });
  guarded.add(1);
  original.add(2);
  expect([guarded.count, original.count, guarded.isZero]).toEqual([3, 3, false]);
});

test("a function that is left unguarded is one with the original's, and a hidden one needs a row", () => {
  const original = { onError() {} };
  const guarded = guardAll(original, { onError: false });
  guarded.onError = () => "set";
  expect(original.onError()).toBe("set");
  expect(() => guardAll(Object.defineProperty({}, "hidden", { value() {} }), {})).toThrow('"hidden"');
});

test("options hold for each row that has none of its own", () => {
  const guarded = guardAll(
    counter(),
    { add: "int", twice: { args: ["int"], error: () => "row" } },
    { error: () => "all" },
  );
  expect([thrown(() => guarded.add("1")), thrown(() => guarded.twice("1"))]).toEqual(["all", "row"]);
});

test("a module namespace is guarded, classes included", async () => {
  const source = "export let calls = 0; export const half = (n) => (calls++, n / 2); export class Box {}";
  const module = await import(/* @vite-ignore */ `data:text/javascript,${source}`);
  const guarded = guardAll(module, { half: ["int"], Box: ["string"] });
  expect([guarded.half(2), guarded.calls, new guarded.Box("a") instanceof module.Box]).toEqual([1, 1, true]);
  expect(() => guarded.half("2")).toThrow(GuardError);
  expect(() => new guarded.Box(1)).toThrow(GuardError);
});

test("a module whose exports are getters is guarded", () => {
  const module = Object.defineProperties(
    {},
    { __esModule: { value: true }, half: { get: () => (n) => n / 2, enumerable: true } },
  );
  expect(() => guardAll(module, {})).toThrow('No row for "half"');
  expect(() => guardAll(module, { half: ["int"] }).half("2")).toThrow(GuardError);
});

test("a module inside a bundle of esbuild's is guarded", async () => {
  const inner = "data:text/javascript,export const half = (n) => n / 2";
  const stdin = { contents: `export * as module from "${inner}";` };
  const [{ text }] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
  const { module } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(text)}`);
  expect(() => guardAll(module, {})).toThrow(SpecError);
  expect(() => guardAll(module, { half: ["int"] }).half("2")).toThrow(GuardError);
});

test("functions without a row and rows without a function are one SpecError", () => {
  const error = thrown(() => guardAll(counter(), { add: ["int"], count: ["int"], gone: false }));
  expect(error).toBeInstanceOf(SpecError);
  expect(error.message).toMatch(/No row for "twice"[^]*No function for the row "count" and "gone"/);
  expect(() => guardAll(path, {})).toThrow('"basename"');
});

test.each([undefined, null, "text", () => {}, new Map(), [() => {}]])("%s is no target", (target) => {
  expect(() => guardAll(target, {})).toThrow("guardAll() takes a class");
});

test("a row that an async method can never meet leaves the class as it was", () => {
  class Users {
    find() {}
    async load() {}
  }
  const { find } = Users.prototype;
  expect(() => guardAll(Users, { find: ["int"], load: { returns: "int" } })).toThrow('in the row "load"');
  expect(Users.prototype.find).toBe(find);
});

test("an inherited async method rejects", async () => {
  class Repository {
    async find() {}
  }
  const Users = guardAll(class extends Repository {}, { find: ["int"] });
  await expect(new Users().find("1")).rejects.toBeInstanceOf(GuardError);
});

test("a row of false may name what is not there, or is no function", () => {
  class Empty {}
  expect(guardAll(Empty, { audit: false })).toBe(Empty);
  expect(guardAll({ limit: 1 }, { limit: false, gone: false }).limit).toBe(1);
});
