import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "@swc/core";
import typescript from "typescript";

// A build is `{ mode, target, format, emitsMetadata, isMinified?, loadsCycles?, without? }`, where `without`
// lists folders of cases to leave out.
// A compiler takes a build, and returns the JavaScript of each source by its path without the extension.

export const SUITE = fileURLToPath(new URL("suite", import.meta.url));
export const MODES = ["standard", "legacy"];

/** Each folder of cases, and whether a build can run it. */
const foldersOf = (build) => ({
  common: true,
  standard: build.mode === "standard",
  legacy: build.mode === "legacy",
  "private-statics": build.mode === "standard",
  "computed-keys": true,
  reflect: true,
  metadata: build.emitsMetadata,
  "literal-types": build.emitsMetadata,
  circular: build.emitsMetadata && build.loadsCycles,
  "native-async": build.target !== "es2016",
  "lowered-async": build.target === "es2016",
  "source-names": !build.isMinified,
});

const modulesIn = (folder) =>
  readdirSync(join(SUITE, folder)).map((file) => `${folder}/${file.replace(/\.ts$/, "")}`);

/** The modules that register the cases of a build. */
export const casesOf = (build) =>
  Object.entries(foldersOf(build)).flatMap(([folder, applies]) =>
    applies && !build.without?.includes(folder) ? modulesIn(folder) : [],
  );

export const sourcesOf = (build) => ["harness", ...modulesIn("fixtures"), ...casesOf(build)];

export const pathOf = (name) => join(SUITE, `${name}.ts`);

/** A compiler that sees one file at a time. */
export const fileByFile = (transform) => (build) =>
  new Map(sourcesOf(build).map((name) => [name, transform(readFileSync(pathOf(name), "utf8"), build, name)]));

export const tscOptions = ({ mode, target, format, emitsMetadata }) => ({
  target,
  module: format === "commonjs" ? "commonjs" : "esnext",
  lib: ["es2022"],
  types: [],
  strict: true,
  noCheck: true,
  experimentalDecorators: mode === "legacy",
  emitDecoratorMetadata: emitsMetadata,
});

/** Compiles a whole program, since what tsc emits as metadata depends on the types that it can resolve. */
export function tsc(build) {
  const { options } = typescript.convertCompilerOptionsFromJson(tscOptions(build), SUITE);
  const program = typescript.createProgram(sourcesOf(build).map(pathOf), options);
  const output = new Map();
  for (const name of sourcesOf(build))
    program.emit(program.getSourceFile(pathOf(name)), (_, code) => output.set(name, code));
  return output;
}

export const swc = fileByFile(
  (source, { mode, target, format, emitsMetadata }) =>
    transformSync(source, {
      swcrc: false,
      module: { type: format === "commonjs" ? "commonjs" : "es6" },
      jsc: {
        target,
        parser: { syntax: "typescript", decorators: true },
        transform:
          mode === "legacy"
            ? { legacyDecorator: true, decoratorMetadata: emitsMetadata }
            : { decoratorVersion: "2023-11" },
      },
    }).code,
);
