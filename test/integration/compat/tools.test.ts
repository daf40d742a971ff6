import { copyFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MODES, SUITE } from "../../decorators/builds.mjs";
import { testCases } from "../support/cases";
import { compatFile } from "./support/files";
import { buildOf, emit, entryOf } from "./support/emit";
import { buildWithNext } from "./support/next";
import { bun, deno, node20 } from "./support/runtimes";
import { installed, node, WORK, write } from "../support/project";

// Test runners, frameworks, and tools that compile the suite's TypeScript themselves.

/** A project of the suite's sources, set up for `mode` as docs/setup.md says. */
function sourceProject(tool, mode, without, variant) {
  const folder = join(WORK, "projects", `${tool}-${mode}`);
  const isLegacy = mode === "legacy";
  cpSync(SUITE, folder, { recursive: true });
  write(join(folder, "entry.ts"), entryOf(buildOf(mode, { hasMetadata: true, without }, variant), "ts"));
  write(join(folder, "tsconfig.json"), {
    compilerOptions: { target: "es2022", experimentalDecorators: isLegacy, emitDecoratorMetadata: isLegacy },
  });
  copyFileSync(compatFile(`configs/vite.${mode}.js`), join(folder, "vite.config.js"));
  return folder;
}

/** Runs Jest or vitest, whose reports have one format. A run can also fail outside its cases. */
async function reportOf(args, folder, env) {
  const file = join(folder, "report.json");
  const fault = await node([...args, `--outputFile=${file}`], { cwd: folder, env }).then(
    () => undefined,
    (error) => error,
  );
  const results = JSON.parse(readFileSync(file, "utf8"))
    .testResults.flatMap((suite) => suite.assertionResults)
    .map(({ title, status, failureMessages }) => ({
      name: title,
      error: status !== "passed" && `${status}: ${failureMessages}`,
    }));
  if (fault && !results.some(({ error }) => error)) throw fault;
  return results;
}

async function jest(mode) {
  const { entry } = await emit("tsc-5", mode, "commonjs");
  const folder = join(entry, "..");
  copyFileSync(compatFile("drivers/jest.cjs"), join(folder, "suite.test.js"));
  const config = JSON.stringify({ transform: {}, watchman: false });
  return reportOf([installed("jest/bin/jest.js"), "--json", "--config", config], folder, {
    SUITE_ENTRY: entry,
  });
}

function vitest(mode) {
  const folder = sourceProject("vitest", mode);
  copyFileSync(compatFile("drivers/vitest.js"), join(folder, "suite.test.js"));
  return reportOf([installed("vitest/vitest.mjs"), "run", "--reporter=json"], folder);
}

async function vite(mode) {
  const folder = sourceProject("vite", mode);
  await node([installed("vite/bin/vite.js"), "build", "--ssr", "entry.ts"], { cwd: folder });
  return node20({ entry: join(folder, "dist/entry.js") });
}

/** The cases that Next's minifier rewrites. They must fail for as long as docs/setup.md lists the gaps. */
const BROKEN_BY_NEXT = [
  // It turns `2 instanceof Even` into `false`.
  "a class's own test for instanceof is kept",
];

async function next() {
  const folder = sourceProject("next", "legacy", {}, "minified");
  write(join(folder, "run.js"), 'import { runAll } from "./entry.ts"; export const result = await runAll();');
  return (await buildWithNext(folder, "run.js")).map((result) =>
    BROKEN_BY_NEXT.includes(result.name)
      ? { name: result.name, error: !result.error && "The gap is closed." }
      : result,
  );
}

const bunItself = (mode) => {
  const folder = sourceProject("bun", mode, { standard: ["private-statics"] });
  return bun({ entry: join(folder, "entry.ts"), cwd: folder });
};

const denoItself = (mode) => {
  const folder = sourceProject("deno", mode, { standard: ["standard", "private-statics"] });
  copyFileSync(join(folder, "tsconfig.json"), join(folder, "deno.json"));
  return deno(
    { entry: join(folder, "entry.ts"), cwd: folder },
    "--config=deno.json",
    "--sloppy-imports",
    "--node-modules-dir=manual",
  );
};

const TOOLS = {
  Jest: jest,
  vitest,
  Vite: vite,
  "Bun, from source": bunItself,
  "Deno, from source": denoItself,
};

testCases("Next: legacy", next);

for (const [name, tool] of Object.entries(TOOLS))
  for (const mode of MODES) testCases(`${name}: ${mode}`, () => tool(mode));
