// Usage: node examples/run.mjs <folder>. Node cannot run decorators, so the folder is compiled with SWC first.
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformFileSync } from "@swc/core";

const EXAMPLES = ["orders", "signatures", "generated"];

const name = process.argv[2] ?? EXAMPLES[0];
if (!EXAMPLES.includes(name)) {
  console.error(`There is no example "${name}". Choose one of: ${EXAMPLES.join(", ")}.`);
  process.exit(1);
}

const source = new URL(`${name}/`, import.meta.url);
const output = new URL(`.work/${name}/`, import.meta.url);
const configFile = fileURLToPath(new URL("../.swcrc", import.meta.url));

mkdirSync(output, { recursive: true });
for (const file of readdirSync(source)) {
  const from = fileURLToPath(new URL(file, source));
  if (file.endsWith(".ts")) {
    writeFileSync(new URL(file.replace(/ts$/, "js"), output), transformFileSync(from, { configFile }).code);
  } else {
    copyFileSync(from, new URL(file, output));
  }
}

await import(new URL("main.js", output));
