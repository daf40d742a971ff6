// Usage: npm run bench:generator [-- --runs 5 --only generating|wiring|loading]
// What generating costs beside tsc, wiring beside generating, and loading beside specs by hand.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { FIELD_CLASSES, METHODS_PER_SERVICE, sourcesOf } from "./project.mjs";
import { usageOf } from "./usage.mjs";

const { values } = parseArgs({
  options: { runs: { type: "string", default: "5" }, only: { type: "string" } },
});
const RUNS = Number(values.runs);
const SERVICES = 50;
const MAX_WIRING_RATIO = 1.5;
const MAX_FIELD_MICROSECONDS = 2;

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const WORK = join(ROOT, ".work/bench");
const COMPILERS = join(ROOT, "test/integration/node_modules");
const OUT = "src/specs.gen.ts";
const GENERATE = [join(ROOT, "dist/cli.js"), "generate", "src", "--out", OUT];
const TSC = ["node_modules/typescript/bin/tsc", "--noEmit"];

function createProject(services, way, version = "5.9", library = ROOT) {
  const folder = join(WORK, `${way}-${services}-${version}-${basename(library)}`);
  for (const part of ["src", "node_modules"]) mkdirSync(join(folder, part), { recursive: true });
  symlinkSync(join(COMPILERS, `typescript-${version}`), join(folder, "node_modules/typescript"));
  symlinkSync(library, join(folder, "node_modules/argward"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    skipLibCheck: true,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
  for (const [name, text] of Object.entries(sourcesOf(services, way)))
    writeFileSync(join(folder, "src", name), text);
  return folder;
}

const clean = () => rmSync(WORK, { recursive: true, force: true });

function judged(isMet) {
  if (!isMet) process.exitCode = 1;
  return isMet ? "met" : "MISSED";
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The median of each figure of each job. The jobs take turns, so that a busy moment falls on all alike. */
async function measure(jobs, runs) {
  const results = jobs.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, job] of jobs.entries()) results[index].push(await job());
  }
  return results.map((all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((one) => one[key]))])),
  );
}

/** tsc checks the application as it was before it had guards, which is the least that it could cost. */
async function generating(services, version) {
  const folder = createProject(services, "plain", version);
  const generate = async () => {
    const usage = await usageOf(GENERATE, folder);
    const { size } = statSync(join(folder, OUT));
    rmSync(join(folder, OUT));
    return { ...usage, size };
  };
  const [tsc, ours] = await measure([() => usageOf(TSC, folder), generate], RUNS);
  const beside = (key, digits, unit) =>
    `${ours[key].toFixed(digits)} / ${tsc[key].toFixed(digits)} ${unit} = ${(ours[key] / tsc[key]).toFixed(2)}`;
  return {
    TypeScript: version,
    methods: services * METHODS_PER_SERVICE,
    CPU: beside("cpu", 2, "s"),
    clock: beside("wall", 2, "s"),
    memory: beside("memory", 0, "MB"),
    "output, kB": Math.round(ours.size / 1000),
  };
}

/** Each run starts from the application as it was before it had guards. */
async function wiring(version) {
  const jobs = [[], ["--wire"]].map((flags) => () => {
    clean();
    return usageOf([...GENERATE, ...flags], createProject(SERVICES, "plain", version));
  });
  const [plain, wired] = await measure(jobs, RUNS);
  const ratio = wired.cpu / plain.cpu;
  return {
    TypeScript: version,
    CPU: `${wired.cpu.toFixed(2)} / ${plain.cpu.toFixed(2)} s = ${ratio.toFixed(2)}`,
    [`at most ${MAX_WIRING_RATIO}`]: judged(ratio <= MAX_WIRING_RATIO),
  };
}

/** What each function in a field adds to a new instance, once `--wire` has guarded it. */
function fields() {
  const folder = createProject(0, "plain");
  for (const name of ["wired", "plain"]) writeFileSync(join(folder, `src/${name}.ts`), FIELD_CLASSES);
  execFileSync(process.execPath, [...GENERATE, "!src/plain.ts", "--wire"], { cwd: folder });
  const entryPoints = ["wired", "plain"].map((name) => join(folder, `src/${name}.ts`));
  const options = { bundle: true, format: "esm", target: "es2022", external: ["argward"] };
  buildSync({ ...options, entryPoints, outdir: folder, outExtension: { ".js": ".mjs" } });
  const costs = JSON.parse(
    execFileSync(process.execPath, [join(ROOT, "bench/generator/fields.mjs"), folder, RUNS]),
  );
  return Object.entries(costs).map(([field, cost]) => ({
    field,
    "CPU, µs": cost.toFixed(2),
    [`at most ${MAX_FIELD_MICROSECONDS}`]: judged(cost <= MAX_FIELD_MICROSECONDS),
  }));
}

/** The first release that had the generator, unpacked. */
function unpackRelease() {
  mkdirSync(WORK, { recursive: true });
  execFileSync("tar", ["-xzf", join(ROOT, "test/released/argward-279cdb4.tgz")], { cwd: WORK });
  return join(WORK, "package");
}

async function loading() {
  const ways = [
    { title: "generated, on 279cdb4", way: "generated", flags: [], library: unpackRelease() },
    { title: "generated", way: "generated", flags: [], atMost: 0.4 },
    { title: "compiled", way: "compiled", flags: ["--compile"], atMost: 0.15 },
    { title: "tables by hand", way: "table" },
    { title: "@args by hand", way: "decorators" },
    { title: "no guards", way: "plain" },
  ];
  const jobs = ways.map(({ way, flags, library = ROOT }) => {
    const folder = createProject(SERVICES, way, "6", library);
    if (flags)
      execFileSync(process.execPath, [...GENERATE.with(0, join(library, "dist/cli.js")), ...flags], {
        cwd: folder,
      });
    execFileSync(process.execPath, TSC, { cwd: folder, stdio: "inherit" });
    const outfile = join(folder, "bundle.mjs");
    const entryPoints = [join(folder, "src/index.ts")];
    buildSync({ entryPoints, outfile, bundle: true, format: "esm", target: "es2022", packages: "external" });
    const args = [join(ROOT, "bench/generator/load.mjs"), outfile, way === "plain" ? way : "guarded"];
    return () => ({ cpu: Number(execFileSync(process.execPath, args)) });
  });
  const results = await measure(jobs, RUNS * 5);
  return ways.map(({ title, atMost }, index) => {
    const ratio = results[index].cpu / results[0].cpu;
    const goal = atMost ? `at most ${atMost}: ${judged(ratio <= atMost)}` : "";
    return { specs: title, "CPU, ms": Math.round(results[index].cpu), ratio: ratio.toFixed(2), goal };
  });
}

execSync("npm run build -- --silent", { cwd: ROOT });
if (!existsSync(COMPILERS)) execSync("npm run install:integration", { cwd: ROOT });
const isChosen = (part) => (values.only ?? part) === part;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, medians of ${RUNS} runs`);

if (isChosen("generating")) {
  clean();
  console.log("\nargward generate / tsc --noEmit");
  const rows = [];
  for (const version of ["5.9", "6", "7"]) {
    for (const services of [SERVICES, SERVICES * 10]) rows.push(await generating(services, version));
  }
  console.table(rows);
}
if (isChosen("wiring")) {
  console.log(`\nWith --wire / without, for ${SERVICES * METHODS_PER_SERVICE} methods`);
  const rows = [];
  for (const version of ["5.9", "6", "7"]) rows.push(await wiring(version));
  console.table(rows);
  clean();
  console.log("\nWhat a wired field adds to a new instance");
  console.table(fields());
}
if (isChosen("loading")) {
  clean();
  console.log(`\nLoading ${SERVICES * METHODS_PER_SERVICE} methods and guarding them`);
  console.table(await loading());
}
clean();
