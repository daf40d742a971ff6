import { rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { INTERNAL_KEYS } from "./internal-keys";

const ENTRIES = {
  index: "src/index.ts",
  is: "src/is/index.ts",
  schema: "src/schema/index.ts",
  strict: "src/strict.ts",
};

// The builds run side by side, so with `clean` one could delete what the other has written.
rmSync("dist", { recursive: true, force: true });

/** What a user's minifier cannot do for the entries that ship to browsers. They stay readable. */
const SHRINKING: Options = {
  esbuildOptions: (options) => void (options.mangleProps = new RegExp(`^(${INTERNAL_KEYS.join("|")})$`)),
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
    format: { beautify: true, indent_level: 2, comments: "all", preserve_annotations: true },
  },
};

// Each entry is built alone. One file keeps a cold import to a single read, and a user's compiler could not name
// a type in a chunk of declarations that both share.
const library = Object.entries(ENTRIES).map(([name, path]): Options => ({
  entry: { [name]: path },
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  splitting: false,
  dts: process.env.ARGWARD_DTS !== "0" && {
    // The declarations of `argward/schema` import those of the main entry, which are not written yet.
    compilerOptions: { paths: { argward: ["./src/index.ts"] } },
    // The bundler drops an empty export, without which `declare global` is an error.
    footer: name === "strict" ? "export {};" : undefined,
  },
  external: ["argward"],
  ...(["index", "is"].includes(name) && SHRINKING),
}));

const command: Options = {
  entry: { cli: "src/cli/main.ts" },
  format: "esm",
  target: "node20",
  splitting: false,
  esbuildPlugins: [
    {
      // The command loads the library that stands beside it, and carries no copy.
      name: "library",
      setup: (build) =>
        build.onResolve({ filter: /^(\.\.\/)+index$/ }, () => ({ path: "./index.js", external: true })),
    },
  ],
};

export default defineConfig([...library, command]);
