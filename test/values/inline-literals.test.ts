import fc from "fast-check";
import { expect, test } from "vitest";
import * as argward from "argward";
import { createGuards, exact, is, oneOf, OTHERS, SpecError } from "argward";
import { createNames } from "../../src/spec/names/lookup";
import { readOnce } from "../../src/spec/read/literal-cache";
import { readValue } from "../../src/spec/read/read";
import { settings } from "../properties/settings";

test("equal literals share one tree", () => {
  const names = createNames();
  const write = () => ({
    id: "int",
    tags: ["string"],
    at: [Date, null],
    role: argward.optional(exact({ name: oneOf(1, 2), code: /a/i })),
  });
  const [, second, third] = [1, 2, 3].map(() => readOnce(write(), names));
  expect(third).toBe(second);
});

test("a literal gets the tree that it would get alone, whatever was read before it", () => {
  const SYMBOL = Symbol("a");
  // Few parts, so that many literals differ only in their order or their brackets.
  const keys = fc.constantFrom("a", "int", "1", SYMBOL, OTHERS);
  const { allOf, annotate, anyOf, extend, instanceOf, multipleOf, named, omit, pick, recordOf, where } =
    argward;
  const ofOne = [
    ...["optional", "nullable", "not", "tuple", "rest", "setOf", "partial", "anyOf", "allOf"].map(
      (name) => argward[name],
    ),
    exact,
    (spec) => exact(spec, { deep: true }),
    (spec) => ({ ...exact(spec), a: "int" }),
    ...["a", "int"].flatMap((word) => [
      (spec) => named(word, spec),
      (spec) => pick(spec, word),
      (spec) => omit(spec, word),
      (spec) => annotate(spec, { message: word }),
      (spec) => annotate(spec, { description: word }),
    ]),
  ];
  const ofTwo = [anyOf, allOf, extend, recordOf, argward.mapOf, argward.tuple];
  const kept = ["int", "string", "1", 1, -1, 0.25, null, undefined, Date, oneOf("a"), /a/, argward.optional];
  const leaves = [
    ...kept.map((spec) => () => spec),
    ...[[1], ["1"], [-1], [1, "a"], [0.5], [{}], [["a"]]].map((values) => () => oneOf(...values)),
    ...["a", "b"].flatMap((text) => [
      () => RegExp(text),
      () => RegExp(text, "i"),
      () => where(Boolean, text),
    ]),
    ...[1, 2].map((step) => () => multipleOf(step)),
    ...[true, false].map((direct) => () => instanceOf(Date, { direct })),
  ];
  const { spec } = fc.letrec((tie) => ({
    spec: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves).map((make) => make()),
      fc.array(tie("spec"), { maxLength: 2 }),
      fc.array(fc.tuple(keys, tie("spec")), { maxLength: 2 }).map(Object.fromEntries),
      fc.tuple(fc.constantFrom(...ofOne), tie("spec")).map(([make, inner]) => make(inner)),
      fc.tuple(fc.constantFrom(...ofTwo), tie("spec"), tie("spec")).map(([make, ...inner]) => make(...inner)),
    ),
  }));
  const outcome = (read) => {
    try {
      return JSON.stringify(read(), (_, part) => (typeof part === "symbol" ? String(part) : part));
    } catch (error) {
      expect(error).toBeInstanceOf(SpecError);
      return error.message;
    }
  };
  const names = createNames();
  fc.assert(
    fc.property(fc.array(spec, { minLength: 10 }), (specs) => {
      for (const each of specs)
        expect(outcome(() => readOnce(each, names))).toBe(outcome(() => readValue(each, createNames())));
    }),
    settings,
  );
});

test("a key counts though it is a symbol or not enumerable", () => {
  const [symbol, twin] = [Symbol("key"), Symbol("key")];
  const value = { id: 1, [symbol]: 1 };
  for (let round = 0; round < 3; round++) {
    expect(is(value, { id: "int" })).toBe(true);
    expect(is(value, { id: "int", [symbol]: "int" })).toBe(true);
    expect(is(value, { id: "int", [twin]: "int" })).toBe(false);
    expect(is(value, Object.defineProperty({ id: "int" }, "hidden", { value: "int" }))).toBe(false);
  }
});

test("what only looks like a literal is not taken for one", () => {
  class Lookalike {
    id = "int";
  }
  const refusing = { version: 1, vendor: "test", validate: () => ({ issues: [{ message: "no" }] }) };
  for (let round = 0; round < 3; round++) {
    expect([is({ id: 1 }, { id: "int" }), is([1], ["int"])]).toEqual([true, true]);
    expect(() => is({ id: 1 }, new Lookalike())).toThrow(SpecError);
    expect(is([1], Object.assign(["int"], { "~standard": refusing }))).toBe(false);
    expect(is({ id: 1, more: 1 }, exact({ id: "int" }))).toBe(false);
  }
});

test("two instances keep their own names, for one literal object too", () => {
  const [numbers, strings] = ["int", "string"].map((spec) => {
    const guards = createGuards();
    guards.define("id", spec);
    return guards;
  });
  const kept = { id: "id" };
  for (let round = 0; round < 3; round++) {
    for (const write of [() => kept, () => ({ id: "id" }), () => "{ id: id }"])
      expect([numbers.is({ id: 1 }, write()), strings.is({ id: 1 }, write())]).toEqual([true, false]);
  }
});

test("a name that is defined again takes effect", () => {
  const { define, is } = createGuards();
  const kept = { id: "id" };
  const verdicts = () => [kept, { id: "id" }, { id: "id" }, "{ id: id }"].map((spec) => is({ id: 1 }, spec));
  define("id", "int");
  expect(verdicts()).toEqual([true, true, true, true]);
  define("id", "string");
  expect(verdicts()).toEqual([false, false, false, false]);
});

test("a change to a literal reaches neither it nor its equals, once it has been read", () => {
  const { is } = createGuards();
  const [first, second] = [{ id: "int" }, { id: "int" }];
  for (const spec of [first, second]) is({}, spec);
  first.id = second.id = "string";
  expect([first, second, { id: "int" }].map((spec) => is({ id: 1 }, spec))).toEqual([true, true, true]);
  expect(is({ id: 1 }, { ...first })).toBe(false);
});

test("a getter that changes its answer cannot spoil the tree of another literal", () => {
  for (let steady = 1; steady < 5; steady++) {
    const { is } = createGuards();
    let reads = 0;
    is(
      {},
      {
        get id() {
          return reads++ < steady ? "int" : "string";
        },
      },
    );
    expect([is({ id: 1 }, { id: "int" }), is({ id: 1 }, { id: "string" })]).toEqual([true, false]);
  }
});

test("a literal is left as it was, and may be frozen", () => {
  const spec = { id: "int" };
  expect([spec, Object.freeze({ id: "int" })].map((each) => is({ id: 1 }, each))).toEqual([true, true]);
  expect(Reflect.ownKeys(spec)).toEqual(["id"]);
});

test("a literal that contains itself is a SpecError, and a very wide one is checked to its end", () => {
  const cyclic = {};
  cyclic.next = cyclic;
  const wide = (last) => ({ ...Array(600).fill("int?"), last });
  for (let round = 0; round < 2; round++) {
    expect(() => is({}, cyclic)).toThrow(SpecError);
    expect([is({ last: 1 }, wide("int")), is({ last: 1 }, wide("string"))]).toEqual([true, false]);
  }
});

test("very many literals push the first one out", () => {
  const names = createNames();
  const first = readOnce({ id: "int" }, names);
  for (let at = 0; at < 100; at++) readOnce({ [`key${at}`]: "int" }, names);
  expect(readOnce({ id: "int" }, names)).toBe(first);
  for (let at = 0; at < 3000; at++) readOnce({ [`key${at}`]: "int" }, names);
  expect(readOnce({ id: "int" }, names)).not.toBe(first);
});

test("oneOf tells equal objects apart", () => {
  const [first, second] = [{ id: 1 }, { id: 1 }];
  for (let round = 0; round < 3; round++)
    expect([is(first, oneOf(first)), is(first, oneOf(second))]).toEqual([true, false]);
});

test("an inline combinator sees its shape as it is now", () => {
  const shape = { id: "int" };
  expect([1, 2, 3].map(() => is({ id: 1 }, exact(shape)))).toEqual([true, true, true]);
  shape.id = "string";
  expect(is({ id: 1 }, exact(shape))).toBe(false);
});

test("a schema behind a proxy is not taken for an empty shape or a list", () => {
  const schema = {
    "~standard": { version: 1, vendor: "test", validate: () => ({ issues: [{ message: "no" }] }) },
  };
  const behind = (target) => new Proxy(target, { get: (_, key) => schema[key] ?? target[key] });
  for (let round = 0; round < 3; round++) {
    expect([is({}, {}), is([1], ["int"]), is({ part: {} }, { part: {} })]).toEqual([true, true, true]);
    expect([is({}, behind({})), is([1], behind(["int"])), is({ part: {} }, { part: behind({}) })]).toEqual([
      false,
      false,
      false,
    ]);
  }
});

test("a part that comes twice stays one part", () => {
  const shape = { id: "int" };
  expect(createGuards().is({ id: 1 }, exact(argward.anyOf(shape, shape)))).toBe(true);
});

test("large trees count towards the bound, though they spell little", () => {
  const names = createNames();
  const large = exact({ ...Array(2000).fill("int") });
  const first = readOnce({ id: "int" }, names);
  for (let at = 0; at < 20; at++) readOnce({ id: oneOf(at), large }, names);
  expect(readOnce({ id: "int" }, names)).not.toBe(first);
});
