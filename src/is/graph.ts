import { isBoolean, isObjectLike, isString } from "./basic";
import { isArray, isMap, isPlainObject, isSet } from "./data";
import { isNumber } from "./numbers";
import type { TypeGuard } from "../static/narrow/narrow";

/** What JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/**
 * Whether the graph below `root` has no cycle and `childrenOf` answers for every value in it.
 * It keeps its own stack and opens a shared object once.
 */
function isAcyclic(root: unknown, childrenOf: (value: unknown) => unknown[] | false): boolean {
  const isOpen = new Map<unknown, boolean>();
  const stack: [parent: unknown, waiting: unknown[]][] = [[{}, [root]]];
  for (let top; (top = stack.at(-1));) {
    if (top[1].length) {
      const value = top[1].pop();
      const state = isOpen.get(value);
      if (state === false) continue;
      const children = !state && childrenOf(value);
      if (!children) return false;
      if (isObjectLike(value)) {
        isOpen.set(value, true);
        stack.push([value, children]);
      }
    } else {
      isOpen.set(stack.pop()![0], false);
    }
  }
  return true;
}

/** A value that survives `JSON.stringify` unchanged: no `undefined`, holes, dates, class instances or cycles. */
export const isJson = ((value: unknown): boolean =>
  isAcyclic(value, (item) =>
    isArray(item)
      ? // `includes` sees a hole as undefined, so a huge sparse array leaves at once.
        !item.includes(undefined) && item.slice()
      : isPlainObject(item)
        ? Object.values(item)
        : (item === null || isString(item) || isBoolean(item) || isNumber(item)) && [],
  )) as TypeGuard<Json, string | boolean | null>;

/** An object with a cycle somewhere in its own enumerable properties, or in its map or set entries. */
export const isCircular = ((value: unknown): boolean =>
  !isAcyclic(value, (item) =>
    isMap(item) || isSet(item)
      ? [...item.keys(), ...item.values()]
      : isObjectLike(item) && !ArrayBuffer.isView(item)
        ? (Object.values(item) as unknown[])
        : [],
  )) as TypeGuard<object>;
