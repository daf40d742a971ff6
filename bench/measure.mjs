// Measures one contender on one workload, in a process of its own, and prints one number.
import assert from "node:assert/strict";
import { getHeapStatistics } from "node:v8";
import { Bench } from "tinybench";
import { bodies, inputsOf, workloads } from "./workloads.mjs";

const [module, workload, task] = process.argv.slice(2);
const { guards, distinct } = await import(module);

const INPUTS = 64;
const OTHERS = 30;

const consume = (result) => (globalThis.consumed = result);

/** Calls through a table, as a dispatcher does, so that the optimiser cannot know the callee. */
function callAll(guarded, firsts, seconds, count) {
  const table = [guarded, guarded];
  let sum = 0;
  for (let call = 0; call < count; call++)
    sum += table[call & 1](firsts[call % INPUTS], seconds[call % INPUTS]);
  return sum;
}

/** Runs other guarded functions first, so that call sites inside a library are as polymorphic as in an application. */
function runOthers(loop) {
  for (let other = 0; other < OTHERS; other++) {
    const guarded = distinct(`key${other}`, other % 2 ? (text) => text.length : () => other);
    const objects = Array.from({ length: INPUTS }, (_, at) => ({ [`key${other}`]: at }));
    assert.throws(() => guarded("text", {}));
    consume(loop(guarded, Array(INPUTS).fill("text"), objects, 3000));
  }
}

function callOthers(guarded, firsts, seconds, count) {
  for (let call = 0; call < count; call++) consume(guarded(firsts[call % INPUTS], seconds[call % INPUTS]));
}

/** A loop of `count` calls, of a function or a method, with one or two arguments. */
function loopFor(guarded, inputs) {
  const firsts = inputs.map((given) => given[0]);
  const seconds = inputs.map((given) => given[1]);
  if (task === "shared-site") return (count) => callAll(guarded, firsts, seconds, count);
  const isMethod = typeof guarded === "object";
  const call =
    inputs[0].length === 2
      ? isMethod
        ? (at) => guarded.run(firsts[at], seconds[at])
        : (at) => guarded(firsts[at], seconds[at])
      : isMethod
        ? (at) => guarded.run(firsts[at])
        : (at) => guarded(firsts[at]);
  return (count) => {
    let sum = 0;
    for (let at = 0; at < count; at++) sum = (sum + call(at & (INPUTS - 1))) | 0;
    return sum;
  };
}

function prepare() {
  runOthers(task === "shared-site" ? callAll : callOthers);
  const guarded = guards[workload](bodies[workload]);
  const call = (given) => (typeof guarded === "object" ? guarded.run(...given) : guarded(...given));
  const good = Array.from({ length: INPUTS }, (_, at) => inputsOf(workload, at));
  const bad = Array.from({ length: INPUTS }, (_, at) => inputsOf(workload, at));
  for (const given of bad) workloads[workload].spoil(given);
  // Before and after it is warm, the contender must pass good input and see a fault in the last leaf.
  const verify = () => {
    assert.equal(call(good[7]), bodies[workload](...good[7]));
    assert.throws(() => call(bad[7]));
  };
  verify();
  return { guarded, call, good, bad, verify };
}

async function nanosecondsPerCall(loop) {
  // A batch of about 0.2 ms makes the cost of the clock vanish.
  let count = INPUTS;
  // Slow contenders need longer to be optimised, so the warm-up also waits for enough calls.
  const began = performance.now();
  for (let calls = 0; performance.now() - began < (calls < 30_000 ? 2000 : 250); calls += count) {
    const start = performance.now();
    consume(loop(count));
    if (performance.now() - start < 0.1) count *= 2;
  }
  const bench = new Bench({ time: 200, iterations: 8, warmup: false, throws: true });
  const [{ result }] = await bench.add("calls", () => consume(loop(count)), { async: false }).run();
  return (result.latency.p50 * 1e6) / count;
}

async function goodCall() {
  const { guarded, good, verify } = prepare();
  const time = await nanosecondsPerCall(loopFor(guarded, good));
  verify();
  return time;
}

const tasks = {
  call: goodCall,
  "shared-site": goodCall,

  refuse() {
    const { call, bad } = prepare();
    return nanosecondsPerCall((count) => {
      for (let at = 0; at < count; at++) {
        try {
          call(bad[at % INPUTS]);
        } catch (error) {
          consume(error.message);
        }
      }
    });
  },

  define() {
    const inputs = Array.from({ length: 1000 }, (_, at) => ({ [`field${at}`]: at }));
    const start = performance.now();
    const all = inputs.map((given, at) => {
      const guarded = distinct(`field${at}`, () => at);
      consume(guarded("text", given));
      return guarded;
    });
    const elapsed = performance.now() - start;
    assert.throws(() => all[999]("text", { field999: "1" }));
    return elapsed * 1e6;
  },

  /** Bytes per call. The heap is large enough that nothing is collected meanwhile. */
  async heap() {
    const { guarded, good } = prepare();
    const loop = loopFor(guarded, good);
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
