import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as argward from "argward";
import * as predicates from "argward/is";
import { builtins } from "../../src/names/builtins";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");
const codeSpans = (text) => [...text.matchAll(/`([^`\n]+)`/g)].map((match) => match[1]);

/** The rows of the tables of built-in names, as their spellings and their predicate. */
const rows = page("specs")
  .split("\n## Built-in names\n")[1]
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line) => line.split("|"))
  .map((cells) => ({ spellings: codeSpans(cells[1]), predicate: codeSpans(cells.at(-2))[0] }));

test("the reference of specs has a row for every built-in name, and for no other", () => {
  expect(rows.flatMap(({ spellings }) => spellings).sort()).toEqual([...builtins.keys()].sort());
});

test("each row names the predicate that its spellings use", () => {
  for (const { spellings, predicate } of rows) {
    for (const name of spellings) expect(predicates[predicate], name).toBe(builtins.get(name).test);
  }
});

test("the reference of the API names every export", () => {
  const named = codeSpans(page("api")).map((span) => span.match(/\w+/)?.[0]);
  expect(Object.keys(argward).filter((name) => !named.includes(name))).toEqual([]);
});
