// A module that an earlier generator wrote, on today's library.
import { explain, type GuardError } from "argward";
import { expect, test } from "vitest";
import { checked, Library } from "./kept/library";
import * as specs from "./kept/specs.gen";
import { blame, placesOf, root } from "./support/project";
import { compile } from "./support/tsc";

const ID = "00000000-0000-0000-0000-000000000000";
const book = { title: "", pages: 1, weight: NaN, shelf: "a-1", added: new Date(NaN), sequel: null };
const catalogue = {
  byId: new Map([[ID, book]]),
  byTitle: { a: book },
  byYear: { 1999: book, other: 1 },
  favourites: new Set([book]),
  newest: [book],
  counts: { total: 1, poems: 1 },
  search: Object.assign(() => [], { limit: 1 }),
};
const thin = { ...book, pages: 0 };

test("it compiles", () => {
  expect(compile(`${root}test/cli/kept`)).toEqual([]);
});

test.each([
  ["Book", { ...book, cover: new Uint8Array(), sequel: book }, []],
  ["Book", { ...book, shelf: "a", added: "", cover: [] }, ["shelf", "added", "cover"]],
  ["Book", { ...book, sequel: thin }, ["sequel.pages"]],
  ["Right", 3, []],
  ["Right", 4, [""]],
  ["Page", "p100", []],
  ["Page", "p500", [""]],
  ["Loan", { state: "out" }, ["due"]],
  ["Catalogue", catalogue, []],
  ["Catalogue", { ...catalogue, byId: new Map([[ID, thin]]) }, [`byId.${ID}.pages`]],
  [
    "Catalogue",
    { ...catalogue, byTitle: { a: thin }, byYear: { 1: thin } },
    ["byTitle.a.pages", "byYear.1.pages"],
  ],
  [
    "Catalogue",
    { ...catalogue, favourites: new Set([thin]), newest: [] },
    ["favourites.0.pages", "newest.0"],
  ],
  ["Catalogue", { ...catalogue, counts: { total: 1, a: "" }, search() {} }, ["counts.a", "search.limit"]],
])("its value spec %s gives the same verdict (%#)", (name, value, paths) => {
  expect(explain(value, specs[name]).map(({ path }) => path.join("."))).toEqual(paths);
});

test("its tables and contracts give the same verdicts", async () => {
  const library = Library.of([book], { name: "" });
  expect(await library.add(2, book, book)).toBe(2);
  expect(await library.add(8, thin).catch((error: GuardError) => placesOf(error))).toBe("rights books.pages");
  expect([library.find(ID), library.find(book, "p100")]).toEqual([{ state: "back" }, { state: "back" }]);
  expect(blame(() => library.find(book, "p1"))).not.toBe("ok");
  expect(blame(() => (library.opens = 24))).toBe("_hour");
  expect(blame(() => Library.of([thin], {}))).toBe("_books.0.pages .name");
  expect(checked.weigh({ weight: 2 }, 2)).toBe(4);
  expect(blame(() => checked.weigh({}, "2"))).toBe("book.weight count");
  expect(blame(() => checked.desk.stamp({ state: "out" }))).toBe("loan.due");
  expect(blame(() => new checked.Library(1))).toBe("name");
});
