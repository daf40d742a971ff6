// Shows that time and memory grow in line with the data. Each figure comes from a process of its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { guard } from "../dist/index.js";
import { scenarios } from "../test/integration/limits/scenarios.mjs";
import { specs } from "./contenders/specs.mjs";
import { duration, median, table } from "./report.mjs";
import { row } from "./workloads.mjs";

function timeRows(count) {
  const guarded = guard((rows) => rows.length, specs.rows);
  const rows = Array.from({ length: count }, (_, at) => row(at));
  const times = Array.from({ length: 50 + 2e7 / count }, () => {
    const start = performance.now();
    guarded(rows);
    return (performance.now() - start) * 1e6;
  });
  return { time: median(times.slice(40)) };
}

function timeScenario(name, size) {
  const before = process.resourceUsage().maxRSS;
  const start = performance.now();
  scenarios.find((scenario) => scenario[0] === name)[3](size);
  return {
    time: (performance.now() - start) * 1e6,
    megabytes: (process.resourceUsage().maxRSS - before) / 1024,
  };
}

const inChild = (name, size) =>
  JSON.parse(
    execFileSync(process.execPath, ["--max-old-space-size=256", fileURLToPath(import.meta.url), name, size]),
  );

const [name, size] = process.argv.slice(2);
if (name) {
  console.log(JSON.stringify(name === "rows" ? timeRows(+size) : timeScenario(name, +size)));
} else {
  const rows = [1e3, 1e4, 1e6].map((count) => {
    const { time } = inChild("rows", count);
    return [count.toLocaleString("en"), duration(time), duration(time / count)];
  });
  console.log(`${table(["Rows", "One call", "Per row"], rows)}\n`);

  const growth = scenarios
    .filter(([, full]) => full >= 100)
    .map(([title, full]) => {
      const [small, large] = [full / 10, full].map((each) => inChild(title, each));
      const memory = `${small.megabytes.toFixed(0)} to ${large.megabytes.toFixed(0)} MB`;
      return [
        title,
        full.toLocaleString("en"),
        duration(large.time),
        `${(large.time / small.time).toFixed(1)}×`,
        memory,
      ];
    });
  console.log(
    table(["Hostile input", "Size", "Time", "Against a tenth of the size", "Memory added"], growth),
  );
}
