import { defineConfig } from "vitest/config";
import { engineProjects } from "../../vitest.config.ts";

// A mutant that survives runs every test that covers it, so this is the part of the suite that aims at the engine.
const include = [
  "test/engine/**/*.test.ts",
  "test/messages/messages.test.ts",
  "test/guard/**/*.test.ts",
  "test/properties/verdicts.test.ts",
  "test/{combinators,read}/*.test.ts",
  "test/language/language.test.ts",
];

export default defineConfig({
  test: {
    projects: engineProjects.map((project) => ({
      ...project,
      test: { ...project.test, include, isolate: false },
    })),
  },
});
