import { isObject } from "../../is";
import { CUSTOM_TEST, type Node, type Ref } from "../../spec/tree/node";
import { FIRST_SAMPLE, recursion } from "../recursion";
import { fault, type Fault, isWhole, MAX_FAULTS, type Step, type Visit } from "./fault";
import { visit } from "./by-kind";
import { isLargeTree, isSound, type Limits, type Progress } from "./probe";

/** A value under a ref: still being checked, or done. */
interface Entry {
  faults: Fault[];
  /** The value was met again while it was being checked, and was assumed to fit. */
  wasAssumed: boolean;
}

/** What one walk remembers of the refs that it has followed. */
interface Memory extends Progress {
  /** The value under the innermost ref. */
  current: unknown;
  seen: Map<Ref["resolve"], Map<unknown, Entry>>;
  passed: [entries: Map<unknown, Entry>, value: unknown][];
  passes: number;
}

/** Of the sound objects in a large tree, one in so many is remembered: enough to notice if it is no tree after all. */
const KEEP_EVERY = 16;

function* visitRef(ref: Ref, value: unknown, memory: Memory): Visit {
  const { maxDepth, depth, current, seen, passed } = memory;
  const entries = seen.get(ref.resolve) ?? new Map<unknown, Entry>();
  seen.set(ref.resolve, entries);
  let entry = entries.get(value);
  if (entry) {
    entry.wasAssumed = true;
    if (isLargeTree(memory) && isObject(value) && !entry.faults.length) recursion.repeats++;
    return entry.faults;
  }
  if (isSound(memory, ref, value)) return [];
  // A ref to a ref, or to a primitive, goes no deeper into the value.
  const inner = value !== current && isObject(value) ? depth + 1 : depth;
  if (inner > maxDepth) return [fault("depth", ref, maxDepth)];
  entry = { faults: [], wasAssumed: false };
  entries.set(value, entry);
  const passedBefore = passed.length;
  memory.depth = inner;
  memory.current = value;
  const target = ref.resolve();
  entry.faults = yield [target, value];
  memory.depth = depth;
  memory.current = current;
  if (entry.faults.length) {
    // What passed in the meantime may have passed on an assumption that is now proved wrong.
    if (entry.wasAssumed) for (const [map, key] of passed.splice(passedBefore)) map.delete(key);
  } else if (isLargeTree(memory) && !(target.flags & CUSTOM_TEST) && ++memory.passes % KEEP_EVERY) {
    entries.delete(value);
  } else {
    passed.push([entries, value]);
  }
  return entry.faults;
}

/** The faults of a step after a failure, whose spec is not recursive. A schema may throw on what has been refused before. */
function furtherFaults(node: Node, value: unknown, limits: Limits): Fault[] {
  try {
    return walk(node, value, limits);
  } catch {
    return [];
  }
}

/**
 * The faults of `root` against `spec`, up to 20. The walker keeps its own stack, and remembers the objects that
 * a value shares, so no depth overflows it and no cycle or sharing makes it repeat itself.
 */
export function walk(spec: Node, root: unknown, { jit, maxDepth }: Limits): Fault[] {
  const memory: Memory = {
    jit,
    maxDepth,
    depth: 0,
    probes: 0,
    current: undefined,
    seen: new Map(),
    passed: [],
    passes: 0,
  };
  const stack: [node: Node, visit: Visit][] = [];
  // The faults of the step that has just ended, for the visit that asked for it.
  let faults: Fault[] = [];

  function visitOf(step: Step): Visit | Fault[] {
    const [node, value] = step;
    // Past the end of an array, an index would read Object.prototype.
    const isAfterFailure = step.at(2);
    if (isAfterFailure) return furtherFaults(node, value, memory);
    return node.kind === "ref" ? visitRef(node, value, memory) : visit(node, value, memory);
  }

  function begin(step: Step): void {
    const started = visitOf(step);
    if (Array.isArray(started)) faults = started;
    else stack.push([step[0], started]);
  }

  function end(node: Node, found: Fault[]): void {
    faults = found.length > MAX_FAULTS ? found.slice(0, MAX_FAULTS) : found;
    // A spec with a name or a description of its own speaks for its parts.
    if (node.expected || node.definedAs)
      faults = faults.map((each) => (isWhole(each) ? { ...each, node } : each));
    const { message } = node;
    if (message) faults = faults.map((each) => (each.message ? each : { ...each, message }));
  }

  // A getter may start one check within another.
  const outer = { ...recursion };
  Object.assign(recursion, {
    untilSample: FIRST_SAMPLE,
    samples: undefined,
    isAbandoned: false,
    repeats: 0,
    suspects: new Set(),
  });
  try {
    begin([spec, root]);
    while (stack.length) {
      const next = stack.at(-1)![1].next(faults);
      if (next.done) end(stack.pop()![0], next.value);
      else begin(next.value);
    }
    return faults;
  } finally {
    Object.assign(recursion, outer);
  }
}
