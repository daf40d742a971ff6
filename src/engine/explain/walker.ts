import { isObject } from "../../is";
import type { Node, Ref } from "../../tree/node";
import { fault, type Fault, isWhole, MAX_FAULTS } from "./fault";
import { type Step, visit, type Visit } from "./by-kind";

/** A value under a ref: still being checked, or done. */
interface Entry {
  faults: Fault[];
  /** The value was met again while it was being checked, and was assumed to fit. */
  wasAssumed: boolean;
}

/** What one walk remembers of the refs that it has followed. */
interface Memory {
  maxDepth: number;
  depth: number;
  /** The value under the innermost ref. */
  current: unknown;
  seen: Map<Ref["resolve"], Map<unknown, Entry>>;
  passed: [entries: Map<unknown, Entry>, value: unknown][];
}

function* visitRef(ref: Ref, value: unknown, memory: Memory): Visit {
  const { maxDepth, depth, current, seen, passed } = memory;
  const entries = seen.get(ref.resolve) ?? new Map<unknown, Entry>();
  seen.set(ref.resolve, entries);
  let entry = entries.get(value);
  if (entry) {
    entry.wasAssumed = true;
    return entry.faults;
  }
  // A ref to a ref, or to a primitive, goes no deeper into the value.
  const inner = value !== current && isObject(value) ? depth + 1 : depth;
  if (inner > maxDepth) return [fault("depth", ref, maxDepth)];
  entry = { faults: [], wasAssumed: false };
  entries.set(value, entry);
  const passedBefore = passed.length;
  memory.depth = inner;
  memory.current = value;
  entry.faults = yield [ref.resolve(), value];
  memory.depth = depth;
  memory.current = current;
  if (!entry.faults.length) passed.push([entries, value]);
  // What passed in the meantime may have passed on an assumption that is now proved wrong.
  else if (entry.wasAssumed) for (const [map, key] of passed.splice(passedBefore)) map.delete(key);
  return entry.faults;
}

/** The faults of a step after a failure, whose spec is not recursive. A schema may throw on what has been refused before. */
function furtherFaults(node: Node, value: unknown): Fault[] {
  try {
    return walk(node, value, 0);
  } catch {
    return [];
  }
}

/**
 * The faults of `root` against `spec`, up to 20. The walker keeps its own stack, and checks a value once for each
 * ref, so no depth overflows it and no cycle or sharing makes it repeat itself.
 */
export function walk(spec: Node, root: unknown, maxDepth: number): Fault[] {
  let memory: Memory | undefined;
  const stack: [node: Node, visit: Visit][] = [];
  // The faults of the step that has just ended, for the visit that asked for it.
  let faults: Fault[] = [];

  function visitOf(step: Step): Visit | Fault[] {
    const [node, value] = step;
    // Past the end of an array, an index would read Object.prototype.
    const isAfterFailure = step.at(2);
    if (isAfterFailure) return furtherFaults(node, value);
    if (node.kind !== "ref") return visit(node, value);
    memory ??= { maxDepth, depth: 0, current: undefined, seen: new Map(), passed: [] };
    return visitRef(node, value, memory);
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

  begin([spec, root]);
  while (stack.length) {
    const next = stack.at(-1)![1].next(faults);
    if (next.done) end(stack.pop()![0], next.value);
    else begin(next.value);
  }
  return faults;
}
