import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { explain, guard, is, kindsOf } from "argward";
import * as predicates from "argward/is";
import { builtins } from "../../src/spec/names/builtins";
import { SAMPLES } from "./samples";
import { PREDICATES, SPELLINGS, words } from "./vocabulary";

const titlesWhere = (holds) => SAMPLES.filter(holds).map(({ title }) => title);
const accepted = (holds) => titlesWhere(({ value }) => holds(value));
const samplesOf = (name) => titlesWhere(({ names }) => names.has(name));

describe.each(SPELLINGS.map((spellings) => [spellings[0], spellings]))("%s", (name, spellings) => {
  const own = samplesOf(name);

  test.each(spellings)("as %s, it accepts its samples and refuses all others", (spelling) => {
    expect(accepted((value) => is(value, spelling))).toEqual(own);
    expect(accepted((value) => is(value, spelling.toUpperCase()))).toEqual(own);
  });

  test("argward/is agrees", () => {
    expect(accepted(predicates[PREDICATES.get(name)])).toEqual(own);
  });

  test("a guard and explain() agree", () => {
    let refusals = 0;
    const guarded = guard(() => {}, { args: [name], mode: "report", report: () => refusals++ });
    const isLetThrough = (value) => {
      refusals = 0;
      guarded(value);
      return refusals === 0;
    };
    expect(accepted(isLetThrough)).toEqual(own);
    expect(accepted((value) => explain(value, name).length === 0)).toEqual(own);
  });
});

test("the table of names is the vocabulary", () => {
  expect([...builtins.keys()].sort()).toEqual(SPELLINGS.flat().sort());
});

test("argward/is exports one predicate for each name, and nothing else", () => {
  expect(Object.keys(predicates).sort()).toEqual(SPELLINGS.map(([name]) => PREDICATES.get(name)).sort());
});

test("every name has a sample, but for those that Node 20 cannot make", () => {
  const unsampled = SPELLINGS.map(([name]) => name).filter((name) => !samplesOf(name).length);
  expect(unsampled).toEqual(["never", "float16array", "htmlelement"]);
});

test("kindsOf() lists the names and aliases of each sample", () => {
  for (const { title, value, names } of SAMPLES) {
    const expected = SPELLINGS.filter(([name]) => names.has(name)).flat();
    expect(kindsOf(value).sort(), title).toEqual(expected.sort());
  }
});

describe("a built-in constructor means the type of its name", () => {
  test.each(
    words(`String Number Boolean BigInt Symbol Function Object Array Date RegExp Map Set WeakMap WeakSet WeakRef
      FinalizationRegistry Promise Error EvalError RangeError ReferenceError SyntaxError TypeError URIError
      AggregateError ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray Int16Array
      Uint16Array Int32Array Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array`),
  )("%s, of this realm or another", (name) => {
    for (const maker of [globalThis[name], runInNewContext(name)]) {
      expect(accepted((value) => is(value, maker))).toEqual(samplesOf(name.toLowerCase()));
    }
  });

  test.each(words("Buffer URL URLSearchParams FormData Blob File AbortSignal"))("%s", (name) => {
    expect(accepted((value) => is(value, globalThis[name]))).toEqual(samplesOf(name.toLowerCase()));
  });

  test("one that has no name of ours still passes across realms", () => {
    expect(is(runInNewContext("new Intl.Collator()"), Intl.Collator)).toBe(true);
    expect(is(new Intl.NumberFormat(), Intl.Collator)).toBe(false);
  });

  test("a user's class that shares such a name means instanceof", () => {
    const Lookalike = class Map {};
    expect(is(new Lookalike(), Lookalike)).toBe(true);
    expect(is(new Map(), Lookalike)).toBe(false);
  });
});

test("a phrase accepts each sample that has all its names, and is never taken for a forgotten |", () => {
  for (const { title, value, names } of SAMPLES) {
    expect(is(value, [...names].join(" ")), title).toBe(true);
  }
});
