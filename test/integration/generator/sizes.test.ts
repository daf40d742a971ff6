// Types that are long, wide or without end. Each must give a module that compiles, loads and checks.
import { explain } from "argward";
import { beforeAll, expect, test } from "vitest";
import { createProject, type Exports, notesIn } from "../../cli/support/project";
import { expectToCompile, generateWithEach } from "./support";

const times = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n));

const SOURCE = [
  "type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;",
  "export type Pin = `${Digit}${Digit}${Digit}${Digit}`;",
  "export type Nest<T> = { value: T; deeper?: Nest<T[]>; wider?: Nest<[T, T]> };",
  "export type Code = `${Digit}${Digit}${Digit}`;",
  "export type Nested = Nest<string>;",
  "export type Chain = Link0;",
  ...times(1500, (n) => `interface Link${n} { n: number; next?: Link${n + 1} }`),
  "interface Link1500 { n: number }",
  // Written out, this would have 2 ** 40 members.
  "export type Diamond = Level0;",
  ...times(40, (n) => `interface Level${n} { left?: Level${n + 1}; right?: Level${n + 1} }`),
  "interface Level40 { n: number }",
  "export type Ring = Node0;",
  ...times(
    200,
    (n) => `interface Node${n} { n: number; next?: Node${(n + 1) % 200}; far?: Node${(n * 7) % 200} }`,
  ),
].join("\n");

let made: { text: string; summary: string };
let specs: Exports;
beforeAll(async () => {
  const project = createProject({ "src/a.ts": SOURCE });
  made = await generateWithEach(project);
  expectToCompile(project, ["5.9", "7"]);
  specs = project.load();
});

const nested = (key: string, depth: number, end: object): object =>
  depth === 0 ? end : { n: 1, [key]: nested(key, depth - 1, end) };

test.each([
  ["Chain", "next", 600],
  ["Diamond", "right", 40],
  ["Ring", "next", 450],
])("%s is checked all the way down", (name, key, depth) => {
  expect(explain(nested(key, depth, { n: 1 }), specs[name])).toEqual([]);
  expect(explain(nested(key, depth, { n: "1" }), specs[name])).toMatchObject([{ code: "type" }]);
});

test("a large union is exact, and a huge one is loosened", () => {
  expect(["007", "07"].map((value) => explain(value, specs.Code).length)).toEqual([0, 1]);
  expect(["0007", 7].map((value) => explain(value, specs.Pin).length)).toEqual([0, 1]);
});

test("a type that keeps growing is checked at its first levels", () => {
  expect(explain({ value: "a", deeper: { value: [1] } }, specs.Nested)).toMatchObject([
    { path: ["deeper", "value", 0] },
  ]);
});

test("the summary names what was loosened, and nothing else", () => {
  expect([...new Set(notesIn(made.summary).map((note) => note.split(/[ .]/)[2]))]).toEqual(["Pin", "Nest"]);
  expect(made.text.length).toBeLessThan(SOURCE.length * 3);
});
