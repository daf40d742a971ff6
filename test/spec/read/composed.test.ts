import { describe, expect, test } from "vitest";
import { enumOf, exact, is, optional, OTHERS, predicate, SpecError } from "argward";

describe("a combinator that is spread into a shape", () => {
  const user = exact({ id: "int" });

  test.each([
    { ...user, token: "string" },
    { token: "string", ...optional("int") },
    { ...user, [OTHERS]: "string" },
    { ...user, [Symbol("key")]: "string" },
    { ...user, ...exact({ tag: "string" }) },
    { ...predicate({ id: "int" }), token: "string" },
  ])("is a SpecError beside anything else", (spec) => {
    expect(() => is({ id: 1 }, spec)).toThrow(SpecError);
    expect(() => is({ id: 1 }, { inner: spec })).toThrow("cannot be spread");
  });

  test.each([{ ...user }, { ...predicate(user) }])("means what it did on its own", (spec) => {
    expect([is({ id: 1 }, spec), is({ id: 1, tag: "a" }, spec)]).toEqual([true, false]);
  });
});

/* eslint-disable @typescript-eslint/no-namespace */
enum Tone {
  Low = "low",
}
namespace Tone {
  export const parse = () => Tone.Low;
  export const all = [Tone.Low];
}
enum Size {
  Small,
  Large,
}
namespace Size {
  export const count = 2;
  export const all = [Size.Small, Size.Large];
}

test("enumOf leaves out what a namespace adds to an enum", () => {
  expect(["low", Tone.parse, Tone.all].map((value) => is(value, enumOf(Tone)))).toEqual([true, false, false]);
  expect([1, Size.count, Size.all].map((value) => is(value, enumOf(Size)))).toEqual([true, false, false]);
});

test("enumOf takes a constant object of classes or functions", () => {
  const kinds = { map: Map, parse: JSON.parse, none: null };
  expect([Map, JSON.parse, null, Set].map((value) => is(value, enumOf(kinds)))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
