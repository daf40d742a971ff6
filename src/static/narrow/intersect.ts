import type { IsAnyOrUnknown, Primitive } from "../basics/values";
import type { Implies } from "./implies";

// The methods of `A[] & B[]` see only the items of `A`. So arrays are intersected item by item, and a shape key by key.

type IntersectArrays<A, B, ItemA, ItemB> = [ItemA[], ItemB[]] extends [A, B]
  ? A extends unknown[]
    ? Intersect<ItemA, ItemB>[]
    : readonly Intersect<ItemA, ItemB>[]
  : A & B;

type IntersectObjects<A, B> = [A, B] extends [readonly (infer ItemA)[], readonly (infer ItemB)[]]
  ? IntersectArrays<A, B, ItemA, ItemB>
  : [B, string extends keyof B ? false : true] extends [Record<string, unknown>, true]
    ? { [K in keyof B]: K extends keyof A ? Intersect<A[K], B[K]> : B[K] } & A
    : A & B;

type IntersectMembers<A, B> = B extends Primitive
  ? B extends A
    ? B
    : A extends Primitive
      ? A & B
      : never
  : A extends Primitive
    ? never
    : Implies<B, A> extends true
      ? B
      : IntersectObjects<A, B>;

/** `A & B`, spelled as one of the two where that says the same. */
export type Intersect<A, B> =
  IsAnyOrUnknown<A> extends true
    ? B
    : A extends unknown
      ? Implies<A, B> extends true
        ? A
        : IntersectMembers<A, B>
      : never;
