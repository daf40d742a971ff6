// What 500 guarded methods add to a run of tsc, with and without argward/strict, beside the same specs in arktype.
// Usage: npm run build && node bench/types/run.mjs [rounds]
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deepMethods, methods } from "./specs.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const METHODS = methods(500);
const rounds = Number(process.argv[2] ?? 7);

const list = (kinds, column) => kinds.map((kind) => kind[column]).join(", ");
const parameters = (kinds) => kinds.map((kind, index) => `a${index}: ${kind.declared}`).join(", ");
const service = (decorate, all = METHODS) =>
  `export class Service {\n${all
    .map(
      (kinds, index) => `  ${decorate(kinds)} m${index}(${parameters(kinds)}): number { return ${index}; }\n`,
    )
    .join("")}}\n`;

const guardedService = (all) =>
  `import { args } from "argward";\n${service((kinds) => `@args(${list(kinds, "argward")})`, all)}`;
const guarded = guardedService(METHODS);
const guardedDeep = guardedService(deepMethods(100));

const LEGACY = { experimentalDecorators: true };
const STRICT = { types: ["argward/strict"] };

// arktype has no decorators, so its specs are only parsed and never compared with the methods.
const arktypeSpecs = METHODS.map(
  (kinds, index) =>
    `export const t${index} = [${kinds.map((kind) => `type(${kind.arktype})`).join(", ")}];\n`,
).join("");

const VARIANTS = {
  unguarded: { source: service(() => "") },
  "argward, standard decorators": { source: guarded },
  "argward, legacy decorators": { source: guarded, options: LEGACY },
  "strict, standard decorators": { source: guarded, options: STRICT },
  "strict, legacy decorators": { source: guarded, options: { ...STRICT, ...LEGACY } },
  "argward, 100 deep shapes": { source: guardedDeep },
  "strict, 100 deep shapes": { source: guardedDeep, options: STRICT },
  arktype: { source: `import { type } from "arktype";\n${arktypeSpecs}${service(() => "")}` },
};

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "nodenext",
  types: [],
};

// CPU time, which counts the compiler's helper threads too, suffers less from other work than the clock does.
const REPORT_CPU = `process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  console.log("CPU:", (user + system) / 1e6);
});`;

function createProject() {
  const project = mkdtempSync(join(tmpdir(), "argward-bench-"));
  for (const part of ["package.json", "dist"]) {
    cpSync(join(ROOT, part), join(project, "node_modules/argward", part), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules/arktype"), join(project, "node_modules/arktype"), "junction");
  writeFileSync(join(project, "cpu.cjs"), REPORT_CPU);
  return project;
}

/** One run of tsc. A compile error throws. */
function measure(project, { source, options }) {
  writeFileSync(join(project, "service.mts"), source);
  const config = { compilerOptions: { ...OPTIONS, ...options }, files: ["service.mts"] };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const output = execFileSync(process.execPath, ["-r", "./cpu.cjs", tsc, "--diagnostics"], {
    cwd: project,
    encoding: "utf8",
  });
  const read = (label) => Number(new RegExp(`^${label}:\\s*([\\d.]+)`, "m").exec(output)[1]);
  return { clock: read("Total time"), cpu: read("CPU"), instantiations: read("Instantiations") };
}

const runs = Object.fromEntries(Object.keys(VARIANTS).map((name) => [name, []]));
const project = createProject();
try {
  // The variants take turns, so that a busy spell falls on all of them.
  for (let round = 0; round < rounds; round++) {
    for (const [name, variant] of Object.entries(VARIANTS)) runs[name].push(measure(project, variant));
  }
} finally {
  rmSync(project, { recursive: true });
}

const sorted = (name, field) => runs[name].map((run) => run[field]).sort((a, b) => a - b);
const median = (name, field) => sorted(name, field)[rounds >> 1];
const seconds = (name, field) => {
  const all = sorted(name, field);
  return `${median(name, field).toFixed(2)} (${all[0].toFixed(2)} to ${all.at(-1).toFixed(2)})`;
};
const added = (name, field) => Number((median(name, field) - median("unguarded", field)).toFixed(2));
const version = (name) => JSON.parse(readFileSync(join(ROOT, "node_modules", name, "package.json"))).version;

console.log(`TypeScript ${version("typescript")}, arktype ${version("arktype")}, Node.js ${process.version}`);
console.log(
  `${cpus().length} cores of ${cpus()[0].model}; seconds, as the median and range of ${rounds} runs`,
);
console.log(
  `${METHODS.flat().length} specs, ${new Set(METHODS.flat().map((kind) => kind.argward)).size} distinct`,
);
console.table(
  Object.fromEntries(
    Object.keys(VARIANTS).map((name) => [
      name,
      {
        clock: seconds(name, "clock"),
        "clock added": added(name, "clock"),
        CPU: seconds(name, "cpu"),
        "CPU added": added(name, "cpu"),
        instantiations: median(name, "instantiations"),
      },
    ]),
  ),
);
