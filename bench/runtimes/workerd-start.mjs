// Times a whole run of workerd whose module defines some guards, and prints it in nanoseconds.
import { runWorker } from "./run-worker.mjs";

const [count, jit] = process.argv.slice(2);

const { outside } = runWorker(`
  import { configure, guard } from "../dist/index.js";
  configure({ jit: ${jit} });
  const guards = Array.from({ length: ${count} }, (_, at) =>
    guard(() => at, ["string", { ["field" + at]: "number", note: "string?" }]));
  export default { test: () => guards[0]("text", { field0: 1 }) };`);

console.log(outside * 1e6);
