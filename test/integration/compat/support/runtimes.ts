import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { installed, run, WORK, write } from "../../support/project";
import { compatFile } from "./files";

// Each runtime takes an emitted build, and resolves to the results of its cases.

const PRINT = compatFile("drivers/print.js");

const resultsIn = (output) => JSON.parse(output.trim().split("\n").at(-1));

const commandLine =
  (program, ...flags) =>
  async ({ entry, cwd }, ...moreFlags) =>
    resultsIn(
      await run(installed(program), [...flags, ...moreFlags, PRINT, pathToFileURL(entry).href], { cwd }),
    );

/** Runs the `test` handler of a driver in `folder`. It may import `module`, which is a copy of `file`. */
async function inWorkerd(folder, driver, module, file) {
  write(join(folder, driver), readFileSync(compatFile(`drivers/${driver}`), "utf8"));
  write(join(folder, module), readFileSync(file, "utf8"));
  const modules = [driver, module].map((name) => `(name = "${name}", esModule = embed "${name}")`);
  write(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "suite", worker = (
      compatibilityDate = "2026-01-01",
      modules = [${modules.join(", ")}],
    ))]);`,
  );
  return resultsIn(await run(installed(".bin/workerd"), ["test", "config.capnp"], { cwd: folder }));
}

const workerd = ({ bundled }) =>
  inWorkerd(join(dirname(bundled), "workerd"), "worker.js", "bundle.js", bundled);

export const whileWorkerdLoads = () =>
  inWorkerd(
    join(WORK, "loading"),
    "loading-worker.js",
    "argward.js",
    join(WORK, "node_modules/argward/dist/core.js"),
  );

export const node20 = commandLine("node20/bin/node");
export const bun = commandLine(".bin/bun", "--no-install");
export const deno = commandLine(".bin/deno", "run", "--allow-read", "--no-remote", "--no-lock");

export const OTHER_RUNTIMES = {
  "Node 24": commandLine("node24/bin/node"),
  Bun: bun,
  Deno: deno,
  workerd,
};
