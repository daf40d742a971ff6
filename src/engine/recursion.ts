import { isObject } from "../is";
import { CUSTOM_TEST, type Node, type Ref, type Test } from "../tree/node";

// The fast engines follow a recursive spec by plain recursion and remember nothing, which is right for a tree.
// To notice a value that is not one, they keep a sample of the objects that they enter. If objects are entered
// over and over, one is soon sampled twice. Then, or when the stack runs short, the check is abandoned and the
// walker, which remembers everything and needs no stack, gives the verdict.

export const FIRST_SAMPLE = 1024;
const SAMPLE_EVERY = 256;

/** The state of the running check of a recursive spec. */
export const recursion = {
  /** Entries left until the next sample. */
  untilSample: 0,
  samples: undefined as Set<unknown> | undefined,
  isAbandoned: false,
};

function abandon(): void {
  recursion.untilSample = 0;
  recursion.isAbandoned = true;
}

/** Called on entering a ref when a sample is due or no depth is left. True means that the check is abandoned. */
export function mustStop(value: unknown, depth: number): boolean {
  if (recursion.isAbandoned || depth < 0 || recursion.samples?.has(value)) {
    abandon();
    return true;
  }
  if (isObject(value)) {
    (recursion.samples ??= new Set()).add(value);
    recursion.untilSample = SAMPLE_EVERY;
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
