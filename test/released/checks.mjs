import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { node, ROOT, run, SCRATCH, write } from "../compat/shell.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const RELEASE = join(HERE, "argward-0.1.0.tgz");
const REPORTER = pathToFileURL(join(HERE, "reporter.mjs")).href;

const MODES = { standard: {}, legacy: { experimentalDecorators: true, emitDecoratorMetadata: true } };
const FORMATS = { ESM: "module", CommonJS: "commonjs" };
const BUILDS = Object.keys(MODES).flatMap((mode) => Object.keys(FORMATS).map((format) => ({ mode, format })));

const OPTIONS = {
  strict: true,
  declaration: true,
  target: "es2022",
  lib: ["es2022", "dom"],
  module: "nodenext",
  typeRoots: [join(ROOT, "node_modules/@types")],
  types: ["node"],
  skipLibCheck: true,
  rootDir: ".",
  outDir: "out",
};

const started = new Map();

/** The folder `name`, which `prepare` fills once for all the checks that need it. */
function folderOf(name, prepare) {
  const folder = join(SCRATCH, "released", name);
  if (!started.has(name))
    started.set(
      name,
      prepare(folder).then(() => folder),
    );
  return started.get(name);
}

/** A project that has each tarball installed under its key. */
const projectWith = (name, tarballs) =>
  folderOf(name, async (cwd) => {
    write(join(cwd, "package.json"), { private: true });
    await run("npm", ["install", ...Object.entries(tarballs).map(([as, path]) => `${as}@file:${path}`)], {
      cwd,
    });
  });

async function tsc(cwd, options, include) {
  write(join(cwd, "tsconfig.json"), { compilerOptions: { ...OPTIONS, ...options }, include });
  await node([join(ROOT, "node_modules/typescript/bin/tsc")], { cwd });
}

/** Runs a file of tests in a process of its own, since `define` and `configure` are global. */
async function resultsOf(cwd, file, args = []) {
  let crash;
  const output = await node([`--test-reporter=${REPORTER}`, file, ...args], { cwd }).catch(
    (error) => (crash = error.message),
  );
  const results = Array.from(output.matchAll(/^RESULT (.*)/gm), ([, json]) => JSON.parse(json));
  if (!results.length || (crash && !results.some((result) => result.error)))
    results.push({ name: "runs", error: crash ?? "No case ran." });
  return results.map((result) => ({ ...result, name: `${file}: ${result.name}` }));
}

const foldersOf = ({ mode }) => ["common", mode, "own-names"];

const compiled = (version, tarball, build) =>
  folderOf(`${version}/${build.mode}-${build.format}`, async (cwd) => {
    await projectWith(version, { argward: tarball });
    cpSync(join(HERE, "programs"), cwd, { recursive: true });
    write(join(cwd, "package.json"), { type: FORMATS[build.format] });
    await tsc(cwd, MODES[build.mode], ["common", build.mode]);
    // Compiled alone, since what it declares in `Types` would reach the others.
    await tsc(cwd, MODES[build.mode], ["own-names"]);
  });

async function runPrograms(version, tarball, build) {
  const out = join(await compiled(version, tarball, build), "out");
  const results = [];
  for (const folder of foldersOf(build)) {
    for (const file of readdirSync(join(HERE, "programs", folder)))
      results.push(...(await resultsOf(out, `${folder}/${file.replace(/\.ts$/, ".js")}`)));
  }
  return results;
}

/** A library that was built on the release ships declarations that name the release's types. */
async function readDeclarations(tarball, format) {
  const emitted = join(await compiled("release", RELEASE, { mode: "standard", format }), "out");
  const cwd = join(await projectWith("today", { argward: tarball }), `declarations-${format}`);
  cpSync(emitted, cwd, { recursive: true });
  write(join(cwd, "package.json"), { type: FORMATS[format] });
  await tsc(cwd, { skipLibCheck: false, skipDefaultLibCheck: true, noEmit: true }, ["**/*.d.ts"]);
  return [{ name: "they compile" }];
}

async function runSideBySide(tarball, order) {
  const cwd = await folderOf("both/cases", async (folder) => {
    await projectWith("both", { release: RELEASE, today: tarball });
    cpSync(join(HERE, "side-by-side"), folder, { recursive: true });
  });
  const results = [];
  for (const file of ["sharing.mjs", "meanings.mjs"]) results.push(...(await resultsOf(cwd, file, order)));
  return results;
}

const ORDERS = Object.keys(FORMATS)
  .flatMap((old) => Object.keys(FORMATS).map((current) => [`release ${old}`, `today ${current}`]))
  .flatMap((pair) => [pair, pair.toReversed()]);

/** `tarball` is the packed working tree. The programs run on the release too, which proves that they are its own. */
export const releasedChecks = (tarball) => [
  ...Object.entries({ release: RELEASE, today: tarball }).flatMap(([version, path]) =>
    BUILDS.map((build) => ({
      name: `Released: programs on ${version}, ${build.mode} decorators, ${build.format}`,
      run: () => runPrograms(version, path, build),
    })),
  ),
  ...Object.keys(FORMATS).map((format) => ({
    name: `Released: declarations that were emitted on the release, ${format}`,
    run: () => readDeclarations(tarball, format),
  })),
  ...ORDERS.map((order) => ({
    name: `Released: side by side, ${order.join(" then ")}`,
    run: () => runSideBySide(tarball, order),
  })),
];
