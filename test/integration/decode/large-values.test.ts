import { expect, test } from "vitest";
import { anyOf, createGuards, decode, GuardError, lazy } from "argward";
import { thrown } from "../../support/thrown";

const ISO = "2024-02-29T10:20:30.000Z";

function chain(depth, end, wrap) {
  let value = end;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

/** How often `decode` reads the keys of a chain. Work is counted, since time is too noisy for a test. */
function readsFor(depth, spec, end, fields) {
  let reads = 0;
  const counting = { get: (target, key) => (reads++, target[key]) };
  const input = chain(depth, end, (next) => new Proxy({ next, ...fields }, counting));
  const guards = createGuards({ types: { t: spec, free: "string | null | Record<string, free>" } });
  let verdict = true;
  try {
    guards.decode(input, "t", { maxDepth: Infinity });
  } catch (error) {
    if (!(error instanceof GuardError)) throw error;
    verdict = false;
  }
  return { reads, verdict };
}

test.each([
  ["null | { next: t, a: int } | { next: t, a: bigint } | { next: t, a: Date }", { a: ISO }],
  ["null | { next: t, a: Date } | { next: t, a: string }", { a: ISO }],
  ["null | { next: free, b: int } | { next: t, a: Date }", { a: ISO }],
  ["null | { next: t, a: Date } & { next: t, b: bigint } | { next: t, c: int }", { a: ISO, b: "1" }],
])("%s takes linear time, for a good value and a bad one", (spec, fields) => {
  for (const [end, verdict] of [
    [null, true],
    [1, false],
  ]) {
    const [short, long] = [500, 2000].map((depth) => readsFor(depth, spec, end, fields));
    expect([short.verdict, long.verdict]).toEqual([verdict, verdict]);
    expect(long.reads).toBeLessThan(4.5 * short.reads);
  }
});

test("unions that are nested in the spec do not multiply the work", () => {
  const guards = createGuards();
  guards.define("t0", "Date");
  for (let level = 1; level <= 40; level++) {
    const next = lazy(() => `t${level - 1}`);
    guards.define("next", next);
    guards.define(`t${level}`, "{ next: next, a: int } | { next: next, a: bigint }");
  }
  const value = guards.decode(
    chain(40, ISO, (next) => ({ next, a: "1" })),
    "t40",
  );
  expect(chain(40, value, ({ next }) => next)).toEqual(new Date(ISO));
});

test("nor do those that share a part with no ref", () => {
  let reads = 0;
  const counting = { get: (target, key) => (reads++, target[key]) };
  const spec = chain(14, Date, (next) => anyOf({ a: "int", next }, { a: "bigint", next }));
  const value = decode(
    chain(14, ISO, (next) => new Proxy({ a: "1", next }, counting)),
    spec,
    { jit: false },
  );
  expect(chain(14, value, ({ next }) => next)).toEqual(new Date(ISO));
  expect(reads).toBeLessThan(14 * 50);
});

const { decode: decodeTree, is } = createGuards({ types: { tree: "Date | tree[]" } });

test("the limit on depth is that of a check", () => {
  const nested = (depth, end) => chain(depth, end, (item) => [item]);
  for (const depth of [999, 1000, 1001, 20_000]) {
    if (is(nested(depth, new Date(ISO)), "tree"))
      expect(is(decodeTree(nested(depth, ISO), "tree"), "tree")).toBe(true);
    else expect(thrown(() => decodeTree(nested(depth, ISO), "tree")).issues[0].code).toBe("depth");
  }
  const deep = decodeTree(nested(8000, ISO), "tree", { maxDepth: Infinity });
  expect(chain(8000, deep, ([item]) => item)).toEqual(new Date(ISO));
});

test("a cycle that fits stays, and what is shared is decoded once", () => {
  const loop = [];
  loop.push(loop);
  expect(decodeTree([ISO, loop], "tree")[1]).toBe(loop);
  const [left, right] = decodeTree(
    chain(100, ISO, (item) => [item, item]),
    "tree",
  );
  expect(left).toBe(right);
});

test("holes cost nothing", () => {
  const holes = Object.assign([], { [2 ** 31]: ISO });
  expect(decode(holes, "(Date | undefined)[]")[2 ** 31]).toEqual(new Date(ISO));
  expect(() => decode(holes, "Date[]")).toThrow(GuardError);
});
