import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const COMPAT = dirname(fileURLToPath(import.meta.url));
export const ROOT = resolve(COMPAT, "../..");
/** All that the matrix generates goes here, outside the checkout. */
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), "argward-compat-")));
/** A project that has the tarball installed. */
export const WORK = join(SCRATCH, "project");
export const TIME_LIMIT = 10 * 60_000;

const QUIET = {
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

/** A file of a package that this folder installs. */
export const installed = (path) => join(COMPAT, "node_modules", path);

/** Runs a program and resolves to its output. It rejects if the program is missing or fails. */
export const run = (program, args, { cwd = WORK, env } = {}) =>
  new Promise((resolve, reject) => {
    const options = {
      cwd,
      env: { ...process.env, ...QUIET, ...env },
      timeout: TIME_LIMIT,
      maxBuffer: 2 ** 26,
    };
    execFile(program, args, options, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });

export const node = (args, options) => run(process.execPath, args, options);

/** The compiler that a new project gets, which is also the fastest. */
export const tsc7 = (args, cwd) => node([installed("typescript7/bin/tsc"), ...args], { cwd });

export function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
}

/** The result of one case, which passes unless `assertion` throws or rejects. */
export async function resultOf(name, assertion) {
  try {
    await assertion();
    return { name };
  } catch (error) {
    return { name, error: String(error) };
  }
}
