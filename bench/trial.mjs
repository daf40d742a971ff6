// Sets one contender up on one workload, and holds it to the right verdicts. It runs on every runtime.
import { consume, kept } from "./contenders/forms.mjs";
import { bodies, inputsOf, workloads } from "./workloads.mjs";

export const INPUTS = 64;
export const OTHERS = 30;

/** Calls through a table, as a dispatcher does, so that the optimiser cannot know the callee. */
function callAll(guarded, firsts, seconds, count) {
  const table = [guarded, guarded];
  let sum = 0;
  for (let call = 0; call < count; call++)
    sum += table[call & 1](firsts[call % INPUTS], seconds[call % INPUTS]);
  return sum;
}

function callOthers(guarded, firsts, seconds, count) {
  for (let call = 0; call < count; call++) consume(guarded(firsts[call % INPUTS], seconds[call % INPUTS]));
}

export async function expectRefusal(call, complaint = "Bad input was let through.") {
  try {
    await call();
  } catch {
    return;
  }
  throw new Error(complaint);
}

function expectSame(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Good input gave ${got}, and not ${wanted}.`);
}

/** Runs other guarded functions first, so that call sites inside a library are as polymorphic as in an application. */
async function runOthers(others, loop) {
  for (const [other, guarded] of others.entries()) {
    const objects = Array.from({ length: INPUTS }, (_, at) => ({ [`key${other}`]: at }));
    await expectRefusal(() => guarded("text", {}));
    consume(loop(guarded, Array(INPUTS).fill("text"), objects, 3000));
  }
}

/** The same for library code that a plain guard does not reach, such as that of `is` or of generators. */
export async function runSiblings(makeSibling, calls = 300) {
  for (let other = 0; other < OTHERS; other++) {
    const sibling = makeSibling(`key${other}`, other);
    for (let call = 0; call < calls; call++) consume(await sibling({ [`key${other}`]: call }));
  }
}

/** A loop of `count` calls, of a function or a method, with one or two arguments. */
function loopFor(guarded, inputs, { isAsync, isSiteShared }) {
  const firsts = inputs.map((given) => given[0]);
  const seconds = inputs.map((given) => given[1]);
  if (isSiteShared) return (count) => callAll(guarded, firsts, seconds, count);
  const isMethod = typeof guarded === "object";
  const call =
    inputs[0].length === 2
      ? isMethod
        ? (at) => guarded.run(firsts[at], seconds[at])
        : (at) => guarded(firsts[at], seconds[at])
      : isMethod
        ? (at) => guarded.run(firsts[at])
        : (at) => guarded(firsts[at]);
  if (isAsync) {
    return async (count) => {
      let sum = 0;
      for (let at = 0; at < count; at++) sum = (sum + (await call(at & (INPUTS - 1)))) | 0;
      return sum;
    };
  }
  return (count) => {
    let sum = 0;
    for (let at = 0; at < count; at++) sum = (sum + call(at & (INPUTS - 1))) | 0;
    return sum;
  };
}

/** Defines the guards and calls none, as a module does while it loads. What it returns makes the first calls. */
export function defineTrial({ guards, distinct, siblings }, workload, { isSiteShared } = {}) {
  const { spoil, keeps, isAsync } = workloads[workload];
  const others = Array.from({ length: OTHERS }, (_, other) =>
    distinct(`key${other}`, other % 2 ? (text) => text.length : () => other),
  );
  const guarded = guards[workload](bodies[workload]);
  const call = (given) => (typeof guarded === "object" ? guarded.run(...given) : guarded(...given));

  return async () => {
    await runOthers(others, isSiteShared ? callAll : callOthers);
    if (siblings?.[workload]) await runSiblings(siblings[workload]);
    const good = Array.from({ length: INPUTS }, (_, at) => inputsOf(workload, at));
    const bad = Array.from({ length: INPUTS }, (_, at) => inputsOf(workload, at));
    for (const given of bad) spoil(given);

    // Before and after it is warm, the contender must pass good input and see a fault in the last leaf.
    async function verifyInput(at) {
      expectSame(await call(good[at]), await bodies[workload](...good[at]));
      if (keeps) expectSame(kept.value, keeps(...good[at]));
      await expectRefusal(() => call(bad[at]));
    }
    async function verify() {
      for (const at of good.keys()) await verifyInput(at);
    }
    await verifyInput(7);
    return { loop: loopFor(guarded, good, { isAsync, isSiteShared }), call, bad, verify };
  };
}
