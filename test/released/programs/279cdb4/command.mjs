import { deepEqual, equal, ok } from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { guard, is } from "argward";
import { contractOf } from "argward/schema";
import { transformSync } from "esbuild";

// The command's flags and exit codes. A module is judged by what it does, since a later generator may spell it otherwise.

const manifestPath = createRequire(import.meta.url).resolve("argward/package.json");
const { bin, version } = JSON.parse(readFileSync(manifestPath, "utf8"));
const COMMAND = join(dirname(manifestPath), bin.argward);

const configOf = (strict) => JSON.stringify({ compilerOptions: { strict, lib: ["es2022"], types: [] } });
const sourceOf = (type) => `/** Doubles. */ export function twice(value: ${type}): string { return ""; }`;

/** A new project in the folder `name`. */
function projectOf(name, files = {}) {
  const cwd = resolve(name);
  const path = (file) => join(cwd, file);
  const write = (file, text) => writeFileSync(path(file), text);
  const read = (file) => readFileSync(path(file), "utf8");
  mkdirSync(path("src"), { recursive: true });
  const all = { "tsconfig.json": configOf(true), "src/twice.ts": sourceOf("string"), ...files };
  for (const [file, text] of Object.entries(all)) write(file, text);
  let loads = 0;
  function load() {
    const file = `loaded-${loads++}.mjs`;
    write(file, transformSync(read("specs.ts"), { loader: "ts" }).code);
    return import(`./${name}/${file}`);
  }
  const run = (line) => spawnSync(process.execPath, [COMMAND, ...line.split(" ")], { cwd, encoding: "utf8" });
  return { cwd, path, read, write, load, run };
}

function passes(spec, value) {
  try {
    guard((given) => given, spec)(value);
    return true;
  } catch (error) {
    equal(error.name, "GuardError");
    return false;
  }
}

test("--out writes, and --check exits with 1 for a stale module and writes nothing", async () => {
  const { read, write, load, run } = projectOf("check");
  equal(run("generate src/twice.ts --out specs.ts").status, 0);
  const { twice } = await load();
  deepEqual([passes(twice, "a"), passes(twice, 1), passes(twice, null)], [true, false, false]);
  equal(contractOf(guard(() => {}, twice)).description, undefined);

  const edited = `${read("specs.ts").replaceAll("\n", "\r\n")}// A comment.\n`;
  write("specs.ts", edited);
  equal(run("generate src/twice.ts --out specs.ts --check").status, 0);
  write("src/twice.ts", sourceOf("boolean"));
  equal(run("generate src/twice.ts --out specs.ts --check").status, 1);
  equal(read("specs.ts"), edited);
});

test("--returns and --docs, on a folder", async () => {
  const { load, run } = projectOf("flags", { "src/twice.ts": sourceOf("string | boolean") });
  equal(run("generate src -o specs.ts --returns --docs").status, 0);
  const { twice } = await load();
  deepEqual([passes(twice, "a"), passes(twice, true)], [true, false]);
  equal(contractOf(guard(() => {}, twice)).description, "Doubles.");
});

for (const flag of ["--project", "-p"]) {
  test(`${flag}, on globs`, async () => {
    const { load, run } = projectOf(`project${flag}`, {
      "loose.json": configOf(false),
      "src/kept.ts": "export type Kept = boolean;",
      "src/left.ts": "export type Left = boolean;",
    });
    equal(run(`generate **/{k,l}e?t.ts !src/l*.ts -o specs.ts ${flag} loose.json`).status, 0);
    const specs = await load();
    deepEqual(Object.keys(specs), ["Kept"]);
    deepEqual([is(null, specs.Kept), is(1, specs.Kept)], [true, false]);
  });
}

test("a fault in the input exits with 1, gives its place and writes nothing", () => {
  const { path, run } = projectOf("fault", {
    "src/twice.ts": "\n/** @spec strng */ export type Id = string;",
  });
  const { status, stderr } = run("generate src -o specs.ts");
  deepEqual([status, existsSync(path("specs.ts"))], [1, false]);
  ok(/twice\.ts:2:\d+/.test(stderr));
});

test("a file that the command did not write is never replaced", () => {
  const { read, run } = projectOf("foreign", { "specs.ts": "export {};" });
  deepEqual([run("generate src -o specs.ts").status, read("specs.ts")], [1, "export {};"]);
});

test("bad usage exits with 2, and --help and --version with 0", () => {
  const { run } = projectOf("usage");
  for (const line of ["generate src", "generate -o specs.ts", "generate src -o specs.ts --fast", "make"])
    equal(run(line).status, 2, line);
  for (const line of ["--help", "-h"]) equal(run(line).status, 0, line);
  for (const line of ["--version", "-v"]) equal(run(line).stdout.trim(), version);
});

for (const flag of ["--watch", "-w"]) {
  test(`${flag} writes again after a change`, { timeout: 120_000 }, async (context) => {
    const { cwd, path, read, write, load } = projectOf(`watch${flag}`);
    const child = spawn(process.execPath, [COMMAND, "generate", "src", "-o", "specs.ts", flag], {
      cwd,
      stdio: "ignore",
    });
    const exit = once(child, "exit");
    context.after(() => (child.kill(), exit));
    async function until(isDone) {
      while (!isDone()) {
        equal(child.exitCode, null);
        await setTimeout(500, undefined, { signal: context.signal });
      }
    }
    await until(() => existsSync(path("specs.ts")));
    const first = read("specs.ts");
    await until(() => {
      // Written each time, since the command may not be watching yet.
      write("src/twice.ts", sourceOf("boolean"));
      return read("specs.ts") !== first;
    });
    const { twice } = await load();
    deepEqual([passes(twice, true), passes(twice, "a")], [true, false]);
  });
}
