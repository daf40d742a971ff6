import { isObject } from "../is";
import type { Node, Ref } from "../spec/node";
import { fault, type Fault, isWhole, MAX_FAULTS } from "./faults";
import { type Step, visit, type Visit } from "./visit";

/** A value under a link: still being checked, or done. */
interface Entry {
  faults: Fault[];
  /** The value was met again while it was being checked, and was assumed to fit. */
  wasAssumed: boolean;
}

/** What one walk remembers of the links that it has followed. */
interface Memory {
  maxDepth: number;
  depth: number;
  /** The value under the innermost link. */
  current: unknown;
  seen: Map<Ref["resolve"], Map<unknown, Entry>>;
  passed: [entries: Map<unknown, Entry>, value: unknown][];
}

function* visitLink(link: Ref, value: unknown, memory: Memory): Visit {
  const { maxDepth, depth, current, seen, passed } = memory;
  const entries = seen.get(link.resolve) ?? new Map<unknown, Entry>();
  seen.set(link.resolve, entries);
  let entry = entries.get(value);
  if (entry) {
    entry.wasAssumed = true;
    return entry.faults;
  }
  // A link to a link, or to a primitive, goes no deeper into the value.
  const inner = value !== current && isObject(value) ? depth + 1 : depth;
  if (inner > maxDepth) return [fault("depth", link, maxDepth)];
  entries.set(value, (entry = { faults: [], wasAssumed: false }));
  const passedBefore = passed.length;
  memory.depth = inner;
  memory.current = value;
  entry.faults = yield [link.resolve(), value];
  memory.depth = depth;
  memory.current = current;
  if (!entry.faults.length) passed.push([entries, value]);
  // What passed in the meantime may have passed on an assumption that is now proved wrong.
  else if (entry.wasAssumed) for (const [map, key] of passed.splice(passedBefore)) map.delete(key);
  return entry.faults;
}

/** The faults of a spare step, whose spec is not recursive. A schema may throw on what has been refused before. */
function spareFaults(node: Node, value: unknown): Fault[] {
  try {
    return walk(node, value, 0);
  } catch {
    return [];
  }
}

/**
 * The faults of `root` against `spec`, up to 20. The walker keeps its own stack, and checks a value once for each
 * link, so no depth overflows it and no cycle or sharing makes it repeat itself.
 */
export function walk(spec: Node, root: unknown, maxDepth: number): Fault[] {
  let memory: Memory | undefined;
  const remembered = (): Memory =>
    (memory ??= { maxDepth, depth: 0, current: undefined, seen: new Map(), passed: [] });
  const stack: [node: Node, visit: Visit][] = [];
  let faults: Fault[] = [];
  for (let next: Step | undefined = [spec, root]; ;) {
    if (next) {
      const [node, value] = next;
      // Past the end of an array, an index would read Object.prototype.
      const isSpare = next.at(2);
      const started = isSpare
        ? spareFaults(node, value)
        : node.kind === "ref"
          ? visitLink(node, value, remembered())
          : visit(node, value);
      if (Array.isArray(started)) faults = started;
      else stack.push([node, started]);
    }
    const top = stack.at(-1);
    if (!top) return faults;
    const step = top[1].next(faults);
    next = step.done ? undefined : step.value;
    if (step.done) {
      const [node] = stack.pop()!;
      faults = step.value.length > MAX_FAULTS ? step.value.slice(0, MAX_FAULTS) : step.value;
      // A spec with a description of its own speaks for its parts.
      if (node.expected) faults = faults.map((found) => (isWhole(found) ? { ...found, node } : found));
    }
  }
}
