import { describe, expect, test } from "vitest";
import { anyOf, explain, guard, is, lazy, mapOf, not, where } from "argward";
import { largeRefusals, prepare } from "./large-refusals.mjs";
import { thrown } from "../support/thrown";

/** A view of a value that counts the reads of its parts, at every depth. */
function counting(counter) {
  const views = new WeakMap();
  return function view(value) {
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Set) return new Set([...value].map(view));
    if (value instanceof Map) return new Map([...value].map(([key, held]) => [key, view(held)]));
    const get = (target, key) => (key !== "length" && counter.reads++, view(target[key]));
    if (!views.has(value)) views.set(value, new Proxy(value, { get }));
    return views.get(value);
  };
}

test.each(largeRefusals)("$name: a refusal reads at most five times what a good call does", (refusal) => {
  const counter = { reads: 0 };
  const { args, setFaults } = prepare(refusal, 60_000, counting(counter));
  const guarded = guard(() => {}, ["int", refusal.spec]);
  guarded(...args);
  const good = counter.reads;
  setFaults(true);
  expect(thrown(() => guarded(...args)).name).toBe("GuardError");
  expect((counter.reads - good) / good).toBeLessThanOrEqual(5);
});

describe("in a large value, each fault keeps its path", () => {
  const AT = [0, 150, 151, 2999];
  const items = (good, bad) => Array.from({ length: 3000 }, (_, at) => (AT.includes(at) ? bad : good(at)));
  const paths = (value, spec) => explain(value, spec).map(({ path }) => path);
  const nested = lazy(() => anyOf("int", [nested]));

  test.each([
    ["numbers", items(Number, ""), "int[]", []],
    ["rows", items((id) => ({ id }), { id: "" }), [{ id: "int" }], ["id"]],
    ["rows with a test", items((id) => ({ id }), { id: -1 }), [{ id: where((id) => id >= 0) }], ["id"]],
    ["a recursive list", items((at) => [[at]], [[1, ""]]), nested, [0, 1]],
    ["a negation", items(() => [""], [1]), [not(nested)], []],
    ["a set", new Set(items(Number, "").map((item, at) => (item === "" ? `${at}` : item))), "Set<int>", []],
    ["the values of a map", new Map(items(Number, "").entries()), "Map<int, int>", []],
    [
      "the keys of a map",
      new Map(items(Number, "").map((item, at) => [item === "" ? {} : at, 1])),
      mapOf("int", "int"),
      [],
    ],
    ["a string", items(() => "😀", "x").join(""), "Iterable<'😀'>", []],
  ])("in %s", (_, value, spec, below) => {
    expect(paths(value, spec)).toEqual(AT.map((at) => [at, ...below]));
  });

  test("and maxDepth holds to the level", () => {
    const deep = (levels) => [
      ...items(() => [1], 1),
      Array.from({ length: levels - 1 }).reduce((inner) => [inner], 1),
    ];
    expect([is(deep(1000), nested), is(deep(1001), nested)]).toEqual([true, false]);
    expect(explain(deep(1001), nested)).toMatchObject([
      { code: "depth", path: [3000, ...Array(999).fill(0)] },
    ]);
  });
});

test("a large part that many objects share is read a bounded number of times", () => {
  const tree = lazy(() => ({ numbers: ["int"], parts: [tree] }));
  const readsFor = (parents) => {
    let reads = 0;
    const shared = {
      get numbers() {
        reads++;
        return [];
      },
      parts: [],
    };
    const parts = Array.from({ length: parents }, () => ({ numbers: [], parts: [shared] }));
    expect(explain({ numbers: [], parts: [...parts, 1] }, tree)).toHaveLength(1);
    return reads;
  };
  expect(readsFor(80_000)).toBe(readsFor(40_000));
});

test("a test in a recursive spec sees each node of a large value once", () => {
  let calls = 0;
  const tree = lazy(() => ({ id: where(() => ++calls), parts: [tree] }));
  const shared = { parts: [] };
  expect(is({ parts: [...Array.from({ length: 500 }, () => ({ parts: [] })), shared, shared] }, tree)).toBe(
    true,
  );
  expect(calls).toBe(502);
});

test("a list in which each item refers to the one before is not too deep", () => {
  const version = lazy(() => ({ parent: anyOf(null, version) }));
  const versions = [];
  while (versions.length < 5000) versions.push({ parent: versions.at(-1) ?? null });
  expect(is(versions, [version])).toBe(true);
});
