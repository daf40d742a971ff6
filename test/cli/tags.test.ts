import { createGuards, define, explain } from "argward";
import { beforeAll, expect, test } from "vitest";
import { blame, createProject, type Exports, generated, verdict } from "./support/project";

const TAGGED = `declare module "argward" { interface Types { sku: string } }
import type {} from "argward";
/** @spec uuid */
export type Id = string;
/** @spec int{1,} */
type Count = number;
export interface User {
  id: Id;
  /**
   * In years.
   * @spec int{0,150}
   * @deprecated
   */
  age?: number;
  /** @spec any */
  extra: { deep: string };
  /** @spec email */
  email: string;
  x: 1;
}
interface Box<T> { item: T }
export type Patch = Partial<Omit<User, "x">>;
export type OneLine = { /** @spec int{1,99} */ qty: number; /** @spec sku */ sku: string };
export type Ids = Id[];
export type IdOrMe = Id | "me" | null;
export type Boxed = Box<Id>;
export type Plain = Box<string>;
export type ById = Record<Id, Count>;
export type Counts = Map<string, Count>;
export type Pair = [Id, Count?];
export type Picked = User["email"];
export type Labels = { [K in keyof User]?: string };
export interface Ordinary { n: number; at: Date; bytes: Uint8Array; ids: Iterable<number> }
export function page(/** @spec int{1,50} */ size = 10, id?: Id, ...counts: Count[]) {}
export const text = "/** @spec nothing */";
`;

const ID = "00000000-0000-0000-0000-000000000000";
const guards = createGuards({ types: { sku: /^[A-Z]+$/ } });

let made: Awaited<ReturnType<typeof generated>>;
let specs: Exports;
beforeAll(async () => {
  made = await generated({ "src/a.ts": TAGGED });
  specs = made.specs;
});

test.each([
  ["Id", ID, "a", ""],
  ["User", { id: ID, email: "a@b", extra: 1, x: 1 }, { id: ID, age: 1.5, email: "a@b", x: 1 }, "age"],
  ["Patch", {}, { id: "a" }, "id"],
  ["Patch", { email: "a@b" }, { email: "a" }, "email"],
  ["OneLine", { qty: 1, sku: "A" }, { qty: 0, sku: "A" }, "qty"],
  ["OneLine", { qty: 99, sku: "A" }, { qty: 1, sku: "a" }, "sku"],
  ["Ids", [ID], ["a"], "0"],
  ["IdOrMe", "me", "you", ""],
  ["IdOrMe", null, undefined, ""],
  ["Boxed", { item: ID }, { item: "a" }, "item"],
  ["Plain", { item: "a" }, { item: 1 }, "item"],
  ["ById", { [ID]: 1 }, { [ID]: 0 }, ID],
  ["Counts", new Map([["a", 1]]), new Map([["a", 0]]), "a"],
  ["Pair", [ID], [ID, 0], "1"],
  ["Picked", "a@b", "a", ""],
  ["Labels", { age: "old", email: "no" }, { age: 1 }, "age"],
])("a tag holds in %s: %j passes and %j does not", (name, good, bad, path) => {
  expect(guards.explain(good, specs[name])).toEqual([]);
  expect(guards.explain(bad, specs[name]).map((issue) => issue.path.join("."))).toEqual([path]);
});

test("a tag holds on a parameter", () => {
  expect(verdict(specs.page)).toBe("ok");
  expect(verdict(specs.page, 51, "a", 1, 0)).toBe("size id counts");
});

test("what a program defines changes only the tags", () => {
  for (const name of ["anynumber", "date", "uint8array", "iterable", "uuid"]) {
    define(name as string, "'defined'");
  }
  const { Ordinary, Id } = made.project.load();
  expect(explain({ n: 1, at: new Date(), bytes: new Uint8Array(), ids: [1] }, Ordinary)).toEqual([]);
  expect(explain("defined", Id)).toEqual([]);
  expect(blame(() => guards.assert("defined", Id))).not.toBe("ok");
});

test("each bad tag is an error with its file, line and column, and nothing is written", async () => {
  const lines: [source: string, message: string][] = [
    ["export type A = { /** @spec itn */ n: number };", "faulty"],
    ["export type B = { /** @spec int{1, */ n: number };", "faulty"],
    ["export type C = { /** @spec uuid */ n: number };", "contradicts"],
    ["export type D = { /** @spec int[] */ n: string[] };", "contradicts"],
    ["export type E = { /** @spec 'c' */ n: 'a' | 'b' };", "contradicts"],
    ["export type F = { n: number /** @spec int */ };", "attaches to nothing"],
    ["/** @spec plain */ export interface G {}", "attaches to nothing"],
    ["export type H = { /* @spec int */ n: number };", "only in a /** */ comment"],
    ["export type I = { /** @spec */ n: number };", "has no spec"],
    ["export type J = { /** @spec n: int */ n: number };", "no label"],
    ["/** @spec int */ export function k(n: number) {}", "only `@spec false`"],
    ["type Unused = { /** @spec sku */ n: string };", "faulty"],
    ["export function m(/** @spec Promise<int> */ n: Promise<number>) {}", "faulty"],
    ["export function n(/** @spec uuid */ ...ids: string[]) {}", "contradicts"],
  ];
  const project = createProject({ "src/a.ts": lines.map(([source]) => source).join("\n") });
  const { code, stderr } = await project.generate();
  const errors = stderr.split("\n").filter((line) => line.startsWith("src/"));
  expect(code).toBe(1);
  expect(errors.map((line) => line.split(": error: "))).toEqual(
    lines.map(([source, message], index) => [
      `src/a.ts:${index + 1}:${source.indexOf("@spec") + 1}`,
      expect.stringContaining(message),
    ]),
  );
  expect(() => project.read()).toThrow("ENOENT");
});
