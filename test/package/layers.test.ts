import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import typescript from "typescript";
import { expect, test } from "vitest";

/** `is` and `static` import each other's types: a predicate narrows, and a name takes its type from its predicate. */
const LAYERS = [
  ["is", "static"],
  ["text"],
  ["copies"],
  ["errors"],
  ["tree"],
  ["names"],
  ["language"],
  ["read"],
  ["combinators"],
  ["engine"],
  ["messages"],
  ["scope"],
  ["values"],
  ["guard"],
  ["signatures"],
  ["decorators"],
  ["bind.ts"],
  ["index.ts"],
];

const files = readdirSync("src", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));

function importsOf(file) {
  const { importedFiles } = typescript.preProcessFile(readFileSync(`src/${file}`, "utf8"));
  return importedFiles.map(({ fileName }) => {
    const path = posix.join(posix.dirname(file), fileName);
    return [`${path}.ts`, `${path}/index.ts`].find((candidate) => files.includes(candidate)) ?? fileName;
  });
}

const graph = new Map(files.map((file) => [file, importsOf(file)]));
const layerOf = (file) => LAYERS.findIndex((layer) => layer.includes(file.split("/")[0]));

test("each folder imports only from itself and those before it, and none from a package", () => {
  const wrong = [...graph].flatMap(([file, imports]) =>
    imports
      .filter((other) => !graph.has(other) || layerOf(other) > layerOf(file))
      .map((other) => `${file} -> ${other}`),
  );
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(wrong).toEqual([]);
});

test("no files import each other in a cycle", () => {
  const left = new Set(files);
  for (let before = 0; before !== left.size;) {
    before = left.size;
    for (const file of left) if (!graph.get(file).some((other) => left.has(other))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});
