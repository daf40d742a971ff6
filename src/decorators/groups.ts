import { shared } from "../spec/shared";
import type { Member } from "./member";
import { prototypeOf, type Site } from "./site";

// A class decorator must find the members of its class, private ones and those under foreign wrappers too.
// Legacy mode names the class, and most compilers give each class a metadata object. Where tsc gives none, we go by
// order: a class's decorator expressions all run before any is applied, so a new expression means a new class.
const state = shared("groups", { byClass: new WeakMap<object, Member[]>(), recent: {} });

/** Call this whenever a decorator is made. */
export function startGroup(): void {
  state.recent = {};
}

/** Whether `groupOf` is sure to hold no member of another class. */
export const isCertain = ({ context }: Site): boolean => !context || !!context.metadata;

/** The members that have been decorated in the same class as `site`. */
export function groupOf({ context, holder }: Site): Member[] {
  const key = context ? (context.metadata ?? state.recent) : prototypeOf(holder!);
  const group = state.byClass.get(key) ?? [];
  state.byClass.set(key, group);
  return group;
}
