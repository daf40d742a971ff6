import { cpSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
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
const jobs = (await import("./jobs.mjs")).jobs.filter(({ name }) => name.includes(filter));
let passed = 0;
let failed = 0;

async function work() {
  for (let job; (job = jobs.shift());) {
    let results;
    try {
      results = await job.run();
      if (!results.length) throw new Error("No case ran.");
    } catch (error) {
      results = [{ name: "could not run", error: error.message }];
    }
    const failures = results.filter((result) => result.error);
    passed += results.length - failures.length;
    failed += failures.length;
    console.log(`${failures.length ? "FAIL" : "ok  "} ${job.name} (${results.length})`);
    for (const { name, error } of failures) console.log(`     ${name}\n${error.replace(/^/gm, "       ")}`);
  }
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
if (failed) console.log(`The compiled cases are in ${WORK}`);
else rmSync(WORK, { recursive: true, force: true, maxRetries: 5 });
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
