import { defineConfig } from "tsup";

export default defineConfig({
  entry: { index: "src/index.ts", is: "src/is/index.ts" },
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  // One file per entry keeps a cold import to a single read.
  splitting: false,
  dts: true,
  clean: true,
});
