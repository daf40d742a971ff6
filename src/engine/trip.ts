import { isObject } from "../is";
import { CUSTOM, type Node, type Ref, type Test } from "../spec/node";

// The fast engines follow a recursive spec by plain recursion and remember nothing, which is right for a tree.
// To notice a value that is not one, they keep a sample of the objects that they enter. If objects are entered
// over and over, one is soon sampled twice. Then, or when the stack runs short, the trip is abandoned and the
// walker, which remembers everything and needs no stack, gives the verdict.

export const FIRST_SAMPLE = 1024;
const SAMPLE_EVERY = 256;

/** The state of the running check of a recursive spec. */
export const trip = {
  /** Entries left until the next sample. */
  fuel: 0,
  samples: undefined as Set<unknown> | undefined,
  isAbandoned: false,
};

function abandon(): true {
  trip.fuel = 0;
  return (trip.isAbandoned = true);
}

/** Called on entering a link with no fuel or no depth left. True means that the trip is over. */
export function mustStop(value: unknown, depth: number): boolean {
  if (trip.isAbandoned || depth < 0 || trip.samples?.has(value)) return abandon();
  if (isObject(value)) {
    (trip.samples ??= new Set()).add(value);
    trip.fuel = SAMPLE_EVERY;
  }
  return false;
}

/** The test for a link. `compile` gets its target at the first check, and must count the entry and its depth. */
export function follow(link: Ref, compile: (target: Node) => Test): Test {
  let test: Test | undefined;
  return (value, depth) => {
    if (!test) {
      const target = link.resolve();
      // A user's test must see a shared value once, which only the walker can promise.
      test = target.flags & CUSTOM ? () => !abandon() : compile(target);
    }
    return test(value, depth);
  };
}
