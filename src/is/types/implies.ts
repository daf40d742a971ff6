import type { Scalar } from "./basics";
import type { Deeper, Depth } from "./depth";

// Assignability overlooks two things: an `any` in the source, and an optional key that only the target names.

type MaxDepth = 4;

type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type Keys<T> = T extends readonly unknown[] ? (keyof T & `${number}`) | number : keyof T;

type KeysImply<A, B, D extends Depth, K = Keys<B>> = K extends keyof A
  ? Implies<A[K], B[K & keyof B], D>
  : false;

type ItemsImply<A, B, D extends Depth> = [A, B] extends [Iterable<infer ItemA>, Iterable<infer ItemB>]
  ? Implies<ItemA, ItemB, D>
  : true;

/** The answer for each member of `B`. */
type ObjectImplies<A, B, D extends Depth> = B extends unknown
  ? A extends B
    ? Identical<A, B> extends true
      ? true
      : false extends KeysImply<A, B, D> | ItemsImply<A, B, D>
        ? false
        : true
    : false
  : never;

type MembersImply<A, B, D extends Depth> = A extends Scalar | null | undefined
  ? true
  : true extends ObjectImplies<A, B, D>
    ? true
    : false;

/** Whether `A` says all that `B` says, so that every `A` is a `B`, and calling it an `A` loses no key. */
export type Implies<A, B, D extends Depth = 0> = unknown extends B
  ? true
  : unknown extends A
    ? false
    : [A] extends [B]
      ? D extends MaxDepth
        ? true
        : false extends MembersImply<A, B, Deeper<D>>
          ? false
          : true
      : false;
