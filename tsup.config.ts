import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { buildSync, type Plugin } from "esbuild";
import { defineConfig, type Options } from "tsup";
import { INTERNAL_KEYS } from "./internal-keys";

const ENTRIES = {
  index: "src/index.ts",
  is: "src/is/index.ts",
  schema: "src/schema/index.ts",
  strict: "src/strict.ts",
  compiled: "src/compiled/index.ts",
};
const CORE = "src/core.ts";
/** The part of the command that works on trees, and so shares the short keys of the core. */
const COMPILER = "src/cli/compile/index.ts";

// The builds run side by side, so with `clean` one could delete what the other has written.
rmSync("dist", { recursive: true, force: true });

// What package.json gives an older compiler. Its error names the file, even under `skipLibCheck`.
mkdirSync("dist");
writeFileSync("dist/argward-needs-typescript-5.4-or-later.d.ts", "// This is no module, on purpose.\n");

const mangleProps = new RegExp(`^(${INTERNAL_KEYS.join("|")})$`);

// A trial build settles the short keys, on which all files must agree, and lists the public names.
const trial = buildSync({
  entryPoints: { index: ENTRIES.index, schema: ENTRIES.schema, compiler: COMPILER },
  platform: "node",
  bundle: true,
  format: "esm",
  mangleProps,
  mangleCache: {},
  metafile: true,
  outdir: "dist",
  write: false,
});
const publicNames = trial.metafile.outputs["dist/index.js"]!.exports;

/** What a user's minifier cannot do for the files that ship to browsers. They stay readable. */
const SHRINKING: Options = {
  minify: "terser",
  terserOptions: {
    mangle: false,
    // Constants are folded and moved to their use. `collapse_vars` would make tail calls, which cost a stack its frames.
    compress: {
      defaults: false,
      evaluate: true,
      reduce_vars: true,
      unused: true,
      hoist_props: true,
      properties: true,
      if_return: true,
      conditionals: true,
      passes: 2,
    },
    // One character beyond Latin-1 would have an engine read the whole file as UTF-16, which is slower.
    format: {
      ascii_only: true,
      beautify: true,
      indent_level: 2,
      comments: "all",
      preserve_annotations: true,
    },
  },
};

/** Marks each call in the table of names as pure, so that a program with no spec carries none of it. */
const pureRows: Plugin = {
  name: "pure rows",
  setup: (build) =>
    build.onLoad({ filter: /names[\\/]builtins\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        /\b(table|row|type|refinement|number|format|hint\.\w+)\(/g,
        "/* @__PURE__ */ $&",
      ),
      loader: "ts",
    })),
};

/** Has an entry load the core that stands beside it, in its own format. */
const onCore = (extension: string): Plugin => ({
  name: "core",
  setup(build) {
    build.onResolve({ filter: /^[./]+\/core$/ }, () => ({ path: `./core${extension}`, external: true }));
    build.onLoad({ filter: /src[\\/]index\.ts$/ }, () => ({
      contents: `export { ${publicNames.join(", ")} } from "./core";`,
    }));
  },
});

const library = (["esm", "cjs"] as const).flatMap((format): Options[] => {
  const common: Options = {
    format,
    target: "es2022",
    platform: "neutral",
    splitting: false,
    esbuildOptions: (options) => void Object.assign(options, { mangleProps, mangleCache: trial.mangleCache }),
  };
  const { is, schema, compiled, ...others } = ENTRIES;
  const esbuildPlugins = [onCore(format === "esm" ? ".js" : ".cjs")];
  return [
    // Within one file, an optimiser sees through every call and a minifier through every constant.
    { ...common, ...SHRINKING, entry: { core: CORE, is }, esbuildPlugins: [pureRows] },
    { ...common, ...SHRINKING, entry: { schema }, esbuildPlugins },
    { ...common, entry: others, esbuildPlugins },
    // Committed modules name some of its keys.
    { ...common, ...SHRINKING, entry: { compiled }, esbuildOptions: undefined },
    ...(format === "esm"
      ? [{ ...common, platform: "node", entry: { compiler: COMPILER }, esbuildPlugins } as const]
      : []),
  ];
});

const TYPES = ".work/types";

/** One file for each entry: a user's compiler could not name a type in a chunk that two share. */
async function writeDeclarations(): Promise<void> {
  // Given the source, the bundler would compile it again for each entry. `npm run typecheck` is what checks it.
  rmSync(TYPES, { recursive: true, force: true });
  const tsc = "node_modules/typescript/bin/tsc --noEmit false --declaration --emitDeclarationOnly --noCheck";
  const compiler = spawn(process.execPath, [...tsc.split(" "), "--declarationDir", TYPES], {
    stdio: "inherit",
  });
  const [[status], { rollup }, { dts }] = await Promise.all([
    once(compiler, "exit"),
    import("rollup"),
    import("rollup-plugin-dts"),
  ]);
  if (status !== 0) throw new Error("tsc could not write the declarations.");
  for (const [name, path] of Object.entries(ENTRIES)) {
    const input = path.replace(/^src(.*)\.ts$/, `${TYPES}$1.d.ts`);
    const bundle = await rollup({ input, external: ["argward"], plugins: [dts()], logLevel: "silent" });
    // The bundler drops an empty export, without which `declare global` is an error.
    await bundle.write({ file: `dist/${name}.d.ts`, footer: name === "strict" ? "export {};" : undefined });
    copyFileSync(`dist/${name}.d.ts`, `dist/${name}.d.cts`);
  }
}

const command: Options = {
  entry: { cli: "src/cli/main.ts" },
  format: "esm",
  target: "node20",
  splitting: false,
  esbuildPlugins: [
    {
      // The command loads the library that stands beside it, and carries no copy.
      name: "library",
      setup(build) {
        build.onResolve({ filter: /^(\.\.\/)+index$/ }, () => ({ path: "./index.js", external: true }));
        build.onResolve({ filter: /^\.\/compile$/ }, () => ({ path: "./compiler.js", external: true }));
      },
    },
  ],
};

export default defineConfig(async () => {
  if (process.env.ARGWARD_DTS !== "0") await writeDeclarations();
  return [...library, command];
});
