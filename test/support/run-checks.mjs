import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";

async function resultsOf(check) {
  try {
    const results = await check.run();
    if (!results.length) throw new Error("No case ran.");
    return results;
  } catch (error) {
    return [{ name: "could not run", error: error.message }];
  }
}

/**
 * Runs the checks whose names contain `filter`, prints how they went and sets the exit code. A check has a name, and
 * resolves to its results. A result has a name, and an `error` if it failed. `scratch` is removed if none did.
 */
export async function runChecks(checks, filter, scratch) {
  const waiting = checks.filter(({ name }) => name.includes(filter));
  let passed = 0;
  let failed = 0;

  async function work() {
    for (let check; (check = waiting.shift());) {
      const results = await resultsOf(check);
      const failures = results.filter((result) => result.error);
      passed += results.length - failures.length;
      failed += failures.length;
      console.log(`${failures.length ? "FAIL" : "ok  "} ${check.name} (${results.length})`);
      for (const { name, error } of failures) console.log(`     ${name}\n${error.replace(/^/gm, "       ")}`);
    }
  }

  await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work));
  if (failed) console.log(`The compiled cases are in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed || !passed ? 1 : 0;
}
