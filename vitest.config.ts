import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import swc from "unplugin-swc";
import { defineConfig } from "vitest/config";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

// unplugin-swc does not take the decorator options from .swcrc by itself.
const swcrc = JSON.parse(readFileSync(here(".swcrc"), "utf8"));

const alias = [
  { find: /^argward$/, replacement: here("src/index.ts") },
  { find: /^argward\/is$/, replacement: here("src/is/index.ts") },
];

const ENGINES = ["generated", "closures"];

export default defineConfig({
  test: {
    projects: ENGINES.map((engine) => ({
      plugins: [swc.vite({ ...swcrc, swcrc: false, tsconfigFile: false })],
      resolve: { alias },
      test: {
        name: engine,
        include: ["test/**/*.test.ts"],
        exclude: ["**/node_modules/**", "test/compat/**"],
        setupFiles: [`test/support/${engine}.ts`],
        testTimeout: 60_000,
      },
    })),
  },
});
