import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assert, exact, explain, guard, is } from "argward";
import { nearest } from "../../src/errors/text/suggest";
import { SAMPLES } from "../is/samples";
import { SPELLINGS } from "../is/vocabulary";
import { thrown } from "../support/thrown";
import { withModel } from "./models";
import { settings } from "./settings";

const NAMES = SPELLINGS.map(([name]) => name);

const kindIn = (words) => words.replace(/^an? |^valid |instance of /g, "").toLowerCase();
const sameWords = (issues) =>
  issues.filter(({ expected, received }) => kindIn(expected) === kindIn(received));

test("no name is refused in the words that it asks with", () => {
  const lookAlikes = SAMPLES.flatMap(({ value }) =>
    Object(value) === value ? [Object.create(Object.getPrototypeOf(value)), new Proxy(value, {})] : [],
  );
  const values = [...SAMPLES.map(({ value }) => value), ...lookAlikes];
  // A look-alike of a platform class may throw when it is tested.
  const issuesOf = (value, name) => {
    try {
      is(value, name);
    } catch {
      return [];
    }
    return explain(value, name);
  };
  const issues = NAMES.flatMap((name) => values.flatMap((value) => issuesOf(value, name)));
  expect(issues.length).toBeGreaterThan(10_000);
  expect(sameWords(issues)).toEqual([]);
});

const TEXT = "hunter2hunter2";
const NUMBER = 867530912345;
const secret = fc.constantFrom(
  ...[
    TEXT,
    TEXT.toUpperCase(),
    ` ${TEXT}`,
    `${TEXT}@example.com `,
    `{"${TEXT}":1}`,
    `${NUMBER}`,
    Symbol(TEXT),
  ],
  ...[
    NUMBER,
    -NUMBER,
    NUMBER + 0.5,
    BigInt(NUMBER),
    new Date(NUMBER),
    new Error(TEXT),
    Promise.resolve(TEXT),
  ],
  ...[`2024-01-01 10:20:30.${NUMBER}`, `00000000-0000-0000-0000-${NUMBER}`],
);

/** `value`, with `planted` in the place of the parts that `isChosen` picks. */
function plant(value, planted, isChosen) {
  if (isChosen()) return planted;
  const inner = (part) => plant(part, planted, isChosen);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Set) return new Set([...value].map(inner));
  if (value instanceof Map) return new Map([...value].map(([key, part]) => [key, inner(part)]));
  if (!is(value, "plain")) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part)]));
}

function expectSound(spec, value) {
  for (const error of [
    thrown(() => assert(value, spec)),
    thrown(() => guard((given) => given, [spec])(value)),
  ]) {
    const json = JSON.stringify(error);
    const all = [error.stack, json, inspect(error, { depth: null, showHidden: true })].join().toLowerCase();
    expect([all.includes(TEXT), all.includes(`${NUMBER}`)], error.message).toEqual([false, false]);
    expect(sameWords(error.issues)).toEqual([]);
    expect(JSON.parse(json).issues.map(({ rule }) => rule.name && rule)).toStrictEqual(
      error.issues.map(({ rule }) => rule),
    );
  }
}

test("a secret anywhere in a value is in no part of its error, whose two sides differ", () => {
  const choices = fc.infiniteStream(fc.nat(2));
  fc.assert(
    fc.property(
      withModel(({ good }) => good),
      secret,
      choices,
      ([{ spec, fits }, good], planted, picks) => {
        const value = plant(good, planted, () => picks.next().value === 0);
        fc.pre(!fits(value));
        expectSound(spec, value);
      },
    ),
    settings,
  );
});

test("nor does a name that says how the secret misses show it", () => {
  fc.assert(
    fc.property(fc.constantFrom(...NAMES), secret, (name, value) => {
      fc.pre(!is(value, name));
      expectSound(name, value);
    }),
    settings,
  );
});

test("whatever the keys hold, a message has at most one line for each issue, and stays within its limit", () => {
  const unit = fc.oneof(
    fc.constantFrom(...'\n\r\u2028\u2029\u0085\u001b\u202e"\\a_'),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const key = fc
    .tuple(fc.string({ unit }), fc.constantFrom(1, 1, 500))
    .map(([text, times]) => text.repeat(times));
  fc.assert(
    fc.property(fc.array(key, { minLength: 1, maxLength: 25 }), fc.nat(3), (keys, which) => {
      const each = (part, suffix = "") => Object.fromEntries(keys.map((name) => [name + suffix, part]));
      const spec = [
        exact(each("int", "s")),
        { nested: each("int") },
        "Record<string, Record<int, int>>",
        "json",
      ][which];
      const { message, issues } = thrown(() => assert(each(each(undefined)), spec));
      expect(message.length).toBeLessThanOrEqual(4000);
      expect(message.split("\n").length).toBeLessThanOrEqual(issues.length);
      expect(message).not.toMatch(/(?!\n)[\p{Cc}\u2028-\u202e]/u);
    }),
    settings,
  );
});

/** How many insertions, removals, replacements and swaps of neighbours turn `a` into `b`, up to 2. */
function slips(a, b) {
  if (a === b) return 0;
  const edits = [...`${a} `].flatMap((_, at) => {
    const [head, tail] = [a.slice(0, at), a.slice(at)];
    const swapped = head + tail.charAt(1) + tail.charAt(0) + tail.slice(2);
    return [
      head + tail.slice(1),
      swapped,
      ...[...b].flatMap((char) => [head + char + tail, head + char + tail.slice(1)]),
    ];
  });
  return edits.includes(b) ? 1 : 2;
}

test("a word is offered only if it is one slip away, apart from case and separators", () => {
  const word = fc.string({ unit: fc.constantFrom(..."abB_"), minLength: 1, maxLength: 6 });
  const plain = (text) => text[0].toLowerCase() + text.slice(1).toLowerCase().replaceAll("_", "");
  let offered = 0;
  fc.assert(
    fc.property(word, fc.array(word, { minLength: 5 }), (given, candidates) => {
      const distances = candidates.map((candidate) => slips(plain(given), plain(candidate)));
      const found = nearest(given, candidates);
      if (found === undefined) return !distances.includes(0);
      offered++;
      return slips(plain(given), plain(found)) === Math.min(1, ...distances);
    }),
    settings,
  );
  expect(offered).toBeGreaterThan(settings.numRuns / 10);
});
