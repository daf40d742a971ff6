import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import typescript from "typescript";
import { expect, test } from "vitest";

/**
 * Every folder of `src`, lowest first. `static` stands in three places: narrowing is below the predicates that use
 * it, a spec's type is above the names that it reads, and the public signatures are above the options that they take.
 */
const LAYERS = [
  "static/basics",
  "static/narrow",
  "is",
  "interop",
  "errors",
  "spec/tree",
  "spec/names",
  "spec/read",
  "spec/scope",
  "static/names",
  "static/parse",
  "static/infer",
  "static/compare",
  "static/strict",
  "engine",
  "report",
  "static/api",
  "spec/combinators",
  "values",
  "guard",
  "decorators",
  "bind.ts",
  "index.ts",
  "core.ts",
  // After the core, which therefore cannot import it.
  "schema/options.ts",
  "schema/forms",
  "schema/convert",
  "schema",
  "strict.ts",
  "compiled",
  // Last, so that no entry point of the library can reach it.
  "cli/paths.ts",
  "cli/model",
  "cli/compiler",
  "cli/files",
  "cli/tags/comments.ts",
  "cli/tags/descriptions.ts",
  "cli/constraints",
  "cli/tags",
  "cli/types",
  "cli/exports",
  "cli/print",
  "cli/compile",
  "cli/compiled-module.ts",
  "cli/wire",
  "cli/generate.ts",
  "cli/command",
  "cli/main.ts",
];

const files = readdirSync("src", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));

function importsOf(file) {
  const { importedFiles } = typescript.preProcessFile(readFileSync(`src/${file}`, "utf8"));
  return importedFiles.map(({ fileName }) => {
    if (fileName === "argward") return "index.ts";
    const path = posix.join(posix.dirname(file), fileName);
    return [`${path}.ts`, `${path}/index.ts`].find((candidate) => files.includes(candidate)) ?? fileName;
  });
}

const graph = new Map(files.map((file) => [file, importsOf(file)]));
const layerOf = (file) => LAYERS.findIndex((layer) => `${file}/`.startsWith(`${layer}/`));

/** The command runs on Node, and takes the types of the compiler that it loads from the user's project. */
const isForCommand = (file, other) =>
  file.startsWith("cli/") && (other.startsWith("node:") || other === "typescript");

test("each folder imports only from itself and those before it, and none from a package", () => {
  const wrong = [...graph].flatMap(([file, imports]) =>
    imports
      .filter((other) => !isForCommand(file, other))
      .filter((other) => !graph.has(other) || layerOf(other) > layerOf(file))
      .map((other) => `${file} -> ${other}`),
  );
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(wrong).toEqual([]);
});

test("argward/schema takes nothing from the core but through its door, and a few constants and predicates", () => {
  const bundled = readFileSync("dist/schema.js", "utf8").match(/(?<=^\/\/ src\/)\S+/gm);
  expect(bundled).toContain("schema/index.ts");
  expect(bundled.filter((file) => !/^(schema\/|is\/|spec\/tree\/(categories|node)\.ts)/.test(file))).toEqual(
    [],
  );
});

test("the built command imports only Node and the library", () => {
  const imports = readFileSync("dist/cli.js", "utf8").match(/(?<=^import .* from ")[^"]+/gm);
  expect([...new Set(imports)].filter((name) => !isBuiltin(name))).toEqual(["./index.js", "./compiler.js"]);
});

test("no files import each other in a cycle", () => {
  const left = new Set(files);
  for (let before = 0; before !== left.size;) {
    before = left.size;
    for (const file of left) if (!graph.get(file).some((other) => left.has(other))) left.delete(file);
  }
  expect([...left]).toEqual([]);
});

test("src/static emits no run-time code", () => {
  const compilerOptions = { module: "esnext", verbatimModuleSyntax: true, removeComments: true };
  const emitted = (file) =>
    typescript.transpileModule(readFileSync(`src/${file}`, "utf8"), { compilerOptions }).outputText.trim();
  expect(files.filter((file) => file.startsWith("static/") && emitted(file) !== "export {};")).toEqual([]);
});

test("only src/interop/source reads the text of a function, but for two predicates that look at its first words", () => {
  const readers = files.filter((file) => /\bsourceOf\(/.test(readFileSync(`src/${file}`, "utf8")));
  expect(readers.filter((file) => !/^(interop\/source|cli)\//.test(file))).toEqual([
    "is/control.ts",
    "is/native.ts",
  ]);
});
