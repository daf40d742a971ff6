import { isObject } from "../../is";
import { MAX_LISTED } from "../../errors/text/english";
import { union, valuesOf } from "../../spec/tree/build";
import type { Field, Node, Union } from "../../spec/tree/node";
import { hasField } from "../access";
import { fault, type Fault, isWhole, type Path } from "./fault";

// Which faults a failed union reports: those of the branch that the caller plainly meant, or else all alternatives.

/** A branch that has failed, and why. There is at least one fault. */
export interface Attempt {
  branch: Node;
  faults: Fault[];
}

// A matching tag says more than having just the right keys, and that says more than having some of them.
const TAG = 2000;
const RIGHT_KEYS = 1000;

const isStrayKey = ({ code }: Fault): boolean => code === "missing" || code === "unexpected";

/** The fields that every value of `node` has to fit. */
export function fieldsOf(node: Node): Field[] {
  if (node.kind === "ref") return fieldsOf(node.resolve());
  if (node.kind === "all") return node.parts.flatMap(fieldsOf);
  return node.kind === "shape" ? node.fields : [];
}

/** How far the keys of `value` speak for a branch: `-Infinity` if it has none, and `NaN` if the branch names none. */
function evidenceFor({ branch, faults }: Attempt, value: object): number {
  const fields = fieldsOf(branch);
  if (!fields.length) return NaN;
  const present = fields.filter(([key]) => hasField(value, key));
  const strays = faults.filter((found) => isStrayKey(found) && found.path?.length === 1);
  if (!present.length && strays.some(({ code }) => code === "missing")) return -Infinity;
  const tags = present.filter(
    ([key, field]) => valuesOf(field)?.length === 1 && !faults.some(({ path }) => path?.key === key),
  );
  return TAG * tags.length + (strays.length ? present.length - strays.length : RIGHT_KEYS);
}

/** `attempts`, without those that the keys of `value` speak against. */
function likeliest(attempts: Attempt[], value: unknown): Attempt[] {
  if (attempts.length < 2 || !isObject(value)) return attempts;
  const evidence = attempts.map((attempt) => evidenceFor(attempt, value));
  const most = evidence.reduce((best, each) => (each > best ? each : best), -Number.MAX_VALUE);
  return attempts.filter((_, at) => Number.isNaN(evidence[at]) || evidence[at] === most);
}

const depthOf = (faults: Fault[]): number =>
  faults[0]!.code === "depth" ? Number.MAX_VALUE : Math.min(...faults.map(({ path }) => path?.length ?? 0));

const strayKeys = (faults: Fault[]): number => faults.filter(isStrayKey).length;

/** Sorts the attempt that got deepest first, and then the one with the fewest faults. */
const byCloseness = ({ faults: a }: Attempt, { faults: b }: Attempt): number =>
  depthOf(b) - depthOf(a) || a.length - b.length || strayKeys(a) - strayKeys(b);

/** Paths under a recursive spec share their ends, so this stops early. */
function isSamePath(a: Path, b: Path): boolean {
  while (a && b && a !== b && a.key === b.key) [a, b] = [a.next, b.next];
  return a === b;
}

/** Whether two faults can be told in one sentence: "a must be a string or an integer". */
const canMerge = (a: Fault, b: Fault): boolean =>
  a.wording === b.wording &&
  a.message === b.message &&
  (a.code === "unexpected") === (b.code === "unexpected") &&
  !a.node === !b.node &&
  isSamePath(a.path, b.path);

/** `first`, with what other branches, which came as close, ask for in its place. */
function withRivals(first: Fault, others: Fault[]): Fault {
  if (!others.length || first.code === "depth") return first;
  const merged = others.filter((other) => canMerge(first, other));
  const faults = others.filter((other) => !merged.includes(other));
  return {
    ...first,
    node: first.node && union([first, ...merged].map(({ node }) => node!)),
    rivals: faults.length ? { faults, depth: first.path?.length ?? 0 } : first.rivals,
  };
}

/** `attempts` are those of the branches that take more than `null` and `undefined`. */
export function unionFaults(node: Union, value: unknown, attempts: Attempt[]): Fault[] {
  const near = attempts.filter(({ faults: [first] }) => !isWhole(first!) || first!.code !== "type");
  // An optional spec speaks for itself, unless a value of the wrong type might have been left out.
  if (attempts.length === 1 && (near.length || attempts[0]!.faults[0]!.message)) return attempts[0]!.faults;

  const [best, ...others] = likeliest(near, value).sort(byCloseness);
  const first = best?.faults[0];
  if (!best || (isWhole(first!) && (others.length || (best.faults.length === 1 && !first!.message)))) {
    const isRightType = near.some(({ faults }) => isWhole(faults[0]!));
    return [fault(isRightType ? "value" : "type", node, value)];
  }
  // A foreign schema that refuses the whole value has come no closer than any other branch.
  const isForeign = first!.wording && !first!.path;
  const tied = isForeign
    ? attempts.filter((other) => other !== best)
    : others.filter((other) => !byCloseness(best, other));
  const rivalsAt = (at: number): Fault[] =>
    tied.slice(0, MAX_LISTED).flatMap(({ faults }) => faults.at(at) ?? []);
  return best.faults.map((found, at) => withRivals(found, rivalsAt(at)));
}
