// Runs the property tests for longer, under a new seed unless PROPERTY_SEED names one.
import { execSync } from "node:child_process";

const env = { PROPERTY_SEED: `${Date.now() % 1e9}`, PROPERTY_RUNS: "10000", ...process.env };
console.log(`PROPERTY_SEED=${env.PROPERTY_SEED} PROPERTY_RUNS=${env.PROPERTY_RUNS}`);
execSync("npx vitest run test/properties", { env, stdio: "inherit" });
