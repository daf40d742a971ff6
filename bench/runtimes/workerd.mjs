// Measures one contender on one workload in workerd, and prints one number.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const [module, workload] = process.argv.slice(2);
const FOLDER = ".work/workerd";

const entry = `
  import * as contender from "${module}";
  import { workerFor } from "./runtimes/worker.mjs";
  export default workerFor(contender, "${workload}");`;

const config = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [(name = "bench", worker = (
    compatibilityDate = "2026-01-01",
    modules = [(name = "worker.js", esModule = embed "worker.js")],
  ))]);`;

buildSync({
  stdin: { contents: entry, resolveDir: process.cwd() },
  bundle: true,
  format: "esm",
  logLevel: "error",
  outfile: `${FOLDER}/worker.js`,
});
writeFileSync(`${FOLDER}/config.capnp`, config);

// A worker's clock may stand still while it computes. Then no window ends, and the timeout fails the run.
const start = performance.now();
const output = execFileSync("runtimes/node_modules/.bin/workerd", ["test", `${FOLDER}/config.capnp`], {
  stdio: "pipe",
  timeout: 60_000,
  killSignal: "SIGKILL",
});
const outside = performance.now() - start;

// Seen from outside, the run also includes the start of the process.
const { time, elapsed } = JSON.parse(output);
if (elapsed > outside || elapsed < outside / 2)
  throw new Error(`The worker's clock counted ${elapsed} ms in a run of ${outside} ms.`);
console.log(time);
