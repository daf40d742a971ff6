import { describe, expect, test, vi } from "vitest";
import { explain, inspect, is } from "argward";
import { testCases } from "../support/spec-cases";

/** As Vue does it: a proxy whose methods work on the real collection. */
const reactive = (collection, onRead = () => {}) =>
  new Proxy(collection, {
    get(target, key) {
      const member = target[key];
      if (key === "size") onRead();
      if (typeof member !== "function" || key === "constructor") return member;
      return (...args) => (onRead(), member.apply(target, args));
    },
  });

/** An instance of a subclass of `Base` whose tag, size and methods are those of `collection`. */
function delegating(Base, collection) {
  class Store extends Base {}
  const builtIn = Object.getPrototypeOf(collection);
  for (const key of Reflect.ownKeys(builtIn).filter((name) => name !== "constructor")) {
    Object.defineProperty(Store.prototype, key, { get: () => reactive(collection)[key] });
  }
  return new Store();
}

describe.each([
  ["a reactive proxy", (collection) => reactive(collection)],
  ["a class of its own, as in MobX", (collection) => delegating(Object, collection)],
  ["an empty subclass, as in Immer", (collection) => delegating(collection.constructor, collection)],
])("%s", (_, wrap) => {
  const map = (entries) => wrap(new Map(Object.entries(entries)));
  const set = (...items) => wrap(new Set(items));

  testCases([
    [Map, [map({})], [set(), "type"]],
    [Set, [set()], [map({}), "type"]],
    ["Map<string, int>", [map({ a: 1 })], [map({ a: "1" }), "type a"]],
    ["Set<int>", [set(1)], [set(1, "2"), "type 1"]],
    ["Iterable<int>", [set(1)], [set("1"), "type 0"]],
    ["Map<string, Set<int>+>", [map({ a: set(1) })], [map({ a: set() }), "value a"]],
    ["map+", [map({ a: 1 })], [map({}), "value"]],
    ["set{2}", [set(1, 2)], [set(1), "value"]],
    ["empty", [map({}), set()], [map({ a: 1 }), "value"]],
    ["Record<string, int>", [{}], [map({ a: 1 }), "type"]],
    [WeakMap, [wrap(new WeakMap())], [map({}), "type"]],
    [WeakSet, [wrap(new WeakSet())], [set(), "type"]],
  ]);

  test("is described by its own size and items", () => {
    expect(explain(map({ a: 1 }), "int")[0].received).toMatch(/^a (Map|Store) of size 1$/);
    expect(inspect(map({ a: 1 }))).toMatch(/^(Map|Store) \{ "a" => 1 \}$/);
    expect(inspect(set(1))).toMatch(/^(Set|Store) \{ 1 \}$/);
  });

  test("may be circular", () => {
    const loop = map({});
    expect(is(loop, "circular")).toBe(false);
    loop.set("self", loop);
    expect(is(loop, "circular")).toBe(true);
  });
});

test("to be known as a Map, a store's is not read", () => {
  const onRead = vi.fn();
  const store = reactive(new Map([[1, 2]]), onRead);
  expect([is(store, Map), is(store, "Map<any, any>")]).toEqual([true, true]);
  expect(onRead).not.toHaveBeenCalled();
});

test.each([
  ["a tag and some methods", { [Symbol.toStringTag]: "Map", get() {}, set() {}, has() {}, size: 0 }],
  [
    "the methods and no tag",
    Object.defineProperty(delegating(Object, new Map()), Symbol.toStringTag, { value: "Cache" }),
  ],
  ["a bare proxy, on which no method works", new Proxy(new Map(), {})],
])("%s is no Map", (_, value) => {
  expect(is(value, Map)).toBe(false);
});

test("a subclass that holds items cannot hide them", () => {
  const hiding = delegating(Set, new Set());
  Set.prototype.add.call(hiding, "1");
  expect([is(hiding, "Set<int>"), is(hiding, "set{1}")]).toEqual([false, true]);
});

test("inspect() shows the items of an array that is only a proxy, as in MobX", () => {
  expect(inspect(new Proxy([], { get: (_, key) => [1, 2][key] }))).toBe("[1, 2]");
});
