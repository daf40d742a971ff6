import { CUSTOM, type Node, RECURSIVE, type Test } from "../spec/node";
import { closureTest } from "./closures";
import type { Fault } from "./faults";
import { canGenerate } from "./generate";
import { generatedTest } from "./generated";
import { FIRST_SAMPLE, trip } from "./trip";
import { unsteady } from "./visit";
import { walk } from "./walk";

export interface Limits {
  jit: boolean;
  maxDepth: number;
}

/** Generating code costs about as much as a thousand checks by closures, so the first few checks go without. */
export const tuning = { coldChecks: 32 };

/** About the number of stack frames that a trip may use. */
const STACK = 600;

type Engine = (node: Node) => Test;

/** Starts a trip through a recursive spec. A getter may start one within another, so the state is put back. */
function travel(engine: Engine, node: Node, value: unknown, maxDepth: number): boolean {
  if (!(node.flags & CUSTOM)) {
    const test = engine(node);
    const { fuel, samples, isAbandoned } = trip;
    trip.fuel = FIRST_SAMPLE;
    trip.samples = undefined;
    trip.isAbandoned = false;
    try {
      const verdict = test(value, (maxDepth < STACK ? maxDepth : STACK) - 1);
      if (!trip.isAbandoned) return verdict;
    } finally {
      trip.fuel = fuel;
      trip.samples = samples;
      trip.isAbandoned = isAbandoned;
    }
  }
  return !walk(node, value, maxDepth).length;
}

const passesBy = (engine: Engine, node: Node, value: unknown, maxDepth: number): boolean =>
  node.flags & RECURSIVE ? travel(engine, node, value, maxDepth) : engine(node)(value);

/** The fastest test of `node` as a whole spec. It generates code, so it is for specs that have proved hot. */
export const hotTest = (node: Node, maxDepth: number): Test =>
  node.flags & RECURSIVE ? (value) => travel(generatedTest, node, value, maxDepth) : generatedTest(node);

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

/** Whether `value` fits: by closures at first, and by generated code once `node` has been used often. */
export const passes = (node: Node, value: unknown, limits: Limits): boolean =>
  passesBy(isHot(node.cache, limits) ? generatedTest : closureTest, node, value, limits.maxDepth);

/** The faults of a value that has failed its test. There is at least one, even if the value has changed since. */
export function faultsOf(node: Node, value: unknown, maxDepth: number): Fault[] {
  const faults = walk(node, value, maxDepth);
  return faults.length ? faults : [unsteady(node, value)];
}
