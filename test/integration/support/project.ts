// The project that setup.ts has made for this run, and the means to run programs in it.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
/** All that the tests generate goes here, outside the checkout. */
export const SCRATCH = inject("scratch");
/** The packed working tree. */
export const TARBALL = inject("tarball");
/** A project that has the tarball installed, and finds the packages of test/integration one folder up. */
export const WORK = join(SCRATCH, "project");
export const TIME_LIMIT = 10 * 60_000;

/** A file of a package that test/integration installs. */
export const installed = (path) => join(ROOT, "test/integration/node_modules", path);

// What vitest tells its workers would mislead a bundler, a framework or another test runner.
const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(VITEST.*|TEST|NODE_ENV|NODE_PATH)$/.test(name)),
);

export const ENV = {
  ...userEnv,
  DENO_DIR: join(WORK, "deno-cache"),
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
};

/** Runs a program and resolves to its output. It rejects if the program is missing, fails or hangs. */
export const run = (program, args, { cwd = WORK, env = {}, timeout = TIME_LIMIT } = {}) =>
  new Promise((resolve, reject) => {
    const options = { cwd, env: { ...ENV, ...env }, timeout, maxBuffer: 2 ** 26 };
    execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });

export const node = (args, options) => run(process.execPath, args, options);

/** The compiler that a new project gets, which is also the fastest. */
export const tsc7 = (args, cwd) => node([installed("typescript-7/bin/tsc"), ...args], { cwd });

export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
}

/** A new folder in `WORK` that holds `files`. Its code can import argward and every package of test/integration. */
export function folderWith(name, files) {
  const folder = join(WORK, name);
  for (const [path, content] of Object.entries({ "package.json": { type: "module" }, ...files }))
    write(join(folder, path), content);
  return folder;
}
