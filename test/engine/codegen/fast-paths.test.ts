import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { freshCopy } from "../../support/fresh-copy";

// A check that leaves its fast path still gives the right verdict, so only its code shows the loss.

let sources;
let argward;

beforeEach(async () => {
  const copy = await freshCopy();
  sources = copy.sources;
  argward = { ...copy.argward, ...copy.argward.createGuards() };
});
afterEach(() => vi.unstubAllGlobals());

/** The sources that are generated as a guard turns hot. */
function hotSources(spec, given, body = () => {}) {
  const guarded = argward.guard(body, spec);
  sources.length = 0;
  for (let call = 0; call < 40; call++) guarded(...given);
  return [...sources];
}

const countsIn = (source) => [...source.matchAll(/arguments\.length===(-?\d+)/g)].map(([, n]) => Number(n));

test.each([
  ["string", "", 'typeof a0==="string"'],
  ["boolean", true, 'typeof a0==="boolean"'],
  ["null | undefined", null, /a0===null.*a0===void 0/],
  ["'a' | 'b'", "b", /a0===c\d\|\|a0===c\d/],
  ["int{1,5}", 1, /\(a0>=c\d&&a0<=c\d\)/],
  ["int{1,}", 1, /\(a0>=c\d\)/],
  ["int{,5}", 1, /\(a0<=c\d\)/],
  ["string{1,5}", "a", /a0\.length>=c\d&&a0\.length<=c\d/],
  ["string | boolean", "", /typeof a0==="string".*typeof a0==="boolean"/],
  ["object & { id: string }", { id: "" }, "a0.id"],
  ["!string", 1, 'typeof a0==="string"'],
  ["[string, int]", ["", 1], "a0[1]"],
  ["string[]", [""], /for\(let .*a0\.length/],
  ["Set<string>", new Set([""]), /for\(const \w+ of .*"string"/],
  ["Map<int, string>", new Map([[1, ""]]), /for\(const \w+ of .*"string"/],
  ["Record<string, boolean>", { a: true }, /for\(const \w+ in a0\).*"boolean"/],
])("%s is checked inside the guard's own function", (spec, value, code) => {
  const [source, ...more] = hotSources([spec], [value]);
  expect(source).toMatch(code);
  expect(more).toEqual([]);
});

test("the tag of a union is read once", () => {
  const spec = "{ note: string, kind: 'a' } | { note: string, kind: 'b' } | { note: string, kind: 'c' }";
  const [source] = hotSources([spec], [{ note: "", kind: "c" }]);
  expect(source.match(/a0\.kind/g)).toHaveLength(1);
});

test("many literals are looked up, and not compared one by one", () => {
  const comparisons = (count) =>
    hotSources([argward.oneOf(...Array(count).keys())], [0])[0].match(/a0===c/g)?.length ?? 0;
  expect([comparisons(12), comparisons(13)]).toEqual([12, 0]);
});

test("a constant that is used twice is passed once", () => {
  const [source] = hotSources(["int", "int", "date", "date"], [1, 1, new Date(), new Date()]);
  const [single] = hotSources(["int", "date"], [1, new Date()]);
  expect(source.split('"use strict"')[0]).toBe(single.split('"use strict"')[0]);
});

test("a rest of plain items is checked where it stands", () => {
  const [source, ...more] = hotSources(["...string[]"], ["a"]);
  expect([source, more]).toEqual([expect.stringMatching(/=arguments\[\w+\];if\(!\(typeof/), []]);
});

test("only an array whose items may be absent is asked whether it is huge", () => {
  const asks = (spec) => /a0\.length>\d/.test(hotSources([spec], [[1]])[0]);
  expect([asks("int?[]"), asks("int[]")]).toEqual([true, false]);
});

test("a recursive spec calls itself directly", () => {
  const tree = argward.lazy(() => ({ children: [tree] }));
  const all = hotSources([tree], [{ children: [{ children: [] }] }]);
  expect(all.at(-1)).toMatch(/!\(self\(\w+,depth\)\)/);
});

test.each([
  [{ args: ["int", "int"] }, [2]],
  [{ args: ["int", "int?"] }, [2, 1]],
  [{ args: ["int?", "int"] }, [2]],
  [{ args: ["int?"] }, [1, 0]],
  [{ args: ["int?", "int?", "int?"] }, [3, 2, 1]],
  [{ overloads: [["int"], ["int", "int"]] }, [2, 1]],
  [
    { args: ["int"], ensures: [(result, first, second) => !second || !result || first, "holds"] },
    [2, 1, 2, 1],
  ],
])("%j passes on the likely counts of arguments by name", (spec, counts) => {
  expect(countsIn(hotSources(spec, [1, 1])[0])).toEqual(counts);
});

test("a rule for the result spreads nothing, which would make the function too long to inline", () => {
  const [source] = hotSources({ args: ["int"], ensures: [() => true, "holds"] }, [1]);
  expect(source).not.toContain("...");
});

test("a result is checked inside the guard's own function", () => {
  const [source] = hotSources({ returns: "string" }, [], () => "");
  expect(source).toContain('typeof result==="string"');
});

test.each([
  [{ returns: "Promise<{ id: int }>" }, () => new Promise(() => {})],
  [{ yields: { id: "int" } }, function* () {}],
])("%j has its code before the first value comes", (spec, body) => {
  expect(hotSources(spec, [], body).join()).toContain(".id");
});

test("guard makes a wrapper of its own, and a decorator makes none", () => {
  argward.guard(() => {}, ["int"]);
  expect(sources).toEqual([expect.stringContaining("wrapper(a0)")]);
  class Service {
    @argward.args("int") run() {}
  }
  expect([new Service().run(1), sources.length]).toEqual([undefined, 1]);
});

test("a spec turns hot at its 33rd use", () => {
  for (let call = 0; call < 32; call++) argward.is([], "int[]");
  expect(sources).toHaveLength(0);
  argward.is([], "int[]");
  expect(sources).toHaveLength(1);
});

test("a plain name needs no code", () => {
  for (let call = 0; call < 40; call++) argward.is(1, "int");
  expect(sources).toEqual([]);
});

test("a spec of many small parts is split into functions that an optimiser will take", () => {
  const entries = (count, value) => Array.from({ length: count }, (_, at) => [`k${at}`, value]);
  const [part, value] = ["string", ""].map((each) => Object.fromEntries(entries(100, each)));
  const all = hotSources(Array(8).fill(part), Array(8).fill(value));
  expect(Math.max(...all.map((source) => source.match(/"string"/g).length))).toBeLessThanOrEqual(400);
});
