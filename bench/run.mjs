// Usage: npm run bench [-- id ...]. With ids from plan.mjs, it runs only those and draws no chart.
// With --ready, it takes dist and the installed packages as they are.
import { execFileSync, execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { chart } from "./chart.mjs";
import { compileContenders } from "./compile.mjs";
import { heapRuns, plan } from "./plan.mjs";
import { goalsTable, table, timesTable } from "./report.mjs";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const { positionals: ids, values: flags } = parseArgs({
  allowPositionals: true,
  options: { ready: { type: "boolean" } },
});
const unknown = ids.filter((id) => !plan.some((entry) => entry.id === id));
if (unknown.length)
  throw new Error(`No benchmark ${unknown}. There are: ${plan.map(({ id }) => id).join(", ")}`);

const measure = (command) => Number(execFileSync(process.execPath, command, { encoding: "utf8" }));

if (!flags.ready)
  execSync("npm ci --silent && npm run --silent --prefix .. build -- --silent", { stdio: "inherit" });
compileContenders();

const results = plan
  .filter(({ id }) => !ids.length || ids.includes(id))
  .map((entry) => {
    console.error(`Measuring: ${entry.title}`);
    const times = Object.fromEntries(entry.contenders.map((name) => [name, []]));
    // Each round runs every contender once, so that a slow spell of the machine falls on all alike.
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of entry.contenders) times[name].push(measure(entry.command(name)));
    }
    return { ...entry, times };
  });

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${ROUNDS} rounds\n`);
for (const group of new Set(results.map((result) => result.group))) {
  console.log(`${timesTable(results.filter((result) => result.group === group))}\n`);
}
console.log(`${goalsTable(results)}\n`);

if (!ids.length) {
  const heap = heapRuns.map(({ title, command }) => [title, measure(command).toFixed(1)]);
  console.log(`${table(["Good call", "Bytes allocated"], heap)}\n`);
  execFileSync(process.execPath, ["scaling.mjs"], { stdio: "inherit" });
  execFileSync(process.execPath, ["everyday.mjs"], { stdio: "inherit" });
  execFileSync(process.execPath, ["schema.mjs"], { stdio: "inherit" });
  writeFileSync("../docs/performance.svg", chart(results.slice(0, 3)));
}
