import { runChecks } from "../support/run-checks.mjs";
import { COMPAT, run, SCRATCH } from "./shell.mjs";

// Usage: node test/compat/run.mjs [text]. With text, only the checks whose names contain it run.
const [filter = ""] = process.argv.slice(2);

console.log("Installing compilers and runtimes, and packing argward");
await run("npm", ["ci"], { cwd: COMPAT });

// These import what has just been installed.
const { firstStepChecks } = await import("./first-steps.mjs");
const { importedTypeChecks } = await import("./imported-types.mjs");
const { stage } = await import("./stage.mjs");
const { packagingChecks } = await import("./packaging.mjs");
const { suiteChecks } = await import("./matrix.mjs");
const { releasedChecks } = await import("../released/checks.mjs");
const { loadingCheck } = await import("./runtimes.mjs");
const { toolChecks } = await import("./tools.mjs");

const tarball = await stage();

const checks = [
  ...packagingChecks(tarball),
  ...releasedChecks(tarball),
  ...firstStepChecks,
  ...importedTypeChecks,
  ...toolChecks,
  loadingCheck,
  ...suiteChecks,
];
await runChecks(checks, filter, SCRATCH);
