import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { testCases } from "../support/cases";
import { installed, run, WORK, write } from "../support/project";
import { COMPILERS } from "./compilers";

// Each test runs one file of cases, as one compiler built it, in a process of its own: libraries patch globals.

const HERE = import.meta.dirname;
const timeout = 2 * 60_000;

const inNode =
  (flags = [], node = process.execPath) =>
  async (file) => {
    await run(node, [...flags, join(HERE, "drivers/node.mjs"), file, `${file}.json`], { timeout });
    return JSON.parse(readFileSync(`${file}.json`, "utf8"));
  };

async function inJest(file, folder) {
  write(join(folder, "package.json"), '{ "type": "commonjs" }');
  write(join(folder, "driver.js"), readFileSync(join(HERE, "drivers/jest.cjs"), "utf8"));
  const config = {
    rootDir: folder,
    testRegex: "driver\\.js$",
    transform: {},
    cacheDirectory: join(folder, "cache"),
    globals: { FILE: file, RESULTS: `${file}.json` },
  };
  await run(process.execPath, [installed("jest/bin/jest.js"), "--config", JSON.stringify(config)], {
    timeout,
  });
  return JSON.parse(readFileSync(`${file}.json`, "utf8"));
}

const by = (...compilers) => compilers.map((compiler) => ({ compiler }));
const LEGACY = by("tsc-legacy", "swc-legacy");
const STANDARD = by("tsc-standard", "swc-standard", "esbuild-standard");
const FROZEN = ["--frozen-intrinsics"];
const LOCKED_DOWN = ["--import", pathToFileURL(join(HERE, "drivers/lockdown.mjs")).href];

/** How each folder of `cases/` is built and run. */
const SETTINGS = {
  legacy: LEGACY,
  standard: STANDARD,
  common: [...LEGACY, ...STANDARD],
  plain: by("tsc-standard"),
  angular: by("angular-aot"),
  jest: [{ compiler: "tsc-commonjs", start: inJest }],
  frozen: ["tsc-legacy", "tsc-standard"].flatMap((compiler) => [
    { compiler, host: "frozen-intrinsics", start: inNode(FROZEN) },
    { compiler, host: "frozen-intrinsics-node24", start: inNode(FROZEN, installed("node24/bin/node")) },
    { compiler, host: "ses", start: inNode(LOCKED_DOWN) },
  ]),
};

const sourcesIn = (folder) => readdirSync(join(HERE, folder)).map((file) => `${folder}/${file}`);
const builtName = (source) => source.replace(/\.ts$/, ".js");

const builds = new Map();

/** Builds a source and what it imports. Each is built once for a setting. */
function build(source, folder, compiler) {
  const output = join(folder, builtName(source));
  async function compile() {
    const path = join(HERE, source);
    write(output, await COMPILERS[compiler](path));
    for (const [, name] of readFileSync(path, "utf8").matchAll(/["`](\.[./\w-]+)\.js\b/g))
      await build(join(dirname(source), `${name}.ts`), folder, compiler);
  }
  if (!builds.has(output)) builds.set(output, compile());
  return builds.get(output);
}

function testFile(source, { compiler, host, start = inNode() }) {
  const setting = host ? `${compiler}-${host}` : compiler;
  const folder = join(WORK, "libraries", setting);
  testCases(`${source} by ${setting}`, async () => {
    await build(source, folder, compiler);
    return start(join(folder, builtName(source)), folder);
  });
}

for (const folder of readdirSync(join(HERE, "cases"))) {
  if (!SETTINGS[folder]) throw new Error(`Nothing says how to run cases/${folder}.`);
  for (const source of sourcesIn(`cases/${folder}`))
    for (const setting of SETTINGS[folder]) testFile(source, setting);
}
