// A compiled module of format 1, as its first generator wrote it, on today's library.
import { readFileSync } from "node:fs";
import * as compiled from "argward/compiled";
import { expect, test } from "vitest";
import { blame, root } from "../cli/support/project";
import { compile } from "../cli/support/tsc";
import { asLoan, checked, Library } from "./kept/library";
import * as specs from "./kept/specs.gen";

const ID = "00000000-0000-0000-0000-000000000000";
const book = { title: "", pages: 1, weight: NaN, shelf: "a-1", added: new Date(NaN), sequel: null };
const thin = { ...book, pages: 0 };
const catalogue = {
  byId: new Map([[ID, book]]),
  byTitle: { a: book },
  byYear: { 1999: book },
  favourites: new Set([book]),
  newest: [book],
  counts: { total: 1, poems: 1 },
  search: Object.assign(() => [], { limit: 1 }),
};

test("it compiles, and uses all that its format has", () => {
  expect(compile(`${root}test/compiled/kept`)).toEqual([]);
  const imported = readFileSync(`${root}test/compiled/kept/specs.gen.ts`, "utf8").match(/\bv1\w+/g);
  expect(imported.sort()).toEqual(
    Object.keys(compiled)
      .filter((name) => name.startsWith("v1"))
      .sort(),
  );
});

const placeOf = (value, spec) => blame(() => compiled.check(value, spec));

test.each([
  ["Book", book, "sequel", book, thin, ".sequel.pages"],
  ["Book", book, "shelf", "b-2", "b", ".shelf"],
  ["Catalogue", catalogue, "byId", new Map(), new Map([[ID, thin]]), `.byId.${ID}.pages`],
  ["Catalogue", catalogue, "byTitle", {}, new Map(), ".byTitle"],
  ["Catalogue", catalogue, "byYear", { other: 1 }, { 1: thin }, ".byYear"],
  ["Catalogue", catalogue, "favourites", new Set(), new Set([thin]), ".favourites.0.pages"],
  ["Catalogue", catalogue, "newest", [book, book], [book, thin], ".newest.1.pages"],
  ["Catalogue", catalogue, "counts", { total: 1 }, { total: 1, a: "" }, ".counts.a"],
  ["Catalogue", catalogue, "search", catalogue.search, () => {}, ".search.limit"],
  ["Rare", {}, "notes", { a: [1] }, { a: [NaN] }, ".notes.a.0"],
  ["Rare", {}, "initials", "😀😀😀", "abcd", ".initials"],
  ["Rare", {}, "stars", "5", "6", ".stars"],
  ["Rare", {}, "filled", new Set([1]), new Set(), ".filled"],
  ["Rare", {}, "few", new Set([1, 2]), new Set([1, 2, 3]), ".few"],
  ["Rare", {}, "valid", new Date(0), new Date(NaN), ".valid"],
  ["Rare", {}, "pairs", 2, 0, ".pairs"],
  ["Rare", {}, "fine", 10, 11, ".fine"],
  ["Rare", {}, "letter", "m", "n", ".letter"],
  ["Rare", {}, "gaps", Array(2), [undefined, ""], ".gaps.1"],
  ["Rare", {}, "like", { length: 1, 0: 1 }, [""], ".like.0"],
  ["Rare", {}, "either", [{ b: "" }], { a: "" }, ".either"],
  ["Rare", {}, "query", {}, new URLSearchParams("size=a"), ".query"],
  ["Rare", {}, "closed", { only: 1 }, { only: 1, olny: 1 }, ".closed.olny"],
])("its type %s gives the same verdicts (%#)", (name, base, key, good, bad, place) => {
  expect([good, bad].map((value) => placeOf({ ...base, [key]: value }, specs[name]))).toEqual(["ok", place]);
});

test("its tables and functions give the same verdicts", async () => {
  const library = Library.of([book], { name: "" });
  expect(await library.add(2, book, book)).toBe(2);
  await expect(library.add(8, book)).rejects.toMatchObject({ issues: [{ label: "rights" }] });
  await expect(library.add(2, book, thin)).rejects.toMatchObject({ issues: [{ index: 2, path: ["pages"] }] });
  expect([library.find(ID), library.find(book, "p100")]).toEqual([{ state: "back" }, { state: "back" }]);
  expect(blame(() => library.find(book, "p1"))).not.toBe("ok");
  expect(blame(() => (library.opens = 24))).toBe("_hour");
  expect(blame(() => Library.of([thin], {}))).toBe("_books.0.pages");
  expect(checked.weigh({ weight: 2 }, 2)).toBe(4);
  expect(blame(() => checked.weigh({}, "2"))).toBe("book.weight");
  expect(blame(() => checked.desk.stamp({ state: "out" }))).toBe("loan.due");
  expect(blame(() => new checked.Library(1))).toBe("name");
  expect(asLoan({ state: "back" })).toEqual({ state: "back" });
});
