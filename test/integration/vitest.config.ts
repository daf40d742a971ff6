import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { execArgv, project, slowProjects, WORKERS } from "../../vitest.config.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const limits = { testTimeout: 600_000, hookTimeout: 600_000 };

/** Here "argward" means the build, as Node loads it. */
const onBuild = {
  resolve: {
    alias: [
      { find: /^argward$/, replacement: here("../../dist/index.js") },
      { find: /^argward\/(\w+)$/, replacement: here("../../dist/$1.js") },
    ],
  },
  test: {
    name: "build",
    include: ["test/integration/**/*.test.ts"],
    exclude: ["**/node_modules/**", "test/integration/generator/**"],
    execArgv,
    server: { deps: { external: [/\/dist\//, /\/argward-integration-/] } },
    ...limits,
  },
};

/** These share the helpers of test/cli, which run the command from its source. */
const generator = project("generator", { include: ["test/integration/generator/**/*.test.ts"], ...limits });

// `npm test` and the project above run these with TypeScript 5.9.
const otherVersions = ["typescript-6", "typescript-7"].map((name) =>
  project(name, {
    include: ["test/cli/*.test.ts", "test/integration/generator/oracle.test.ts"],
    env: { ARGWARD_TYPESCRIPT: here(`node_modules/${name}`) },
  }),
);

// These hold what the oldest does otherwise: how it parses an import, and what it makes of a type that is missing.
const oldestVersion = project("typescript-5.4", {
  include: ["test/cli/{check,projects}.test.ts"],
  env: { ARGWARD_TYPESCRIPT: here("node_modules/typescript-5.4") },
});

/** If a file that takes minutes started late, the other cores would stand idle at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const isLong = ({ moduleId }: TestSpecification) => /\/(types|released)\.test\.ts$/.test(moduleId);
    return (await super.sort(files)).sort((a, b) => Number(isLong(b)) - Number(isLong(a)));
  }
}

export default defineConfig({
  root: here("../.."),
  test: {
    ...WORKERS,
    sequence: { ...WORKERS.sequence, sequencer: LongestFirst },
    // TypeScript 7 and esbuild are Go programs, which spend much of their time on collecting garbage.
    env: { GOGC: "400" },
    globalSetup: here("support/setup.ts"),
    projects: [onBuild, generator, ...slowProjects, ...otherVersions, oldestVersion],
  },
});
