import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { freshCopy } from "../support/fresh-copy";
import { settings } from "./settings";

afterEach(() => vi.unstubAllGlobals());

const piece = fc.oneof(
  fc.constantFrom(..."'\"`\\/*;(){}[]$_.,=\n\r\u2028\0 é\u200da1", "${", "\\u0061"),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const around = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(""));
const marked = (mark) => fc.tuple(around, around).map(([before, after]) => before + mark + after);

const isIdentifier = (key) => [...key].every((letter) => /[\w$]/.test(letter)) && !/\d/.test(key[0]);

/** Puts `key` wherever a key may stand and `text` wherever other text may, and runs it all as generated code. */
function use(argward, key, text) {
  const { anyOf, exact, named, oneOf, param, recordOf, where } = argward;
  const { guard, predicate, signatures } = argward.createGuards();
  const [quotedKey, quotedText] = [JSON.stringify(key), JSON.stringify(text)];
  const good = { [key]: text };
  const specs = [
    named(text, { [key]: oneOf(text), [Symbol(text)]: "int?" }),
    exact({ [key]: where(() => true, text) }),
    anyOf({ [key]: oneOf(text) }, { [key]: oneOf(1), other: "int" }),
    recordOf(oneOf(key), oneOf(text)),
    `{ ${quotedKey}: ${quotedText} | 1 }`,
  ];
  for (const spec of specs) {
    expect([predicate(spec)(good), predicate(spec)(1)]).toEqual([true, false]);
    expect(guard((given) => given, { args: [spec], returns: spec, name: text })(good)).toBe(good);
  }
  expect(signatures({ [key]: param("string", { default: text }) })([]).values).toEqual(good);
}

test("no text enters generated code but a key that is a plain identifier", async () => {
  const { argward, sources } = await freshCopy();
  (await import("../../src/engine/run")).tuning.coldChecks = 0;
  fc.assert(
    fc.property(marked("KEY"), marked("TEXT"), (key, text) => {
      sources.length = 0;
      use(argward, key, text);
      const code = sources.join();
      expect(code).not.toContain("TEXT");
      expect(code.includes("KEY")).toBe(isIdentifier(key));
    }),
    settings,
  );
});

test("a key may be any word that generated code uses itself", async () => {
  const { argward, sources } = await freshCopy();
  (await import("../../src/engine/run")).tuning.coldChecks = 0;
  use(argward, "key", "text");
  const words = new Set([
    ...sources.join().match(/[a-z_$][\w$]*/gi),
    "__proto__",
    "constructor",
    "get",
    "async",
  ]);
  words.delete("other");
  expect(words).toContain("return");
  for (const word of words) use(argward, word, "text");
  expect((await import("../../src/engine/codegen/compile")).canGenerate()).toBe(true);
});
