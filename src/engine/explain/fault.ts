import type { IssueCode } from "../../errors/issue";
import type { Node } from "../../tree/node";

/** Keys from the outside in. As a linked list, the path of a fault grows in constant time and can be shared. */
export type Path = { key: PropertyKey; next: Path; length: number } | undefined;

/** An issue before it is put into words. It still holds the value, so it never leaves the library. */
export interface Fault {
  code: IssueCode;
  path: Path;
  /** The spec that was not met. For an unexpected key it is the key's spec, if there is one. */
  node: Node | undefined;
  value: unknown;
  /** A foreign schema's own message. */
  wording: string;
}

export const MAX_FAULTS = 20;

export const fault = (code: IssueCode, node: Node | undefined, value: unknown, wording = ""): Fault => ({
  code,
  path: undefined,
  node,
  value,
  wording,
});

/** The same fault at another path. A spread would be much slower. */
export const withPath = ({ code, node, value, wording }: Fault, path: Path): Fault => ({
  code,
  path,
  node,
  value,
  wording,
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

/** Of the faults of several failed attempts, those that came closest. None, if no attempt stands out. */
export function closest(attempts: Fault[][]): Fault[] | undefined {
  const near = attempts.filter(([first]) => !isWhole(first!) || first!.code !== "type");
  if (near.length > 1 && near.every(([first]) => isWhole(first!))) return;
  const depthOf = (faults: Fault[]): number =>
    faults[0]!.code === "depth" ? Number.MAX_VALUE : Math.min(...faults.map(({ path }) => path?.length ?? 0));
  const strayKeys = (faults: Fault[]): number =>
    faults.filter(({ code }) => code === "missing" || code === "unexpected").length;
  return near
    .sort((a, b) => depthOf(b) - depthOf(a) || a.length - b.length || strayKeys(a) - strayKeys(b))
    .at(0);
}
