import { defineConfig } from "vitest/config";

// The files are not named *.test.ts, so that `npm test`, which has not installed the frameworks, leaves them alone.
export default defineConfig({
  test: { include: ["recipes.ts", "coming-from.ts", "next.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
