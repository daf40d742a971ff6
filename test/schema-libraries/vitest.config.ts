import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const built = (file: string) => fileURLToPath(new URL(`../../dist/${file}`, import.meta.url));

// The files are not named *.test.ts, so that `npm test`, which has not installed these libraries, leaves them alone.
export default defineConfig({
  resolve: {
    alias: [
      { find: /^argward$/, replacement: built("index.js") },
      { find: /^argward\/schema$/, replacement: built("schema.js") },
    ],
  },
  test: { include: ["*.check.ts"], testTimeout: 180_000, server: { deps: { external: [/dist/] } } },
});
