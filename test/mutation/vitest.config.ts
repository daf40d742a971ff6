import { defineConfig } from "vitest/config";
import { engineProjects } from "../../vitest.config.ts";

// A mutant that survives runs every test that covers it, so this is the part of the suite that aims at the engine.
const include = [
  "test/{engine,guard}/**/*.test.ts",
  "test/spec/{combinators,read,scope}/*.test.ts",
  "test/report/{closest-branch,describing,messages,mistakes,near-keys,rules,unions}.test.ts",
  "test/values/checks.test.ts",
  "test/decorators/swc.test.ts",
  "test/decorators/tables/*.test.ts",
  "test/schema/contract-of.test.ts",
];

export default defineConfig({
  test: {
    projects: engineProjects.map((project) => ({
      ...project,
      test: {
        ...project.test,
        include,
        // If a test were the first to load the library, what runs on loading would be held against that test alone.
        setupFiles: [`test/support/${project.test.name}.ts`, "src/index.ts"],
      },
    })),
  },
});
