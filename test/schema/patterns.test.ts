import fc from "fast-check";
import { expect, test } from "vitest";
import { toJsonSchema } from "argward/schema";
import { patternOf } from "../../src/schema/convert/regexp";
import { settings } from "../properties/settings";

test.each([
  [String.raw`^\d\-\d$`, "", String.raw`^\d-\d$`],
  [String.raw`[\w-.]`, "g", String.raw`[\w\-.]`],
  [String.raw`\p{L}`, "", String.raw`p\{L\}`],
  [String.raw`\p{L}`, "u", String.raw`\p{L}`],
  ["a.[.]", "s", String.raw`a[\w\W][.]`],
  ["a|b", "y", "^(?:a|b)"],
])("/%s/%s is the pattern %s", (source, flags, pattern) => {
  expect(toJsonSchema(new RegExp(source, flags)).pattern).toBe(pattern);
});

test.each([[/^abc$/i], [/^a/m], [new RegExp("[a--b]", "v")], [/😀+/], [new RegExp("\\1")]])(
  "%s is a SpecError",
  (spec) => {
    expect(() => toJsonSchema(spec)).toThrow(`cannot say that value must be a string matching ${spec}`);
  },
);

test.each([[/^\p{L}+$/u], [/\u{61}/u], [/😀+/u]])("%s is not for OpenAPI 3.0, which has no u", (spec) => {
  expect(toJsonSchema(spec).pattern).toBe(spec.source);
  expect(() => toJsonSchema(spec, { target: "openapi-3.0" })).toThrow('OpenAPI 3.0 has no flag "u"');
  expect(toJsonSchema(/^\\p$/u, { target: "openapi-3.0" }).pattern).toBe("^\\\\p$");
});

test("a pattern matches under u what its regular expression matches without it", () => {
  const pieces =
    String.raw`a b p u k c 1 , - - . ^ $ * ? | { } ] {1} {1,} (a) (?:b|-) \1 \- \a \p \u \x \x61 \u0062 \cJ \c \k \w \d \b \\ \] \/ \_`.split(
      " ",
    );
  const run = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(""));
  const source = fc
    .tuple(run, fc.constantFrom("", "^"), run, fc.boolean())
    .map(([before, not, members, hasClass]) => before + (hasClass ? `[${not}${members}]` : members));
  const letters = [..."abpukcx1,-.^{}]\\/_\n\b"];
  const texts = ["", ...letters, ...letters.flatMap((first) => letters.map((second) => first + second))];
  let converted = 0;
  for (const [text, flags] of fc.sample(fc.tuple(source, fc.constantFrom("", "s", "y")), {
    ...settings,
    numRuns: 5 * settings.numRuns,
  })) {
    let original;
    try {
      original = new RegExp(text, flags);
    } catch {
      continue;
    }
    const pattern = patternOf(original.source, flags);
    if (pattern === undefined) continue;
    converted++;
    const strict = new RegExp(pattern, "u");
    const differing = texts.filter((each) => each.search(original) !== each.search(strict));
    expect(differing, `${original} as ${pattern}`).toEqual([]);
  }
  expect(converted).toBeGreaterThan(2 * settings.numRuns);
});
