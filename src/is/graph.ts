import { isBoolean, isObjectLike, isString } from "./basic";
import { isArray, isMap, isPlainObject, isSet } from "./data";
import { isNumber } from "./numbers";
import type { AsDeclared } from "../static/basics/as-declared";
import type { TypeGuard } from "../static/narrow/narrow";

/** What JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** An object whose children are being visited. */
export interface Frame {
  parent: unknown;
  children: ArrayLike<unknown>;
  /** The position of the child in hand. */
  at: number;
  /** The steps that had been taken before it was opened. */
  start: number;
}

/** An object that takes fewer steps than this is searched again if it comes again, which saves remembering it. */
const WORTH_KEEPING = 64;

/**
 * The way to the first cycle below `root`, or to the first value that `childrenOf` refuses by giving `undefined`.
 * Its first frame holds `root`. It keeps its own stack, and takes linear time on shared objects.
 */
export function searchGraph(
  root: unknown,
  childrenOf: (value: unknown) => ArrayLike<unknown> | undefined,
): Frame[] | undefined {
  const isOpen = new Map<unknown, boolean>();
  const stack: Frame[] = [{ parent: root, children: [root], at: -1, start: 0 }];
  for (let steps = 0, frame; (frame = stack.at(-1)); steps++) {
    if (++frame.at >= frame.children.length) {
      stack.pop();
      if (steps - frame.start < WORTH_KEEPING) {
        isOpen.delete(frame.parent);
      } else {
        isOpen.set(frame.parent, false);
        steps = frame.start;
      }
      continue;
    }
    const value = frame.children[frame.at];
    const state = isOpen.get(value);
    if (state === false) continue;
    const children = !state && childrenOf(value);
    if (!children) return stack;
    if (children.length) {
      isOpen.set(value, true);
      stack.push({ parent: value, children, at: -1, start: steps });
    }
  }
}

export function jsonChildrenOf(value: unknown): unknown[] | undefined {
  // A hole is read as undefined, so a huge sparse array leaves at once.
  if (isArray(value)) return value;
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
  !searchGraph(value, jsonChildrenOf);

/** An object with a cycle somewhere in its own enumerable properties, or in its map or set entries. */
export const isCircular: TypeGuard<object> = (value: unknown): value is AsDeclared =>
  !!searchGraph(value, allChildrenOf);
