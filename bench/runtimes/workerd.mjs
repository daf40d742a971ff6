// Measures one contender on one workload in workerd, and prints one number.
import { runWorker } from "./run-worker.mjs";

const [module, workload] = process.argv.slice(2);

const { output, outside } = runWorker(`
  import * as contender from "${module}";
  import { workerFor } from "./runtimes/worker.mjs";
  export default workerFor(contender, "${workload}");`);

// Seen from outside, the run also includes the start of the process.
const { time, elapsed } = JSON.parse(output);
if (elapsed > outside || elapsed < outside / 2)
  throw new Error(`The worker's clock counted ${elapsed} ms in a run of ${outside} ms.`);
console.log(time);
