import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { runtimes } from "./index.mjs";

const FOLDER = ".work/workerd";

const CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [(name = "bench", worker = (
    compatibilityDate = "2026-01-01",
    modules = [(name = "worker.js", esModule = embed "worker.js")],
  ))]);`;

/** Runs the `test` handler of the module `entry` in workerd. `outside` is the life of the process, in milliseconds. */
export function runWorker(entry) {
  buildSync({
    stdin: { contents: entry, resolveDir: process.cwd() },
    bundle: true,
    format: "esm",
    logLevel: "error",
    outfile: `${FOLDER}/worker.js`,
  });
  writeFileSync(`${FOLDER}/config.capnp`, CONFIG);

  // A worker's clock may stand still while it computes. Then no window ends, and the timeout fails the run.
  const start = performance.now();
  const output = execFileSync(runtimes.workerd.program, ["test", `${FOLDER}/config.capnp`], {
    stdio: "pipe",
    timeout: 60_000,
    killSignal: "SIGKILL",
  });
  return { output, outside: performance.now() - start };
}
