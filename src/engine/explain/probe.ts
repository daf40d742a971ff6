import { OBJECTS } from "../../spec/tree/categories";
import { CUSTOM_TEST, type Node, RECURSIVE, type Test } from "../../spec/tree/node";
import { closureTest } from "../closures";
import { compile } from "../codegen/compile";
import { generatedTest } from "../codegen/node-test";
import { blame, depthFor, FIRST_SAMPLE, recursion } from "../recursion";

// A visit costs a hundred times what a fast engine does, so the walker has one of those pass over the sound parts.
// A test that fails leaves the objects that led to the fault among the suspects. They are visited with no further
// test, or each level of a deep value would test all that is below it again.

export interface Limits {
  jit: boolean;
  maxDepth: number;
}

/** A small value is visited whole, so that a user's test runs no more often than it must. */
const SMALL = 100;
/** A union whose branches overlap meets a few objects twice. More than this, and the value is taken to share them. */
const MAX_REPEATS = 32;

/** How far one walk has come. */
export interface Progress extends Limits {
  /** The objects under refs that it is inside of. */
  depth: number;
  probes: number;
}

/** Whether the value is large and has so far looked like a tree, in which nothing needs to be remembered. */
export const isLargeTree = ({ probes }: Progress): boolean =>
  probes > SMALL && recursion.repeats <= MAX_REPEATS;

type Scan = (items: ArrayLike<unknown>, at: number, end: number, depth: number) => number;

export const isSuspect = (value: unknown): boolean =>
  typeof value === "object" && !!recursion.suspects!.size && recursion.suspects!.has(value);

const scanBy =
  (test: Test): Scan =>
  (items, at, end, depth) => {
    for (let item; at < end && !isSuspect((item = items[at])) && test(item, depth) && !recursion.isAbandoned;)
      at++;
    return at;
  };

const generatedScans = new WeakMap<Test, Scan>();

/** The same loop as code of its own, in which the optimiser inlines the test as it does in a good call. */
function generatedScan(node: Node): Scan {
  const test = generatedTest(node);
  if (!generatedScans.has(test)) {
    const passes =
      node.flags || node.categories & OBJECTS
        ? "!c1(item)&&c0(item,depth)&&!c2.isAbandoned"
        : "c0(item,depth)";
    const source = `(items,at,end,depth)=>{for(;at<end;at++){const item=items[at];if(!(${passes}))break}return at}`;
    generatedScans.set(test, compile(source, [test, isSuspect, recursion]) ?? scanBy(test));
  }
  return generatedScans.get(test)!;
}

/** The first index from `from` on whose item has to be visited, or `end` if all fit `node`. */
export function skipSound(
  progress: Progress,
  node: Node,
  items: ArrayLike<unknown>,
  from: number,
  end: number,
): number {
  const { flags } = node;
  // A long list shows at once that the value is large.
  if (flags && (progress.probes = Math.max(progress.probes + 1, end - from)) <= SMALL) return from;
  if (flags & RECURSIVE && (flags & CUSTOM_TEST || !isLargeTree(progress))) return from;
  const isWorthCode =
    progress.jit && (end - from > SMALL || flags & RECURSIVE || node.height > 2 || node.kind === "list");
  const scan = isWorthCode ? generatedScan(node) : scanBy(closureTest(node));
  const { samples, repeats } = recursion;
  const sampled = samples?.size;
  const at = scan(items, from, end, depthFor(progress.maxDepth - progress.depth));
  if (at < end && flags & RECURSIVE) {
    blame(items[at]);
    // What has just been sampled may be entered again, which is no sign of sharing.
    if (recursion.samples?.size !== sampled || recursion.repeats > repeats) recursion.samples = undefined;
    if (recursion.isAbandoned) recursion.untilSample = FIRST_SAMPLE;
    recursion.isAbandoned = false;
  }
  return at;
}

/** Whether `value` fits with no need of a visit. */
export const isSound = (progress: Progress, node: Node, value: unknown): boolean =>
  skipSound(progress, node, [value], 0, 1) > 0;
