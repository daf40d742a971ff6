import { afterEach, describe, expect, test, vi } from "vitest";
import { explain, is, like, predicate, typeOf } from "argward";
import { builtins } from "../../../src/spec/names/builtins";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("Date under fake timers", () => {
  const real = new Date(0);
  const verdicts = (fits) => [real, new Date(), new Date(NaN), 0].map((value) => fits(value));
  const AS_EVER = [true, true, false, false];

  test.each([
    ["a fake clock", () => vi.useFakeTimers()],
    ["a set system time", () => vi.setSystemTime(1000)],
  ])("read before or under %s", (_, install) => {
    const RealDate = Date;
    const before = predicate(Date);
    install();
    expect(Date).not.toBe(RealDate);
    const all = [before, predicate(Date), predicate(RealDate), predicate(like(new Date()))];
    expect(all.map(verdicts)).toEqual(all.map(() => AS_EVER));
    expect(explain(0, Date)[0].expected).toBe("a valid Date");
    vi.useRealTimers();
    expect(all.map(verdicts)).toEqual(all.map(() => AS_EVER));
  });

  test("written under them, and read after", () => {
    vi.useFakeTimers();
    const FakeDate = Date;
    vi.useRealTimers();
    expect(verdicts(predicate(FakeDate))).toEqual(AS_EVER);
  });

  test("a subclass still means its instances", () => {
    class Day extends Date {}
    vi.useFakeTimers();
    class Night extends Date {}
    expect([is(real, Day), is(new Day(), Day)]).toEqual([false, true]);
    expect(explain(0, Night)[0].expected).toBe("an instance of Night");
  });

  test("future and past follow the fake clock", () => {
    vi.useFakeTimers({ now: 1000 });
    expect([is(new Date(2000), "future"), is(real, "past")]).toEqual([true, true]);
    vi.advanceTimersByTime(5000);
    expect(is(new Date(2000), "future")).toBe(false);
  });
});

describe("a global class with the spelling of a built-in name", () => {
  test.each([
    "Observable",
    "Collection",
    "Path",
    "Port",
    "Plain",
    "Json",
    "Iterable",
    "Generator",
    "Url",
    "Text",
  ])("%s means its instances", (name) => {
    const { [name]: Namesake } = { [name]: class {} };
    vi.stubGlobal(name, Namesake);
    for (const spec of [Namesake, like(new Namesake())]) {
      expect([new Namesake(), {}, [], new Map()].map((value) => is(value, spec))).toEqual([
        true,
        false,
        false,
        false,
      ]);
    }
  });

  test("every class of this platform that has a name still means that name", () => {
    const classes = Object.getOwnPropertyNames(globalThis)
      .filter((name) => builtins.has(name.toLowerCase()) && globalThis[name]?.prototype)
      .map((name) => globalThis[name]);
    const hidden = [async () => {}, function* () {}, async function* () {}].map(
      (sample) => sample.constructor,
    );
    expect(classes.length).toBeGreaterThan(40);
    for (const maker of [...classes, ...hidden, Object.getPrototypeOf(Int8Array)]) {
      expect(explain(null, maker)).toEqual(explain(null, maker.name));
    }
  });
});

describe("a prototype whose constructor is a getter", () => {
  const instanceWith = (get) => Object.create(Object.defineProperty({}, "constructor", { get }));

  test("gives its class name", () => {
    class User {}
    expect(typeOf(instanceWith(() => User))).toBe("User");
  });

  test("may throw", () => {
    const value = instanceWith(() => {
      throw new Error("refused");
    });
    expect([typeOf(value), is(value, "error | generator")]).toEqual(["object", false]);
  });
});
