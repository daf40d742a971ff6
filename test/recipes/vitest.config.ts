import { defineConfig } from "vitest/config";

// The file is not named *.test.ts, so that `npm test`, which has not installed the frameworks, leaves it alone.
export default defineConfig({
  test: { include: ["recipes.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
