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
  { find: /^argward\/schema$/, replacement: here("src/schema/index.ts") },
];

/** These folders test the built package, in processes of their own. */
const BUILT = "test/{cli,docs,package}/*.test.ts";

export function project(name: string, test: object) {
  return {
    plugins: [swc.vite({ ...swcrc, swcrc: false, tsconfigFile: false })],
    resolve: { alias },
    test: { name, testTimeout: 120_000, ...test },
  };
}

export const engineProjects = ["generated", "closures"].map((engine) =>
  project(engine, {
    include: ["test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "test/integration/**", BUILT],
    setupFiles: [`test/support/${engine}.ts`],
  }),
);

export default defineConfig({
  test: { maxWorkers: "100%", projects: [...engineProjects, project("package", { include: [BUILT] })] },
});
