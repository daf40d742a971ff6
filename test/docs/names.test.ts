import { expect, test } from "vitest";
import * as argward from "argward";
import * as predicates from "argward/is";
import { builtins } from "../../src/spec/names/builtins";
import { pages } from "./pages";

const page = (name) => pages.find(({ path }) => path === `docs/${name}.md`).text;
const codeSpans = (text) => [...text.matchAll(/`([^`\n]+)`/g)].map((match) => match[1]);
const predicateFor = (name) => Object.keys(predicates).find((key) => key.toLowerCase() === `is${name}`);

/** Each built-in type in the tables, as its spellings and the predicate that the page's rule gives it. */
const types = page("names")
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .flatMap((line) => {
    const [, first, accepts] = line.split("|");
    const [names, [irregular] = []] = first.split("(").map(codeSpans);
    return (accepts.startsWith(" each: ") ? names.map((name) => [name]) : [names]).map((spellings) => ({
      spellings,
      predicate: irregular ?? predicateFor(spellings[0]),
    }));
  });

test("the page of names has a row for every built-in name, and for no other", () => {
  expect(types.flatMap(({ spellings }) => spellings).sort()).toEqual([...builtins.keys()].sort());
});

test("each row leads to the predicate that its spellings use", () => {
  for (const { spellings, predicate } of types) {
    for (const name of spellings) expect(predicates[predicate], name).toBe(builtins.get(name).test);
  }
});

test("the reference of the API names every export", () => {
  const named = codeSpans(page("api")).map((span) => span.match(/\w+/)?.[0]);
  expect(Object.keys(argward).filter((name) => !named.includes(name))).toEqual([]);
});
