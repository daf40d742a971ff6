import { CUSTOM_TEST, type Node, RECURSIVE, type Test } from "../spec/tree/node";
import { closureTest, runTest } from "./closures";
import { changedWhileChecked, type Fault } from "./explain/fault";
import { canGenerate } from "./codegen/compile";
import { generatedTest } from "./codegen/node-test";
import { depthFor, FIRST_SAMPLE, recursion } from "./recursion";
import type { Limits } from "./explain/probe";
import { walk } from "./explain/walker";

export type { Limits };

/** Generating code costs about as much as a thousand checks by closures, so the first few checks go without. */
export const tuning = { coldChecks: 32 };

type Engine = (node: Node) => Test;

/** Checks a recursive spec. A getter may start one such check within another, so the state is put back. */
function checkRecursive(engine: Engine, node: Node, value: unknown, maxDepth: number): boolean {
  if (!(node.flags & CUSTOM_TEST)) {
    const test = engine(node);
    const { untilSample, samples, isAbandoned } = recursion;
    recursion.untilSample = FIRST_SAMPLE;
    recursion.samples = undefined;
    recursion.isAbandoned = false;
    try {
      const verdict = test(value, depthFor(maxDepth));
      if (!recursion.isAbandoned) return verdict;
    } finally {
      recursion.untilSample = untilSample;
      recursion.samples = samples;
      recursion.isAbandoned = isAbandoned;
    }
  }
  return !walk(node, value, { jit: engine === generatedTest, maxDepth }).length;
}

const passesBy = (engine: Engine, node: Node, value: unknown, maxDepth: number): boolean =>
  node.flags & RECURSIVE ? checkRecursive(engine, node, value, maxDepth) : engine(node)(value);

/** The fastest test of `node` as a whole spec. It generates code, so it is for specs that have proved hot. */
export const hotTest = (node: Node, maxDepth: number): Test =>
  node.flags & RECURSIVE
    ? (value) => checkRecursive(generatedTest, node, value, maxDepth)
    : generatedTest(node);

/** Whether `value` fits, by closures. */
export const passesCold = (node: Node, value: unknown, maxDepth: number): boolean =>
  passesBy(closureTest, node, value, maxDepth);

/** Counts a use of `counter`, and says whether it is time to generate code. */
export function isHot(counter: { uses: number }, { jit }: Limits): boolean {
  if (!jit) return false;
  if (counter.uses >= tuning.coldChecks) return canGenerate();
  counter.uses++;
  return false;
}

/** Has `passes` check `node` by generated code from now on. */
export function heat(node: Node): void {
  if (!(node.flags & RECURSIVE)) node.cache.hot = generatedTest(node);
}

function passesWarming(node: Node, value: unknown, limits: Limits): boolean {
  if (!isHot(node.cache, limits)) return passesCold(node, value, limits.maxDepth);
  heat(node);
  return passesBy(generatedTest, node, value, limits.maxDepth);
}

/** Whether `value` fits: by closures at first, and by generated code once `node` has been used often. */
export function passes(node: Node, value: unknown, limits: Limits): boolean {
  // Nodes come in many layouts, so each read of one is slow.
  const { hot } = node.cache;
  return hot ? runTest(hot, value) : passesWarming(node, value, limits);
}

/** The faults of a value that has failed its test. There is at least one, even if the value has changed since. */
export function faultsOf(node: Node, value: unknown, limits: Limits): Fault[] {
  const faults = walk(node, value, limits);
  return faults.length ? faults : [changedWhileChecked(node, value)];
}
