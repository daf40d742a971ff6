// The programs of test/released, whose README says what each folder holds.
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { test } from "vitest";
import { testCases } from "./support/cases";
import { installed, node, ROOT, run, SCRATCH, TARBALL, write } from "./support/project";
import { tsc } from "./support/tsc";

const RELEASED = join(ROOT, "test/released");
const REPORTER = pathToFileURL(join(RELEASED, "reporter.mjs")).href;

/**
 * The folders of each release's programs, besides those named after a decorator mode. Those under `alone` are compiled
 * by themselves, since what they declare would reach the others.
 */
const RELEASES = {
  eed24bc: { together: ["common"], alone: ["own-names"] },
  "279cdb4": { together: ["common", "generated"], alone: ["strict"] },
};
const tarballOf = (release) => join(RELEASED, `argward-${release}.tgz`);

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

/** The folder `name`, which `prepare` fills once for all the tests that need it. */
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

function compile(typescript, cwd, options, include) {
  write(join(cwd, "tsconfig.json"), { compilerOptions: { ...OPTIONS, ...options }, include });
  tsc(typescript, cwd);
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

/** A package to run programs on. A release runs its own only to prove that they are, so the fast compiler will do. */
const released = (name) => ({ name, tarball: tarballOf(name), releases: [name], typescript: "7" });
const today = { name: "today", tarball: TARBALL, releases: Object.keys(RELEASES), typescript: "5.9" };

const installedIn = ({ name, tarball }) => projectWith(name, { argward: tarball });

/** The folders that `version` runs in a mode, in the groups that are compiled together. */
function groupsOf({ releases }, mode) {
  const pathsOf = (pick) =>
    releases.flatMap((name) => pick(RELEASES[name]).map((folder) => `${name}/${folder}`));
  return [
    pathsOf(({ together }) => [...together, mode]),
    ...pathsOf(({ alone }) => alone).map((path) => [path]),
  ];
}

const compiled = (version, { mode, format }) =>
  folderOf(`${version.name}/${mode}-${format}`, async (cwd) => {
    await installedIn(version);
    cpSync(join(RELEASED, "programs"), cwd, { recursive: true });
    write(join(cwd, "package.json"), { type: FORMATS[format] });
    for (const group of groupsOf(version, mode)) compile(version.typescript, cwd, MODES[mode], group);
  });

/** A folder that has a `program.ts` is one program. In any other, each file is. */
function programsIn(folder) {
  const files = readdirSync(join(RELEASED, "programs", folder));
  return (files.includes("program.ts") ? ["program.ts"] : files).map(
    (file) => `${folder}/${file.replace(/ts$/, "js")}`,
  );
}

async function runPrograms(version, build) {
  const out = join(await compiled(version, build), "out");
  const results = [];
  for (const file of groupsOf(version, build.mode).flat().flatMap(programsIn))
    results.push(...(await resultsOf(out, file)));
  return results;
}

async function runCommand(version) {
  const project = await installedIn(version);
  symlinkSync(installed("typescript-7"), join(project, "node_modules/typescript"), "junction");
  const cwd = join(project, "command");
  cpSync(join(RELEASED, "programs/279cdb4/command.mjs"), join(cwd, "command.mjs"));
  return resultsOf(cwd, "command.mjs");
}

/** A library that was built on a release ships declarations that name the release's types. */
async function readDeclarations(format) {
  const cwd = join(await installedIn(today), `declarations-${format}`);
  for (const release of today.releases)
    cpSync(join(await compiled(released(release), { mode: "standard", format }), "out"), cwd, {
      recursive: true,
    });
  write(join(cwd, "package.json"), { type: FORMATS[format] });
  compile(today.typescript, cwd, { skipLibCheck: false, skipDefaultLibCheck: true, noEmit: true }, [
    "**/*.d.ts",
  ]);
}

async function runSideBySide(release, order) {
  const cwd = await folderOf(`beside-${release}/cases`, async (folder) => {
    await projectWith(`beside-${release}`, {
      first: tarballOf("eed24bc"),
      release: tarballOf(release),
      today: today.tarball,
    });
    cpSync(join(RELEASED, "side-by-side"), folder, { recursive: true });
    const generated = readFileSync(join(RELEASED, "programs/279cdb4/generated/plain.gen.ts"), "utf8");
    write(
      join(folder, "generated.mjs"),
      transformSync(generated, { loader: "ts" }).code.replace('from "argward"', 'from "release"'),
    );
  });
  const results = [];
  for (const file of ["sharing.mjs", `${release}.mjs`]) results.push(...(await resultsOf(cwd, file, order)));
  return results;
}

const ORDERS = Object.keys(FORMATS)
  .flatMap((old) => Object.keys(FORMATS).map((current) => [`release ${old}`, `today ${current}`]))
  .flatMap((pair) => [pair, pair.toReversed()]);

for (const version of [...today.releases.map(released), today])
  for (const build of BUILDS)
    testCases(`programs on ${version.name}, ${build.mode} decorators, ${build.format}`, () =>
      runPrograms(version, build),
    );

for (const version of [released("279cdb4"), today])
  testCases(`the command on ${version.name}`, () => runCommand(version));

test.each(Object.keys(FORMATS))(
  "declarations that were emitted on the releases compile, as %s",
  readDeclarations,
);

for (const release of today.releases)
  for (const order of ORDERS)
    testCases(`side by side with ${release}, ${order.join(" then ")}`, () => runSideBySide(release, order));
