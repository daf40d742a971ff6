import { guard, is } from "argward";
import { contractOf, toJsonSchema } from "argward/schema";
import { beforeAll, expect, test } from "vitest";
import { generated } from "./support/project";

// What tools read of a generated module.

const source = `
  export interface Tree { left?: Tree; right?: Tree }
  export enum Sort { Up = "up", Down = "down" }
  export interface Paging { /** From the type. */ limit?: number; /** Where. */ cursor?: string }
  const TOKEN = "secret";
  interface Finder {
    /**
     * Finds one.
     * @param id - Which.
     * @returns The title.
     */
    find(id: string): string;
    /** @param text What to count. */
    count: (text: string) => number;
    /** From the interface. */
    own(): void;
  }
  abstract class Base implements Finder { abstract find(key: string): string; abstract count(text: string): number; own() {} }
  export class Books extends Base {
    /** @inheritDoc */
    find(isbn: string) { return isbn; }
    count(words: string) { return 1; }
    /** Its own. */
    own() {}
    defaults(a = -1, b: string | null = null, c = false, d = Sort.Up, f = TOKEN, g = Date.now()) {}
    /**
     * @param tag - A tag.
     * @param paging - Which page.
     * @param [paging.limit] - How many.
     */
    list(tag: string, { limit: most = 20, cursor = "" }: Paging = {}) {}
  }`;

let specs;
beforeAll(async () => {
  ({ specs } = await generated({ "src/a.ts": source }, "--docs", "--returns"));
});

const contract = (name) => contractOf(guard(() => {}, specs.Books[name]));
const keysOf = (name) => toJsonSchema(contract(name).input).properties;

test("a recursive type keeps its name", () => {
  expect(Object.keys(toJsonSchema(specs.Tree).$defs)).toEqual(["Tree"]);
});

test("a literal default shows, and a named constant does not", () => {
  const defaults = Object.values(toJsonSchema(contract("defaults").input).properties);
  expect(defaults.map((schema) => schema.default)).toEqual([-1, null, false, "up", undefined, undefined]);
});

test("a destructured parameter has its text, and so have its keys, with their defaults", () => {
  expect(keysOf("list").arg1).toMatchObject({
    description: "Which page.",
    properties: {
      limit: { description: "How many.", default: 20 },
      cursor: { description: "Where.", default: "" },
    },
  });
  expect(toJsonSchema(specs.Paging).properties.limit).toEqual({
    type: "number",
    description: "From the type.",
  });
  expect([undefined, {}, { limit: "1" }].map((value) => is(value, specs.Books.list[1]))).toEqual([
    true,
    true,
    false,
  ]);
});

test("a method with no text has that of what it implements", () => {
  expect([contract("find").description, contract("own").description]).toEqual(["Finds one.", "Its own."]);
  expect([keysOf("find").isbn.description, keysOf("count").words.description]).toEqual([
    "Which.",
    "What to count.",
  ]);
  expect(toJsonSchema(contract("find").returns).description).toBe("The title.");
});
