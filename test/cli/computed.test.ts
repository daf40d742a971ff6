// Types that are computed from others: a tag holds just where its type does, and the summary names what is lost.
import { guard, guardAll } from "argward";
import { beforeAll, expect, test } from "vitest";
import { EXACT, LOOSE, SOURCE } from "./support/computed-types";
import { generated, notesIn, verdict } from "./support/project";

let made: Awaited<ReturnType<typeof generated>>;
beforeAll(async () => {
  made = await generated({
    "src/a.ts": SOURCE,
    "src/ambient.ts": `export declare function ambient(n: number): void;
      export declare const later: (n: number) => void;
      export declare class Absent {}
      export function real(n: number) {}`,
  });
});

const notesOn = (name: string) => notesIn(made.summary).filter((note) => note.includes(` ${name}(value)`));

test.each(EXACT.map((row, index) => [row[0], index] as const))("%s is checked in full", (_, index) => {
  const [, good, ...bad] = EXACT[index]!;
  const passes = (value: unknown) => verdict(made.specs[`exact${index}`], value) === "ok";
  expect([good, ...bad].map(passes)).toEqual([true, ...bad.map(() => false)]);
  expect(notesOn(`exact${index}`)).toEqual([]);
});

test.each(LOOSE.map((row, index) => [row[0], index] as const))("the summary names %s", (_, index) => {
  const [, good, reason] = LOOSE[index]!;
  expect(verdict(made.specs[`loose${index}`], good)).toBe("ok");
  expect(notesOn(`loose${index}`)).toContainEqual(expect.stringContaining(reason));
});

test("an error tells a Map from its stand-in", () => {
  expect(() => guard((value: unknown) => value, made.specs.count)(1)).toThrow("or a Map-like object");
});

test("what a source file only declares has no row", () => {
  expect(Object.keys(made.specs.ambientModule)).toEqual(["real"]);
  expect(() => guardAll(made.project.import("src/ambient.ts"), made.specs.ambientModule)).not.toThrow();
});
