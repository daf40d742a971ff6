import { FIRST_SAMPLE, gapAfter } from "../../engine/recursion";
import { isObject } from "../../is";
import { fault, type Value, type Verdict } from "./faults";

// A recursive type has two checks. The first calls itself, and gives up on a value that is deep, cyclic or shares its
// parts. The second is a generator, which yields where it would call itself, so no depth overflows the stack. The
// verdicts are those of `engine/explain/walker.ts`.

/** The second check, as it runs. */
export type Steps = Generator<[check: (value: Value) => Steps, value: unknown], Verdict, Verdict>;

const MAX_DEPTH = 1000;
/** Past so many steps, a part that was quick to check is checked again if it comes again, which saves remembering it. */
const MANY_STEPS = 100_000;
const WORTH_KEEPING = 64;

const MAX_CALL_DEPTH = 64;

/** One run of the first check. It notices shared parts by samples, as `engine/recursion.ts` does. */
export class Attempt {
  isAbandoned = false;
  private untilSample = FIRST_SAMPLE;
  private samples: Set<unknown> | undefined = undefined;

  /** Asked before the check calls itself. Once it has given a fault, it always does, and the verdict is void. */
  giveUp(value: unknown, depth: number): Verdict {
    if (--this.untilSample < 0 || depth >= MAX_CALL_DEPTH) return this.sample(value, depth);
  }

  private sample(value: unknown, depth: number): Verdict {
    const samples = (this.samples ??= new Set());
    this.isAbandoned ||= depth >= MAX_CALL_DEPTH || samples.has(value);
    this.untilSample = 0;
    if (this.isAbandoned) return fault(["", { name: "" }], value);
    if (isObject(value)) this.untilSample = gapAfter(samples.add(value).size);
  }
}

/** The verdict on `root` of the two checks of a type. */
export function walk(
  direct: (value: Value, depth: number, attempt: Attempt) => Verdict,
  check: (value: Value) => Steps,
  root: unknown,
): Verdict {
  const attempt = new Attempt();
  const verdict = direct(root, 0, attempt);
  return attempt.isAbandoned ? onOwnStack(check, root) : verdict;
}

/** A value under one check: still being checked, or done. */
interface Frame {
  verdict: Verdict;
  /** The value was met again while it was being checked, and was assumed to fit. */
  wasAssumed: boolean;
  steps: Steps;
  value: unknown;
  entries: Map<unknown, Frame>;
  depth: number;
  /** The steps taken and the values passed before it began. */
  start: number;
  passedBefore: number;
}

/** Runs `check` on `root`, and each check that it asks for. */
function onOwnStack(check: (value: Value) => Steps, root: unknown): Verdict {
  const seen = new Map<unknown, Map<unknown, Frame>>();
  const passed: Frame[] = [];
  const stack: Frame[] = [];
  let count = 0;
  let verdict: Verdict = undefined;
  const open = (steps: Steps, value: unknown, entries: Frame["entries"], depth: number): void => {
    const frame = {
      steps,
      value,
      entries,
      depth,
      start: count,
      passedBefore: passed.length,
      verdict: undefined,
      wasAssumed: false,
    };
    entries.set(value, frame);
    stack.push(frame);
  };

  open(check(root), undefined, new Map(), 0);
  for (let frame; (frame = stack.at(-1)); count++) {
    // A check changes the fault that it is given, and that may be asked for again.
    const step: ReturnType<Steps["next"]> = frame.steps.next(verdict && { ...verdict });
    if (step.done) {
      stack.pop();
      verdict = frame.verdict = step.value;
      // What passed in the meantime may have passed on an assumption that is now proved wrong.
      if (verdict && frame.wasAssumed)
        for (const { entries, value } of passed.splice(frame.passedBefore)) entries.delete(value);
      if (verdict) continue;
      if (count > MANY_STEPS && count - frame.start < WORTH_KEEPING) {
        frame.entries.delete(frame.value);
      } else {
        passed.push(frame);
        if (count > MANY_STEPS) count = Math.max(frame.start, MANY_STEPS);
      }
      continue;
    }
    const [next, value] = step.value;
    const entries = seen.get(next) ?? new Map<unknown, Frame>();
    seen.set(next, entries);
    const known = entries.get(value);
    // A check of the same value, or of a primitive, goes no deeper.
    const depth = frame.depth + Number(value !== frame.value && isObject(value));
    verdict = known?.verdict;
    if (known) {
      known.wasAssumed = true;
    } else if (depth > MAX_DEPTH) {
      const demand = [`at most ${MAX_DEPTH} levels deep`, { name: "maxDepth", max: MAX_DEPTH }] as const;
      verdict = { ...fault(demand, value), code: "depth" };
    } else {
      open(next(value), value, entries, depth);
    }
  }
  return verdict;
}
