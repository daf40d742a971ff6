import type { IssueCode, Message } from "../../errors/issue";
import type { Node, Shape, Tuple } from "../../spec/tree/node";

/** Keys from the outside in. As a linked list, the path of a fault grows in constant time and can be shared. */
export type Path = { key: PropertyKey; next: Path; length: number } | undefined;

/** The object or array in which a key is missing or unexpected. */
export interface Holder {
  node: Shape | Tuple;
  value: object;
  /** All the specs that an intersection has for it. */
  parts: readonly Node[];
}

export const holderOf = (node: Shape | Tuple, value: object): Holder => ({
  node,
  value,
  parts: [node],
});

/** An issue before it is put into words. It still holds the value, so it never leaves the library. */
export interface Fault {
  code: IssueCode;
  path: Path;
  /** The spec that was not met. For an unexpected key it is the key's spec, if there is one. */
  node: Node | undefined;
  value: unknown;
  /** A foreign schema's own message. */
  wording: string;
  /** That of the nearest annotated spec, at or above the fault. */
  message: Message | undefined;
  holder: Holder | undefined;
  /** What other branches of a union ask for instead. Their paths start at the union, which is `depth` keys up. */
  rivals: { faults: Fault[]; depth: number } | undefined;
}

export const MAX_FAULTS = 20;

export const fault = (code: IssueCode, node: Node | undefined, value: unknown, wording = ""): Fault => ({
  code,
  path: undefined,
  node,
  value,
  wording,
  message: node?.message,
  holder: undefined,
  rivals: undefined,
});

/** The same fault at another path. A spread would be much slower. */
export const withPath = (
  { code, node, value, wording, message, holder, rivals }: Fault,
  path: Path,
): Fault => ({
  code,
  path,
  node,
  value,
  wording,
  message,
  holder,
  rivals,
});

/** The fault of a part, as seen from the value that holds it under `key`. */
export const below = (key: PropertyKey, inner: Fault): Fault =>
  withPath(inner, { key, next: inner.path, length: (inner.path?.length ?? 0) + 1 });

export function pathKeys(path: Path): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (; path; path = path.next) keys.push(path.key);
  return keys;
}

/** Whether the fault is about the value as a whole, in our own words. */
export const isWhole = ({ path, wording, code }: Fault): boolean => !path && !wording && code !== "depth";

/** The fault of a value that failed a check and passed the next, as one with changing getters can. */
export const changedWhileChecked = (node: Node, value: unknown): Fault =>
  fault("value", node, value, "changed while it was being checked");

/** A child and its value. After a failure, a step only seeks more faults. */
export type Step = [node: Node, value: unknown, isAfterFailure?: boolean];

/** Finds the faults of one node. It yields a step, and the walker sends back the faults of that. */
export type Visit = Generator<Step, Fault[], Fault[]>;

/** Adds the faults of the part under `key`. It returns true once there are enough. */
export function collect(
  faults: Fault[],
  key: PropertyKey,
  found: Fault[],
  isAbsent?: () => boolean,
  holder?: Holder,
): boolean {
  for (const inner of found) {
    const isMissing = !inner.path && inner.value === undefined && inner.code !== "unexpected" && isAbsent?.();
    faults.push(below(key, isMissing ? { ...inner, code: "missing", holder } : inner));
  }
  return faults.length >= MAX_FAULTS;
}
