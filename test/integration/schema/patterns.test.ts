import { execFileSync } from "node:child_process";
import { WrappedRE2 } from "re2-wasm/build/wasm/re2.js";
import { expect, test } from "vitest";
import { is } from "argward";
import { toJsonSchema } from "argward/schema";
import { SPELLINGS } from "../../is/vocabulary";
import { generated } from "./generated";
import { createRandom } from "./random";

const TEMPLATES = {
  Order: "`ord_${string}`",
  Path: "`${string}:${string}]${string}--${string}`",
  Pixels: "`${number}px`",
  Big: "`\\\\d${bigint}`",
  Upper: "`a${Uppercase<string>}`",
  Lower: "Lowercase<string>",
  Capital: "`a${Capitalize<string>}`",
  Small: "Uncapitalize<string>",
};
const WITH_CASES = ["Upper", "Lower", "Capital", "Small"];

const types = Object.entries(TEMPLATES).map(([name, type]) => `export type ${name} = ${type};`);
const specs = await generated("patterns", {
  "source.ts": `${types.join("\n")}
    export type Keyed = { [key: \`x-\${string}\`]: number; [key: number]: string };
    export type Numbered = Record<number, string>;
    export type Besides = Record<number, string> | number[] | null;`,
});

const { pick, below } = createRandom(3);
const PIECES = [..."aAéÉ:]-1.e \n\u00a0\u2003\u0085٣", "ord_", "px", "--", "\\d", "0x"];
const TEXTS = [
  ...["ord_", "a:b]c--d", "1px", "\\d1", "aB", "a@b.c", "1.2.3", "::1", "a.b", "a/b", "https://a.b"].flatMap(
    (seed) => [
      seed,
      ...PIECES.flatMap((piece) => [seed + piece, piece + seed, seed[0] + piece + seed.slice(1)]),
    ],
  ),
  ...Array.from({ length: 300 }, () => Array.from({ length: below(5) }, () => pick(PIECES)).join("")),
];

const patterns = new Set();
const all = [
  ...SPELLINGS.map(([name]) => name),
  ...Object.values(specs),
  "Numeral<int>",
  "{ a: int, [key: lower]: string, [key: 'a/b' | 'c.']: int }",
  "{ [key: lower]: string, [key: 'a/b' | 'c.']: int }",
  /^a.b$/s,
];
for (const spec of all) {
  JSON.stringify(toJsonSchema(spec, { unrepresentable: "any" }), (key, part) => {
    if (key === "pattern") patterns.add(part);
    if (key === "patternProperties") for (const pattern of Object.keys(part)) patterns.add(pattern);
    return part;
  });
}

/** Google's own build. The class that its package exports would first translate JavaScript's syntax. */
const re2 = (pattern) => new WrappedRE2(pattern, false, false, false);

const matchedBy = (matches) => TEXTS.filter(matches);
const inJavaScript = (pattern, flags = "u") => matchedBy((text) => new RegExp(pattern, flags).test(text));

test("RE2 compiles each of our patterns, and matches what JavaScript does with u and without", () => {
  expect(patterns.size).toBeGreaterThan(45);
  for (const pattern of patterns) {
    const compiled = re2(pattern);
    expect(compiled.error(), pattern).toBe("");
    expect(
      matchedBy((text) => compiled.match(text, 0, false).index >= 0),
      pattern,
    ).toEqual(inJavaScript(pattern));
    expect(inJavaScript(pattern, ""), pattern).toEqual(inJavaScript(pattern));
    expect(pattern.replaceAll("\\\\", "")).not.toMatch(/\\[dsp]/i);
  }
  expect(re2("^(?!a)").error()).not.toBe("");
});

test("so does Python, but that its $ also matches before a last line break", () => {
  const script = `import json, re, sys
patterns, texts = json.loads(sys.stdin.buffer.read())
print(json.dumps([[text for text in texts if re.search(pattern, text)] for pattern in patterns]))`;
  const isCompared = (text) => !text.endsWith("\n");
  const input = JSON.stringify([[...patterns], TEXTS.filter(isCompared)]);
  expect(JSON.parse(execFileSync("python3", ["-W", "error", "-c", script], { input }))).toEqual(
    [...patterns].map((pattern) => inJavaScript(pattern).filter(isCompared)),
  );
});

test.each(Object.entries(TEMPLATES))("the pattern of %s, which is %s, agrees with its spec", (name) => {
  const matched = inJavaScript(toJsonSchema(specs[name]).pattern);
  const passed = matchedBy((text) => is(text, specs[name]));
  expect(passed.length).toBeGreaterThan(0);
  // Those with letter cases know only ASCII's.
  const isCompared = (text) => !WITH_CASES.includes(name) || passed.includes(text) || !/[éÉ]/.test(text);
  expect(matched.filter(isCompared)).toEqual(passed);
});

test("a generated Record<number, T> is described as an object", () => {
  expect(toJsonSchema(specs.Numbered)).toMatchObject({ type: "object" });
  expect(
    toJsonSchema(specs.Besides)
      .anyOf.map(({ type, items }) => [type, items?.type])
      .sort(),
  ).toEqual([
    ["array", "number"],
    ["null", undefined],
    ["object", undefined],
  ]);
});
