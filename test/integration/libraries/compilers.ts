import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync as transformBySwc } from "@swc/core";
import { transformSync as transformByEsbuild } from "esbuild";
import typescript from "typescript";
import { node } from "../support/project";

// A compiler takes the path of a source, and gives its JavaScript.

const read = (path) => readFileSync(path, "utf8");

const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };

const tsc = (options) => (path) =>
  typescript.transpileModule(read(path), {
    compilerOptions: { target: "es2022", module: "esnext", esModuleInterop: true, ...options },
  }).outputText;

const swc = (transform) => (path) =>
  transformBySwc(read(path), {
    swcrc: false,
    jsc: { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform },
  }).code;

export const COMPILERS = {
  "tsc-legacy": tsc(LEGACY),
  "tsc-standard": tsc({}),
  "tsc-commonjs": tsc({ ...LEGACY, module: "commonjs" }),
  "swc-legacy": swc({ legacyDecorator: true, decoratorMetadata: true }),
  "swc-standard": swc({ decoratorVersion: "2023-11" }),
  "esbuild-standard": (path) => transformByEsbuild(read(path), { loader: "ts", target: "es2022" }).code,
  // Only the services need Angular's compiler. It is slow, so it has a process of its own.
  "angular-aot": (path) =>
    path.endsWith("angular-services.ts")
      ? node([fileURLToPath(new URL("drivers/ngc.mjs", import.meta.url)), path])
      : tsc(LEGACY)(path),
};
