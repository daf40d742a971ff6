import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { freshCopy } from "../../support/fresh-copy";

let sources;
let argward;

async function loadWith(refusal?) {
  ({ argward, sources } = await freshCopy(() => refusal));
}

afterEach(() => vi.unstubAllGlobals());

function exercise(options = {}) {
  const { guard, is, predicate } = argward.createGuards(options);
  const spec = { id: "int", tags: "Set<string>?", next: argward.optional(argward.lazy(() => spec)) };
  const guarded = guard((given) => given.id, { args: [spec], returns: "int" });
  const fits = predicate(spec);
  for (let id = 0; id < 100; id++) {
    const good = { id, next: { id, tags: new Set(["a"]) } };
    const bad = { id, next: { id, tags: new Set([id]) } };
    expect([guarded(good), fits(good), is(good, spec), fits(bad), is(bad, spec)]).toEqual([
      id,
      true,
      true,
      false,
      false,
    ]);
    expect(() => guarded(bad)).toThrow(argward.GuardError);
  }
}

describe("where code may be generated", () => {
  beforeEach(() => loadWith());

  test("a guard gets its checks inline once it is hot, and only once", () => {
    const guarded = argward.guard(() => {}, [{ ids: "int[]" }]);
    const withLoops = () => sources.filter((source) => source.includes("for("));
    guarded({ ids: [] });
    expect(withLoops()).toHaveLength(0);
    for (let call = 0; call < 200; call++) guarded({ ids: [call] });
    expect(withLoops()).toHaveLength(1);
  });

  test("verdicts stay the same as specs turn hot", () => {
    exercise();
    expect(sources.length).toBeGreaterThan(2);
  });

  test("a relabelled copy of a hot spec shares its code", () => {
    // The top-level guards share their parsed specs with every copy of the library, and so with other tests.
    const { is } = argward.createGuards();
    for (let call = 0; call < 32; call++) is([], "int[]");
    for (let call = 0; call < 200; call++) is([], argward.named("ids", "int[]"));
    expect(sources).toHaveLength(1);
  });

  test("jit: false makes no attempt", () => {
    exercise({ jit: false });
    expect(sources).toEqual([]);
  });

  test("a spec too large for one function is checked to its last leaf", () => {
    const keys = Array.from({ length: 900 }, (_, at) => `k${at}`);
    const filled = (value) => Object.fromEntries(keys.map((key) => [key, value]));
    const fits = argward.predicate(filled({ id: "int?" }));
    for (let call = 0; call < 50; call++) expect(fits(filled({ id: call }))).toBe(true);
    expect(fits({ ...filled({}), k899: { id: "" } })).toBe(false);
    expect(Math.max(...sources.map((source) => source.length))).toBeLessThan(100_000);
  });

  test("a key that is an identifier is written out, and no other text is", () => {
    const { guard, named, oneOf } = argward;
    const guarded = guard(() => {}, { args: [named("MARK", { plainKey: oneOf("MARK") })], name: "MARK" });
    for (let call = 0; call < 50; call++) guarded({ plainKey: "MARK" });
    expect(sources.join()).toContain(".plainKey");
    expect(sources.join()).not.toContain("MARK");
  });

  test("a tagged union is checked inside another", () => {
    const inner = "{ kind: 'x', x: int } | { kind: 'y', y: int }";
    const fits = argward.predicate(`{ kind: 'a', body: ${inner} } | { kind: 'b', body: (${inner})[] }`);
    for (let x = 0; x < 50; x++) expect(fits({ kind: "a", body: { kind: "x", x } })).toBe(true);
    expect(fits({ kind: "b", body: [{ kind: "y", y: 1 }] })).toBe(true);
    expect(fits({ kind: "b", body: [{ kind: "y", x: 1 }] })).toBe(false);
  });

  test.each([
    "MARK'",
    'MARK"',
    "MARK\\",
    "MARK`${1}`",
    "*/MARK/*",
    "//MARK",
    "\u2028MARK\n",
    "MARK\n",
    "1MARK",
    "MARKé",
    "__proto__",
  ])("%j in a key, label, literal or name stays text", (text) => {
    const { anyOf, exact, named, oneOf, guard } = argward;
    const quoted = JSON.stringify(text);
    const spec = named(
      text,
      anyOf(exact({ [text]: oneOf(text), n: "int{4242,}" }), `{ ${quoted}: ${quoted} | 4242, m: int }`),
    );
    const guarded = guard(() => "ran", { args: [spec], name: text });
    for (let call = 0; call < 50; call++) expect(guarded({ [text]: text, n: 4242 })).toBe("ran");
    expect(guarded({ [text]: 4242, m: 1 })).toBe("ran");
    expect(() => guarded({ [text]: "other", n: 4242 })).toThrow(argward.GuardError);
    expect(sources.join()).toContain("typeof");
    expect(sources.map((source) => source.replace(/\/\/\d+$/, "")).join()).not.toMatch(/MARK|__proto__|4242/);
  });
});

test("where it is forbidden, one attempt is made and the verdicts are the same", async () => {
  await loadWith(new EvalError("Code generation from strings disallowed"));
  exercise();
  exercise();
  expect(sources).toHaveLength(1);
  // Lifts the ban again.
  await loadWith();
});

test("a full stack is not taken for a ban", async () => {
  await loadWith(new RangeError("Maximum call stack size exceeded"));
  exercise();
  expect(sources.length).toBeGreaterThan(1);
});
