import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const HERE = dirname(fileURLToPath(import.meta.url));
export const ROOT = resolve(HERE, "../..");
/** Holds the built package and the compiled cases, which find the libraries one folder up. */
export const WORK = join(HERE, ".work");

const QUIET = {
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
};

/** A file of a package that this folder installs. */
export const installed = (path) => join(HERE, "node_modules", path);

/** Runs a program and resolves to its output. It rejects if the program is missing, fails or hangs. */
export const run = (program, args, { cwd = HERE, timeout = 10 * 60_000 } = {}) =>
  new Promise((resolve, reject) => {
    const options = { cwd, env: { ...process.env, ...QUIET }, timeout, maxBuffer: 2 ** 26 };
    execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });

export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
