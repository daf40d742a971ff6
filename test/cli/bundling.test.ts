import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { createProject, OUT } from "./support/project";

test("a bundle has only the specs that its program uses, and nothing of createGuards", async () => {
  const project = createProject({
    "src/shop.ts": `
      export interface Line { sku: \`sku-\${string}\`; due?: Date; parts: Line[] }
      export type Tags = { [key: string]: Set<number>; firstTag: Set<number> };
      export class Orders { place(unusedLines: ArrayLike<Line>, tags: Tags) {} }
      export class Counter { add(stepSize: number) {} }
      export function total(unusedPrices: number[]) {}`,
  });
  await project.generate();
  const bundle = (names) =>
    buildSync({
      stdin: { contents: `export { ${names} } from "./${OUT}";`, resolveDir: project.folder },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  const found = (code) =>
    [
      "stepSize",
      "unusedLines",
      "unusedPrices",
      "sku-",
      "toISOString: function",
      "firstTag",
      "requiredBy",
    ].filter((mark) => code.includes(mark));
  expect(found(bundle("Counter"))).toEqual(["stepSize"]);
  expect(found(bundle("Orders, total"))).toEqual([
    "unusedLines",
    "unusedPrices",
    "sku-",
    "toISOString: function",
    "firstTag",
  ]);
});
