import { defineTrial, expectRefusal } from "../trial.mjs";
import { nanosecondsInWindows } from "../window-stopwatch.mjs";

/** The clock ticks in milliseconds. */
const WINDOW = 30;

/** Defines the guards as the module loads, and first calls them in the handler, as a deployed worker does. */
export function workerFor(contender, workload) {
  const startTrial = defineTrial(contender, workload);
  return {
    async test() {
      const began = performance.now();
      await expectRefusal(() => new Function(""), "The handler may generate code.");
      const { loop, verify } = await startTrial();
      const time = await nanosecondsInWindows(loop, WINDOW);
      await verify();
      console.log(JSON.stringify({ time, elapsed: performance.now() - began }));
    },
  };
}
