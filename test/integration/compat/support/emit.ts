import { join } from "node:path";
import { build as bundle } from "esbuild";
import { casesOf } from "../../../decorators/builds.mjs";
import { COMPILERS } from "./compilers";
import { WORK, write } from "../../support/project";

const VARIANTS = {
  plain: {},
  minified: { isMinified: true },
  "no-reflect-metadata": { without: ["reflect", "metadata", "literal-types"] },
  es2016: { target: "es2016" },
  commonjs: { format: "commonjs" },
};

export const buildOf = (mode, { hasMetadata, without }, variant = "plain") => ({
  mode,
  target: "es2022",
  format: "module",
  emitsMetadata: hasMetadata && mode === "legacy",
  ...VARIANTS[variant],
  without: [...(without?.[mode] ?? []), ...(VARIANTS[variant].without ?? [])],
});

/** A module that registers the cases of `build`, and exports the harness. */
export function entryOf(build, extension = "js") {
  const paths = casesOf(build).map((name) => `"./${name}.${extension}"`);
  const harness = `"./harness.${extension}"`;
  return build.format === "commonjs"
    ? `${paths.map((path) => `require(${path});`).join("\n")}\nmodule.exports = require(${harness});`
    : `${paths.map((path) => `import ${path};`).join("\n")}\nexport * from ${harness};`;
}

const outputs = new Map();

/** Minifying, and leaving cases out, come after the compiler, so such builds share its output. */
function outputOf(compiler, mode, variant) {
  const { compile, ...abilities } = COMPILERS[compiler];
  const base = ["minified", "no-reflect-metadata"].includes(variant) ? "plain" : variant;
  const key = [compiler, mode, base].join();
  if (!outputs.has(key)) outputs.set(key, compile(buildOf(mode, abilities, base)));
  return outputs.get(key);
}

async function emitNow(compiler, mode, variant) {
  const build = buildOf(mode, COMPILERS[compiler], variant);
  const folder = join(WORK, "builds", `${compiler}-${mode}-${variant}`);
  for (const [name, code] of outputOf(compiler, mode, variant)) write(join(folder, `${name}.js`), code);
  write(join(folder, "package.json"), { type: build.format });
  const [entry, bundled] = [join(folder, "entry.js"), join(folder, "bundle.js")];
  write(entry, entryOf(build));
  if (build.format === "module") {
    await bundle({
      entryPoints: [entry],
      outfile: bundled,
      bundle: true,
      format: "esm",
      minify: !!build.isMinified,
      keepNames: !build.isMinified,
      tsconfigRaw: {},
      logLevel: "error",
    });
  }
  return { entry: build.isMinified ? bundled : entry, bundled };
}

const emitted = new Map();

/** Compiles the suite, once. `entry` imports the installed package, and `bundled` has a copy of it inside. */
export function emit(compiler, mode, variant = "plain") {
  const key = [compiler, mode, variant].join();
  if (!emitted.has(key)) emitted.set(key, emitNow(compiler, mode, variant));
  return emitted.get(key);
}
