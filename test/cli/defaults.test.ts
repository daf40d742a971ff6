import { expect, test } from "vitest";
import { blame, generated, notesIn } from "./support/project";
import { compile } from "./support/tsc";

const SOURCE = `
import "argward/strict";
import { guard } from "argward";
import * as specs from "./specs.gen.js";

const STEP = 2;
export const add = guard(function add(a: number, b = 1, step = STEP): number { return a + b + step; }, specs.add);
export function scale(a: number, b = 1) { return a * b; }
export function plain(a: number, b?: number) { return b ?? a; }
export class Finder {
  find = guard((text: string, options = { deep: false }): string => (options.deep ? text : ""), specs.Finder_find);
}

add(1, 5, 7).toFixed();
// @ts-expect-error
export const misuse = () => add(1, "2");
guard((a: number, b = 1) => a * b, specs.scale)(1, 2);
export const loose = (): unknown => guard((a, b?, ...others) => [a, b, others], specs.plain)(1, 2, 3);
`;

test.each([[[]], [["--returns"]]])(
  "a default keeps its type under its generated spec, with %j",
  async (flags) => {
    const { project, summary } = await generated({ "src/sums.ts": SOURCE }, ...flags);
    expect([compile(project.folder), notesIn(summary)]).toEqual([[], []]);
    const { add, Finder } = project.import("src/sums.ts");
    const calls = [
      () => add(1),
      () => add(1, 5, 7),
      () => add(1, "2"),
      () => new Finder().find("", { deep: true }),
      () => new Finder().find("", { deep: 1 }),
    ];
    expect(calls.map(blame)).toEqual(["ok", "ok", "b", "ok", "options.deep"]);
  },
);
