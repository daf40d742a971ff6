import fc from "fast-check";
import { expect, test } from "vitest";
import { explain, guard, SpecError } from "argward";
import { createNames } from "../../src/spec/names/lookup";
import { readValue } from "../../src/spec/read/read";
import { COMMA, model, textOf, withModel } from "./models";
import { settings } from "./settings";

const FRAGMENTS =
  `string int any promise Map Record Array non- readonly + - ? ! | & , ; : ... . ( ) [ ] { } < > ' " \\
  1 -1 1.5 1n 1e999 0x 'a' "\\u{110000}" '\\x' __proto__ constructor /* */ // \` $ é 😀 \ud800 \0`.split(
    /\s+/,
  );
const fragment = fc.constantFrom(...FRAGMENTS, " ", "\n", "\u2028");

const mutated = fc.tuple(model, fc.nat(), fc.nat(3), fragment).map(([drawn, at, length, inserted]) => {
  const text = textOf(drawn);
  return text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + length);
});

test("any string gives a working guard or a SpecError that points at the fault", () => {
  const strings = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(fragment).map((parts) => parts.join("")),
    mutated,
  );
  fc.assert(
    fc.property(strings, fc.anything({ maxDepth: 1 }), (text, value) => {
      let guarded;
      try {
        guarded = guard(() => "ran", { args: [text], mode: "report", report: () => {} });
      } catch (error) {
        expect(error).toBeInstanceOf(SpecError);
        expect(error.message).toMatch(/^.+\n {2}.*\n {2,}\^$/);
        return;
      }
      expect(guarded(value)).toBe("ran");
    }),
    { ...settings, numRuns: settings.numRuns * 10 },
  );
});

function restyled({ tokens }, choices) {
  const choose = (options) => options[choices.next().value % options.length];
  const isWord = (token) => typeof token === "string" && /^\w/.test(token);
  const written = tokens.map((token, at) => {
    if (token === COMMA) return choose(["", ","]);
    const text = token.verbatim ?? choose([token, token.toUpperCase(), token.toLowerCase()]);
    const gaps = [" ", "\n", "\r\n\t", "\u00a0", "\u2028"];
    return choose(isWord(token) && isWord(tokens[at - 1]) ? gaps : ["", ...gaps]) + text;
  });
  return written.join("") + choose(["", "\n"]);
}

test("letter case, white space and trailing commas change nothing", () => {
  const treeOf = (text) =>
    JSON.stringify(readValue(text, createNames()), (key, part) =>
      key === "uses" ? 0 : typeof part === "bigint" ? `${part}` : part,
    );
  fc.assert(
    fc.property(
      withModel(({ good, bad }) => bad?.map(({ value }) => value) ?? good),
      fc.infiniteStream(fc.nat(59)),
      ([drawn, value], choices) => {
        const text = restyled(drawn, choices);
        expect(treeOf(text)).toBe(treeOf(textOf(drawn)));
        expect(explain(value, text)).toEqual(explain(value, textOf(drawn)));
      },
    ),
    settings,
  );
});
