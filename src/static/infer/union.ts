import type { Combinator } from "../parse/spec";

/** Whether `T` has several members. A spec or value of such a type is one of them, and nobody knows which. */
export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** `S`, wrapped if it is a union, whose members would pass for branches of their own. */
export type OneBranch<S> = true extends IsUnion<S> ? Combinator<"named", S> : S;

/** Whether the type of a list says which values are in it. */
export type AreKnown<Values extends unknown[]> = number extends Values["length"]
  ? false
  : true extends { [I in keyof Values]: IsUnion<Values[I]> }[number]
    ? false
    : true;
