// Usage: npm run bench [-- id ...]. An id names an entry or a group of plan.mjs, or one of the other parts below.
// With ids it draws no chart. With --ready it takes dist and the installed packages as they are.
// With --all it lists every predicate of argward/is, and not only the slow ones.
// It exits with 1 if a goal is missed.
import { execSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { CATALOGUE, catalogueTable, checkCatalogue } from "./catalogue/index.mjs";
import { chart } from "./chart.mjs";
import { compare, measure, ROUNDS } from "./compare.mjs";
import { compileContenders } from "./compile.mjs";
import { heapRuns, plan } from "./plan.mjs";
import { goalsTable, judge, table, timesTable } from "./report.mjs";
import { installRuntimes, versionOf } from "./runtimes/index.mjs";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

const { positionals: ids, values: flags } = parseArgs({
  allowPositionals: true,
  options: { ready: { type: "boolean" }, all: { type: "boolean" } },
});

const print = (text) => console.log(`${text}\n`);
/** What a script prints. If it fails or misses a goal, so does this run. */
function outputOf(script) {
  const { status, stdout } = spawnSync(process.execPath, [script], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) process.exitCode = 1;
  return stdout.trimEnd();
}

const otherParts = {
  ...Object.fromEntries(CATALOGUE.map((id) => [id, () => catalogueTable(id, flags.all)])),
  heap() {
    const rows = heapRuns.map(({ title, command }) => [title, measure(command).toFixed(1)]);
    return table(["Good call", "Bytes allocated"], rows);
  },
  scaling: () => outputOf("scaling.mjs"),
  constraints: () => outputOf("constraints.mjs"),
  refusals: () => outputOf("refusals.mjs"),
};

const known = new Set([...plan.flatMap(({ id, group }) => [group, id]), ...Object.keys(otherParts)]);
const unknown = ids.filter((id) => !known.has(id));
if (unknown.length) throw new Error(`No benchmark ${unknown}. There are: ${[...known].join(", ")}`);

const isChosen = (...names) => !ids.length || names.some((name) => ids.includes(name));
const entries = plan.filter(({ id, group }) => isChosen(id, group));
const runtimes = [...new Set(entries.flatMap(({ runtime }) => runtime ?? []))];

if (!flags.ready) {
  execSync("npm ci --silent && npm run --silent --prefix .. build -- --silent", { stdio: "inherit" });
  if (runtimes.length) installRuntimes();
}
compileContenders();
await checkCatalogue();

const versions = [`Node ${process.version}`, ...runtimes.map(versionOf)].join(", ");
print(`${versions}; ${cpus().length} × ${cpus()[0].model}; ${ROUNDS} rounds`);

// A whole run is long, so each table is printed as soon as it is known.
const results = [];
for (const group of new Set(entries.map((entry) => entry.group))) {
  const ofGroup = entries.filter((entry) => entry.group === group).map(compare);
  print(timesTable(ofGroup));
  if (group === "calls" && !ids.length) writeFileSync("../docs/performance.svg", chart(ofGroup));
  results.push(...ofGroup);
}
const verdicts = judge(results);
if (verdicts.length) print(goalsTable(verdicts));
if (verdicts.some(({ isMissed }) => isMissed)) process.exitCode = 1;

for (const [id, makeTables] of Object.entries(otherParts)) if (isChosen(id)) print(await makeTables());
