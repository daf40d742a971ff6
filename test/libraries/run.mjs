import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { runChecks } from "../support/run-checks.mjs";
import { ROOT, run, WORK } from "./shell.mjs";

// Usage: node test/libraries/run.mjs [--reuse] [text]. With text, only the jobs whose names contain it run.
// `--reuse` takes the libraries and the `dist` that are there already.
const { values, positionals } = parseArgs({
  options: { reuse: { type: "boolean" } },
  allowPositionals: true,
});
const [filter = ""] = positionals;

async function install() {
  // Some of the libraries report their installs home. Only Node needs its script, which fetches the binary.
  await run("npm", ["ci", "--ignore-scripts"]);
  await run("npm", ["rebuild", "node24"]);
}

if (!values.reuse) {
  console.log("Installing the libraries, and building argward");
  await Promise.all([install(), run("npm", ["run", "build"], { cwd: ROOT })]);
}

rmSync(WORK, { recursive: true, force: true });
for (const part of ["package.json", "dist"])
  cpSync(join(ROOT, part), join(WORK, "node_modules/argward", part), { recursive: true });

// This imports what has just been installed.
const { jobs } = await import("./jobs.mjs");
await runChecks(jobs, filter, WORK);
