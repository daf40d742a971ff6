import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { installed, run, WORK, write } from "./shell.mjs";

// Each runtime takes an emitted build, and resolves to the results of its cases.

const PRINT = join(WORK, "drivers/print.js");

const resultsIn = (output) => JSON.parse(output.trim().split("\n").at(-1));

const commandLine =
  (program, ...flags) =>
  async ({ entry, cwd }, ...moreFlags) =>
    resultsIn(
      await run(installed(program), [...flags, ...moreFlags, PRINT, pathToFileURL(entry).href], { cwd }),
    );

async function workerd({ bundled }) {
  const folder = dirname(bundled);
  copyFileSync(join(WORK, "drivers/worker.js"), join(folder, "worker.js"));
  write(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "suite", worker = (
      compatibilityDate = "2026-01-01",
      modules = [(name = "worker.js", esModule = embed "worker.js"), (name = "bundle.js", esModule = embed "bundle.js")],
    ))]);`,
  );
  return resultsIn(await run(installed(".bin/workerd"), ["test", "config.capnp"], { cwd: folder }));
}

export const node20 = commandLine("node20/bin/node");
export const bun = commandLine(".bin/bun", "--no-install");
export const deno = commandLine(".bin/deno", "run", "--allow-read", "--no-remote", "--no-lock");

export const OTHER_RUNTIMES = {
  "Node 24": commandLine("node24/bin/node"),
  Bun: bun,
  Deno: deno,
  workerd,
};
