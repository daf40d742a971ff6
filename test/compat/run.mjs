import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { COMPAT, run, SCRATCH } from "./shell.mjs";

// Usage: node test/compat/run.mjs [text]. With text, only the checks whose names contain it run.
const [filter = ""] = process.argv.slice(2);

console.log("Installing compilers and runtimes, and packing argward");
await run("npm", ["ci"], { cwd: COMPAT });

// These import what has just been installed.
const { stage } = await import("./stage.mjs");
const { packagingChecks } = await import("./packaging.mjs");
const { suiteChecks } = await import("./matrix.mjs");
const { releasedChecks } = await import("../released/checks.mjs");
const { loadingCheck } = await import("./runtimes.mjs");
const { toolChecks } = await import("./tools.mjs");

const tarball = await stage();

// A check has a name, and resolves to its results. A result has a name, and an `error` if it failed.
const checks = [
  ...packagingChecks(tarball),
  ...releasedChecks(tarball),
  ...toolChecks,
  loadingCheck,
  ...suiteChecks,
].filter(({ name }) => name.includes(filter));
let passed = 0;
let failed = 0;

async function work() {
  for (let check; (check = checks.shift());) {
    let results;
    try {
      results = await check.run();
      if (!results.length) throw new Error("No case ran.");
    } catch (error) {
      results = [{ name: "could not run", error: error.message }];
    }
    const failures = results.filter((result) => result.error);
    passed += results.length - failures.length;
    failed += failures.length;
    console.log(`${failures.length ? "FAIL" : "ok  "} ${check.name} (${results.length})`);
    for (const { name, error } of failures) console.log(`     ${name}\n${error.replace(/^/gm, "       ")}`);
  }
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
if (failed) console.log(`The compiled suites are in ${SCRATCH}`);
else rmSync(SCRATCH, { recursive: true, force: true, maxRetries: 5 });
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
