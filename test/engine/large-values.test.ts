import { describe, expect, test } from "vitest";
import { anyOf, explain, guard, is, lazy } from "argward";

/** A view of `target` that counts its reads, and gives up where a check would go on for minutes. */
function counted(target, counter = { reads: 0 }) {
  const count =
    (name) =>
    (...given) => {
      if (++counter.reads > 1e6) throw new Error("Too many reads.");
      return Reflect[name](...given);
    };
  return new Proxy(target, { get: count("get"), has: count("has") });
}

describe("a huge sparse array", () => {
  const LENGTH = 1e9;
  const sparse = (items) =>
    counted(
      Object.assign(new Array(LENGTH), { note: "not an item", "01": "nor this", "1.5": "nor this" }, items),
    );
  const specs = ["int?[]", "Iterable<int?>", "ArrayLike<int?>", "[int?, int?, ...int?[]]"];

  test.each(specs)("is checked against %s by the items that it has", (spec) => {
    expect(is(sparse({ 0: 1, 500: 2 }), spec)).toBe(true);
    const bad = sparse({ 0: "a", 2: "b", 1000: 1, [LENGTH - 1]: "c" });
    expect(is(sparse({ [LENGTH - 1]: "c" }), spec)).toBe(false);
    expect(explain(bad, spec).map(({ path }) => path)).toEqual([[0], [2], [LENGTH - 1]]);
  });

  test("shows one hole to a spec that might take it and does not", () => {
    expect(explain(sparse({ 0: 1, 1: 1, 9: "a" }), "(!undefined & !string)[]")).toMatchObject([
      { path: [2], code: "missing" },
      { path: [9], code: "type" },
    ]);
  });

  test("has its faults in the order of their indexes, the hole among them", () => {
    const issues = explain(sparse({ 0: "a", 5: "b" }), "(!undefined & !string)[]");
    expect(issues.map(({ path }) => path)).toEqual([[0], [1], [5]]);
  });

  test("keeps its length as a rest", () => {
    expect(is(sparse({}), `[any, ...any[]{${LENGTH - 1}}]`)).toBe(true);
  });

  test("as an array-like, ends at its length", () => {
    expect(is(counted({ length: LENGTH, [LENGTH]: "beyond" }), "ArrayLike<int?>")).toBe(true);
  });
});

test("a long array has no hole past its end", () => {
  expect(is(Array(70_000).fill(1), "(!undefined & !string)[]")).toBe(true);
});

test("a long array with no holes, and a long string, are checked to their ends", () => {
  const items = Array(70_000).fill(1);
  expect([is(items, "int?[]"), is(items.with(-1, "1"), "int?[]")]).toEqual([true, false]);
  expect(is(`${"a".repeat(70_000)}b`, "ArrayLike<'a'?>")).toBe(false);
});

describe("a recursive spec", () => {
  const tree = lazy(() => anyOf("int", { children: [tree] }));
  const readsFor = (build) => {
    const counter = { reads: 0 };
    const value = build((node) => counted(node, counter));
    guard(() => {}, [tree])(value);
    return counter.reads;
  };

  test("reads each node of a large tree once", () => {
    const grow = (view, levels) =>
      view({ children: levels ? [grow(view, levels - 1), 1, grow(view, levels - 1)] : [1] });
    expect(readsFor((view) => grow(view, 11))).toBe(2 ** 12 - 1);
  });

  test("gives up plain recursion soon on a value with exponentially many paths", () => {
    const diamonds = (view) =>
      Array.from({ length: 40 }).reduce((below) => view({ children: [below, below] }), 1);
    expect(readsFor(diamonds)).toBeLessThan(20_000);
  });

  test("does not hold one value's sharing against the next", () => {
    const loop = { children: [] };
    loop.children.push(loop);
    expect(is(loop, tree)).toBe(true);
    expect(readsFor((view) => view({ children: [1] }))).toBe(1);
  });

  test("follows a value far deeper than the stack", () => {
    const deep = Array.from({ length: 20_000 }).reduce((below) => ({ children: [below] }), 1);
    expect(guard(() => "ran", { args: [tree], maxDepth: Infinity })(deep)).toBe("ran");
  });
});

test.each([
  ["int[]", Array(1000).fill("")],
  ["Set<int>", new Set(Array.from({ length: 1000 }, (_, at) => `${at}`))],
  ["Record<string, int>", { ...Array(1000).fill("") }],
  [Array(30).fill("int"), []],
  [{ ...Array(30).fill("int") }, {}],
])("the search for faults stops at 20", (spec, value) => {
  expect(explain(value, spec)).toHaveLength(20);
});

test("the search for faults reads nothing past the twentieth", () => {
  const items = Object.defineProperty(Array(20).fill(""), 20, { get: () => JSON.parse("") });
  expect(explain(items, "int[]")).toHaveLength(20);
});
