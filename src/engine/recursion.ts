import { isObject } from "../is";
import { CUSTOM_TEST, type Node, type Ref, type Test } from "../spec/tree/node";

// The fast engines follow a recursive spec by plain recursion and remember nothing, which is right for a tree.
// To notice a value that is not one, they keep a sample of the objects that they enter. If objects are entered
// over and over, one is soon sampled twice. Then, or when the stack runs short, the check is abandoned and the
// walker, which can remember everything and needs no stack, gives the verdict.

export const FIRST_SAMPLE = 1024;

/** The entries between two samples. With even gaps, hundreds of passes over the same objects could each sample other ones. */
export const gapAfter = (samples: number): number => 128 + ((samples * samples) % 251);

/** About the number of stack frames that a check of a recursive spec may use. */
const STACK = 600;

/** The `depth` that a test starts with. */
export const depthFor = (maxDepth: number): number => Math.min(maxDepth, STACK) - 1;

/** Far more than the way to one fault can hold. */
const MAX_SUSPECTS = 4096;

/** The state of the running check of a recursive spec. */
export const recursion = {
  /** Entries left until the next sample. */
  untilSample: 0,
  samples: undefined as Set<unknown> | undefined,
  isAbandoned: false,
  /** How often an object has been met again. */
  repeats: 0,
  /** While the walker runs: the objects in which a test has failed. */
  suspects: undefined as Set<unknown> | undefined,
};

/** The verdict on a value whose `part` has failed. */
export function blame(part: unknown): false {
  const { suspects } = recursion;
  if (suspects && isObject(part) && suspects.add(part).size > MAX_SUSPECTS) suspects.clear();
  return false;
}

function abandon(): void {
  recursion.untilSample = 0;
  recursion.isAbandoned = true;
}

/** Called on entering a ref when a sample is due or no depth is left. True means that the check is abandoned. */
export function mustStop(value: unknown, depth: number): boolean {
  if (recursion.isAbandoned || depth < 0 || (recursion.samples?.has(value) && ++recursion.repeats)) {
    abandon();
    return true;
  }
  if (isObject(value)) {
    const { size } = (recursion.samples ??= new Set()).add(value);
    recursion.untilSample = gapAfter(size);
  }
  return false;
}

function giveUp(): boolean {
  abandon();
  return false;
}

/** The test for a ref. `compile` gets its target at the first check, and must count the entry and its depth. */
export function follow(ref: Ref, compile: (target: Node) => Test): Test {
  let test: Test | undefined;
  return (value, depth) => {
    if (!test) {
      const target = ref.resolve();
      // A user's test must see a shared value once, which only the walker can promise.
      test = target.flags & CUSTOM_TEST ? giveUp : compile(target);
    }
    return test(value, depth);
  };
}
