// Measures one contender on one workload, in a process of its own, and prints one number.
import assert from "node:assert/strict";
import { getHeapStatistics } from "node:v8";
import { consume } from "./contenders/forms.mjs";
import { nanosecondsPerCall } from "./stopwatch.mjs";
import { defineTrial, INPUTS } from "./trial.mjs";

const [module, workload, task] = process.argv.slice(2);
const contender = await import(module);

const startTrial = (options) => defineTrial(contender, workload, options)();

async function goodCall(options) {
  const { loop, verify } = await startTrial(options);
  const time = await nanosecondsPerCall(loop);
  await verify();
  return time;
}

const tasks = {
  call: goodCall,
  "shared-site": () => goodCall({ isSiteShared: true }),

  async refuse() {
    const { call, bad, verify } = await startTrial();
    const time = await nanosecondsPerCall((count) => {
      for (let at = 0; at < count; at++) {
        try {
          call(bad[at % INPUTS]);
        } catch (error) {
          consume(error.message);
        }
      }
    });
    await verify();
    return time;
  },

  define() {
    const inputs = Array.from({ length: 1000 }, (_, at) => ({ [`field${at}`]: at }));
    const start = performance.now();
    const all = inputs.map((given, at) => {
      const guarded = contender.distinct(`field${at}`, () => at);
      consume(guarded("text", given));
      return guarded;
    });
    const elapsed = performance.now() - start;
    assert.throws(() => all[999]("text", { field999: "1" }));
    return elapsed * 1e6;
  },

  /** Bytes per call. The heap is large enough that nothing is collected meanwhile. */
  async heap() {
    const { loop } = await startTrial();
    await nanosecondsPerCall(loop);
    const count = 20_000;
    const growth = (calls) => {
      globalThis.gc();
      const before = getHeapStatistics().used_heap_size;
      consume(loop(calls));
      return getHeapStatistics().used_heap_size - before;
    };
    const [, median] = [0, 1, 2].map(() => growth(count) - growth(0)).sort((a, b) => a - b);
    return Math.max(0, median / count);
  },
};

console.log(await tasks[task]());
