import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { COMPILERS } from "./compilers.mjs";
import { HERE, installed, run, WORK, write } from "./shell.mjs";

// A job runs one file of cases, as one compiler built it, in a process of its own: libraries patch globals.
// It resolves to its results. A result has a name, and an `error` if it failed.

const timeout = 2 * 60_000;

const inNode =
  (flags = [], node = process.execPath) =>
  async (file) => {
    await run(node, [...flags, join(HERE, "drivers/node.mjs"), file, `${file}.json`], { timeout });
    return JSON.parse(readFileSync(`${file}.json`, "utf8"));
  };

async function inJest(file, folder) {
  write(join(folder, "package.json"), '{ "type": "commonjs" }');
  write(join(folder, "driver.js"), readFileSync(join(HERE, "drivers/jest.cjs")));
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
const LOCKED_DOWN = ["--import", "./drivers/lockdown.mjs"];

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

function job(source, { compiler, host, start = inNode() }) {
  const setting = host ? `${compiler}-${host}` : compiler;
  const folder = join(WORK, setting);
  return {
    name: `${source} by ${setting}`,
    async run() {
      await build(source, folder, compiler);
      return start(join(folder, builtName(source)), folder);
    },
  };
}

const builds = new Map();

/** Builds a source and what it imports. Each is written once, since another job may be reading it. */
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

export const jobs = readdirSync(join(HERE, "cases")).flatMap((folder) => {
  if (!SETTINGS[folder]) throw new Error(`Nothing says how to run cases/${folder}.`);
  return sourcesIn(`cases/${folder}`).flatMap((source) => SETTINGS[folder].map((each) => job(source, each)));
});
