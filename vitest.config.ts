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
  { find: /^argward\/compiled$/, replacement: here("src/compiled/index.ts") },
  { find: /^argward\/schema$/, replacement: here("src/schema/index.ts") },
];

export const WORKERS = { maxWorkers: "100%", sequence: { setupFiles: "list" } } as const;

/** With more room for young objects, a compiler spends far less on collecting them. */
export const execArgv = ["--max-semi-space-size=128"];

/** A project in which "argward" means the source. */
export function project(name: string, { setupFiles = [] as string[], ...test }) {
  return {
    plugins: [swc.vite({ ...swcrc, swcrc: false, tsconfigFile: false })],
    resolve: { alias },
    test: {
      name,
      testTimeout: 120_000,
      isolate: false,
      execArgv,
      setupFiles: ["test/support/fresh-modules.ts", ...setupFiles],
      server: { deps: { inline: ["reflect-metadata"] } },
      ...test,
    },
  };
}

/** These test the command, the manual and the built package, or have no spec that an engine would run. */
const ONCE = [
  "test/{cli,compiled,docs,package,static}/**/*.test.ts",
  "test/is/{formats,standards}.test.ts",
  "test/interop/parameter-list.test.ts",
  "test/schema/patterns.test.ts",
];

/** `npm test` leaves these to `npm run test:integration`, though they need no more packages. */
const SLOW = ["test/properties/*.test.ts", "test/decorators/tsc.test.ts"];

const onBothEngines = (prefix: string, include: string[], exclude: string[] = []) =>
  ["generated", "closures"].map((engine) =>
    project(prefix + engine, { include, exclude, setupFiles: [`test/support/${engine}.ts`] }),
  );

export const engineProjects = onBothEngines(
  "",
  ["test/**/*.test.ts"],
  ["**/node_modules/**", "test/integration/**", ...ONCE, ...SLOW],
);

export const slowProjects = onBothEngines("slow-", SLOW);

export default defineConfig({
  test: {
    ...WORKERS,
    projects: [...engineProjects, project("once", { include: ONCE }), ...slowProjects],
  },
});
