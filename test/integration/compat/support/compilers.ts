import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync as transformByBabel } from "@babel/core";
import { transformSync as transformByEsbuild } from "esbuild";
import { fileByFile, pathOf, sourcesOf, SUITE, swc, tscOptions } from "../../../decorators/builds.mjs";
import { WORK, write } from "../../support/project";
import { tsc } from "../../support/tsc";

const tscAt = (version) => (build) => {
  const folder = mkdtempSync(join(WORK, "tsc-"));
  const names = sourcesOf(build);
  write(join(folder, "tsconfig.json"), {
    compilerOptions: { ...tscOptions(build), rootDir: SUITE, outDir: "." },
    files: names.map(pathOf),
  });
  tsc(version, folder);
  return new Map(names.map((name) => [name, readFileSync(join(folder, `${name}.js`), "utf8")]));
};

const esbuild = fileByFile(
  (source, { mode, target }) =>
    transformByEsbuild(source, {
      loader: "ts",
      target,
      tsconfigRaw: { compilerOptions: { experimentalDecorators: mode === "legacy" } },
    }).code,
);

const BABEL_PLUGINS = {
  standard: [["@babel/plugin-proposal-decorators", { version: "2023-11" }]],
  legacy: [
    "babel-plugin-transform-typescript-metadata",
    ["@babel/plugin-proposal-decorators", { version: "legacy" }],
    "@babel/plugin-transform-class-properties",
  ],
};

const babel = fileByFile(
  (source, { mode, target }, name) =>
    transformByBabel(source, {
      cwd: WORK,
      filename: `${name}.ts`,
      configFile: false,
      babelrc: false,
      plugins: BABEL_PLUGINS[mode],
      presets: [
        // Chrome 54 is the last with ES2016 and no async functions.
        ...(target === "es2016" ? [["@babel/preset-env", { targets: { chrome: 54 }, modules: false }]] : []),
        // Without this option, the preset removes a field that the decorators plugin has made for itself.
        ["@babel/preset-typescript", { allowDeclareFields: true }],
      ],
    }).code,
);

/**
 * `hasMetadata` says whether the compiler can emit `design:paramtypes` in legacy mode. `without` lists the cases
 * that it cannot compile rightly for any decorator. docs/setup.md names each such gap.
 */
export const COMPILERS = {
  "tsc-5": { compile: tscAt("5.9"), hasMetadata: true },
  "tsc-6": { compile: tscAt("6"), hasMetadata: true },
  "tsc-7": { compile: tscAt("7"), hasMetadata: true },
  swc: { compile: swc, hasMetadata: true },
  esbuild: { compile: esbuild, hasMetadata: false, without: { standard: ["private-statics"] } },
  babel: { compile: babel, hasMetadata: true, without: { legacy: ["computed-keys", "literal-types"] } },
};
