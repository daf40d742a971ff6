import * as a from "argward";
import { createDice } from "../../support/dice";

// Seeded random specs. Each comes with a maker of values that are likely to fit it, so that both verdicts are common.

const KEYS = ["a", "b", "c", "Big", "x-y", "1", "constructor"];
const STRINGS = [
  "",
  "a",
  "b",
  "ab",
  "abc",
  "Big",
  "x-y",
  "1",
  "12",
  " ",
  "true",
  "a@b.c",
  "2024-02-29",
  "/a",
  "é",
];
const NUMBERS = [0, 1, -1, 2, 3, 4, 5, 6, 0.5, -1.5, 255, 256, 2 ** 31, 2 ** 53];
const SCALARS = [...STRINGS, ...NUMBERS, true, false, null, null];

const NAMES =
  `any unknown never undefined null nullish defined assigned boolean true false truthy falsy string string
  codepoints object primitive scalar propertykey number anynumber int int safeinteger positive negative +int -number zero
  one even odd uint8 int32 alphabetic numeric hex lower camel pascal kebab blank booleanstring isodate email path absolute
  relative objectlike array arraylike iterable empty json plain`.split(/\s+/);
const BOUNDED = [
  "string",
  "codepoints",
  "int",
  "number",
  "array",
  "plain",
  "any",
  "lower",
  "(string | int)",
  "string?",
];
const BOUNDS = ["{1,}", "{,2}", "{2}", "{1,3}", "{>0,<3}", "{>1,}", "+"];
const BEYOND = [Date, "bigint", "function", "Map<string, int>", { getTime: "function" }, a.oneOf(NaN, 1n)];
const PATTERNS = [/^a/, /b$/g, /^\d\-?\d$/, /[\w-.]{2}/, /b/y, /^.$/su, /^B/i, /^B/i]; // eslint-disable-line no-useless-escape
const KEY_SPECS = ["string", "lower", "pascal", "'a' | 'b'", "string{2,}", "!'a'", "1 | 'a'"];

export function createRandom(seed: number) {
  const { below, pick, some } = createDice(seed);

  function json(depth = 2) {
    const roll = depth ? below(6) : 0;
    if (roll === 4) return some(3, () => json(depth - 1));
    return roll === 5 ? Object.fromEntries(some(3, () => [pick(KEYS), json(depth - 1)])) : pick(SCALARS);
  }

  /** A spec with no parts. Its values are found by trial. */
  function simple(spec, text = String(spec)) {
    const fits = a.predicate(spec);
    return { spec, text, value: () => Array.from({ length: 12 }, () => json(1)).find(fits) ?? null };
  }
  const valueOf = (part) => (below(12) ? part.value() : json(1));
  const call = (name, parts, value, ...more) => ({
    spec: a[name](...parts.map(({ spec }) => spec), ...more),
    text: `${name}(${[...parts.map(({ text }) => text), ...more.map((each) => JSON.stringify(each))].join(", ")})`,
    value,
  });
  /** A spec string in which the names `p0`, `p1` and so on stand for `parts`, and `self` for the whole. */
  function written(text, parts, value) {
    const types = Object.fromEntries(parts.map(({ spec }, at) => [`p${at}`, spec]));
    return {
      spec: a.createGuards({ types: { ...types, self: text } }).predicate("self"),
      text: `"${text}" of (${parts.map((part) => part.text).join(", ")})`,
      value,
    };
  }

  function leaf() {
    const roll = below(10);
    if (roll < 5) return simple(pick(NAMES));
    if (roll < 7) return simple(pick(BOUNDED) + pick(BOUNDS));
    if (roll === 7) return simple(pick(PATTERNS));
    const values = [pick(SCALARS), ...some(3, () => pick(SCALARS))];
    const flags = [1, pick([2, 4]), pick([4, 256, 1 << 31])];
    return pick([
      { spec: a.oneOf(...values), text: `oneOf(${JSON.stringify(values)})`, value: () => pick(values) },
      { spec: a.oneOf(...values), text: `oneOf(${JSON.stringify(values)})`, value: () => pick(values) },
      simple(a.multipleOf(flags[1]), `multipleOf(${flags[1]})`),
      simple(a.multipleOf(0.5), "multipleOf(0.5)"),
      simple(a.enumOf({ A: flags[0], B: flags[1], C: flags[2] }, { flags: true }), `flags(${flags})`),
    ]);
  }

  function shape(part) {
    const fields = [...new Map(some(3, () => [pick(KEYS), part()]))];
    return {
      spec: Object.fromEntries(fields.map(([key, field]) => [key, field.spec])),
      text: `{ ${fields.map(([key, field]) => `${key}: ${field.text}`).join(", ")} }`,
      value: () =>
        Object.fromEntries([
          ...(below(4) ? [] : [[pick(KEYS), json(1)]]),
          ...fields.filter(() => below(10)).map(([key, field]) => [key, valueOf(field)]),
        ]),
    };
  }

  function build(depth) {
    if (!depth || !below(6)) return leaf();
    const part = () => build(depth - 1);
    const [p, q] = [part(), part()];
    const eitherValue = () => pick([p, q]).value();
    const items = () => some(3, () => valueOf(p));
    const entries = () => Object.fromEntries(some(3, () => [pick(KEYS), valueOf(pick([p, p, q]))]));
    const row = () => [valueOf(p), ...some(3, () => valueOf(q))];
    const tree = (left = 2) => ({ a: valueOf(p), b: left ? some(2, () => tree(left - 1)) : [] });
    const [one, other] = [shape(part), shape(part)];
    const joined = () => ({ ...one.value(), ...other.value() });
    const makers = [
      () => one,
      () => call("optional", [p], p.value),
      () => call("nullable", [p], p.value),
      () => call("not", [p], pick([p.value, json])),
      () => call("anyOf", [p, q], eitherValue),
      () => call("anyOf", [p, simple(pick(BEYOND), "beyond")], p.value),
      () => call("allOf", [p, q], eitherValue),
      () => call("allOf", [one, other], joined),
      () => call("allOf", [call("anyOf", [one, p]), call("exact", [other])], joined),
      () => call("annotate", [p], p.value, { description: "Words." }),
      () => call("exact", [one], one.value, { deep: !below(2) }),
      () => call("partial", [one], one.value),
      () => call("extend", [one, other], joined),
      () => call("tuple", [p, q], () => [valueOf(p), valueOf(q)]),
      () => call("recordOf", [simple(pick(KEY_SPECS)), p], entries),
      () => written(`p0[]${pick(["", "", ...BOUNDS])}`, [p], items),
      () =>
        written(
          pick([
            "[p0, ...p1[]]",
            "[p0?, p1?]",
            "[p0, ...p1[]{1,2}]",
            "[p0, ...[p1, p1?]]",
            "[p0, ...(p1[] | [p0])]",
            "[p0, p1?] & p1[]",
          ]),
          [p, q],
          row,
        ),
      () =>
        written(`{ a?: p1, [key: ${pick(KEY_SPECS)}]: p0 }${pick(["", "", "+", "{,2}"])}`, [p, q], entries),
      () =>
        written(
          `{ b?: p1, [k: lower]: p0, [k: ${pick(["string", "hex", "'1' | 'c'"])}]: p1 }`,
          [p, q],
          entries,
        ),
      () => written("Record<lower, p0> & { a?: p1 }", [p, q], entries),
      () =>
        written(
          pick([
            "{ a: p0, b?: self[] }",
            "{ a: p0, b: (self | null)[] }",
            "{ a: p0, b: (self & { a: assigned })[] }",
          ]),
          [p],
          tree,
        ),
      () => {
        const spec = { a: p.spec, b: [a.lazy(() => spec)] };
        return { spec, text: `lazy tree of ${p.text}`, value: tree };
      },
    ];
    return pick(makers)();
  }

  /** Some random specs are faulty, as `int+` is. */
  function spec() {
    for (;;) {
      try {
        const made = build(1 + below(3));
        a.is(made.value(), made.spec);
        return made;
      } catch (error) {
        if (!(error instanceof a.SpecError)) throw error;
      }
    }
  }

  return { spec, json, below, pick };
}
