import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { project } from "../../vitest.config.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

// `npm test` runs test/cli with TypeScript 5.9.
const otherVersions = ["typescript-6", "typescript-7"].map((name) =>
  project(name, {
    include: ["test/cli/*.test.ts"],
    env: { ARGWARD_TYPESCRIPT: here(`node_modules/${name}`) },
  }),
);

export default defineConfig({
  root: here("../.."),
  test: {
    maxWorkers: "100%",
    projects: [
      project("generator", {
        include: ["test/generator/*.test.ts"],
        testTimeout: 300_000,
        hookTimeout: 300_000,
      }),
      ...otherVersions,
    ],
  },
});
