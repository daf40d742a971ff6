import { isBoolean, isObjectLike, isString } from "./basic";
import { isArray, isMap, isPlainObject, isSet } from "./data";
import { isNumber } from "./numbers";
import type { AsDeclared } from "../static/basics/as-declared";
import type { TypeGuard } from "../static/narrow/narrow";

/** What JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** An object whose children are being visited. */
interface Frame {
  parent: unknown;
  waiting: unknown[];
}

/**
 * Whether the graph below `root` has no cycle, and no value that `childrenOf` refuses by giving `undefined`.
 * It keeps its own stack and opens a shared object once.
 */
function isAcyclic(root: unknown, childrenOf: (value: unknown) => unknown[] | undefined): boolean {
  const states = new Map<unknown, "open" | "done">();
  const stack: Frame[] = [{ parent: {}, waiting: [root] }];
  while (stack.length > 0) {
    const { parent, waiting } = stack.at(-1)!;
    if (waiting.length === 0) {
      states.set(parent, "done");
      stack.pop();
      continue;
    }
    const value = waiting.pop();
    const state = states.get(value);
    if (state === "done") continue;
    if (state === "open") return false;
    const children = childrenOf(value);
    if (!children) return false;
    if (isObjectLike(value)) {
      states.set(value, "open");
      stack.push({ parent: value, waiting: children });
    }
  }
  return true;
}

function jsonChildrenOf(value: unknown): unknown[] | undefined {
  // `includes` sees a hole as undefined, so a huge sparse array leaves at once.
  if (isArray(value)) return value.includes(undefined) ? undefined : value.slice();
  if (isPlainObject(value)) return Object.values(value);
  const isJsonPrimitive = value === null || isString(value) || isBoolean(value) || isNumber(value);
  return isJsonPrimitive ? [] : undefined;
}

function allChildrenOf(value: unknown): unknown[] {
  if (isMap(value) || isSet(value)) return [...value.keys(), ...value.values()];
  if (isObjectLike(value) && !ArrayBuffer.isView(value)) return Object.values(value);
  return [];
}

/** A value that survives `JSON.stringify` unchanged: no `undefined`, holes, dates, class instances or cycles. */
export const isJson: TypeGuard<Json, string | boolean | null> = (value: unknown): value is AsDeclared =>
  isAcyclic(value, jsonChildrenOf);

/** An object with a cycle somewhere in its own enumerable properties, or in its map or set entries. */
export const isCircular: TypeGuard<object> = (value: unknown): value is AsDeclared =>
  !isAcyclic(value, allChildrenOf);
