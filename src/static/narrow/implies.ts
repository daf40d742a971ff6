import type { Identical, IsAnyOrUnknown, Primitive } from "../basics/values";
import type { Deeper, Depth } from "../basics/depth";

// Assignability is too lenient in four ways. It overlooks an `any` in the source, and an optional key that only the
// target names. It takes any number for a member of an enum, and a branded primitive for an object.

type MaxDepth = 4;

type Keys<T> = T extends readonly unknown[] ? (keyof T & `${number}`) | number : keyof T;

/** A required key that `A` does not list is one that it inherits, as a function does `call`. */
type KeysImply<A, B, D extends Depth, K = Keys<B>> = K extends keyof A
  ? Implies<A[K], B[K & keyof B], D>
  : string extends K
    ? false
    : B extends Record<K & PropertyKey, unknown>
      ? true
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

/** No enum is likely to hold this number. */
type HoldsAllNumbers<T> = [T & 0.123456789] extends [never] ? false : true;

type Unbranded<T> = T extends string ? string : T extends number ? number : T extends bigint ? bigint : T;

/** The members of `T` that are not shapes. A shape refuses strings and arrays, whatever keys they have. */
type NonShapes<T> = T extends Record<string, unknown> ? (keyof T extends never ? T : never) : T;

type PrimitiveImplies<A, B> = [HoldsAllNumbers<A>, HoldsAllNumbers<B>] extends [true, false]
  ? false
  : A extends Extract<B, Primitive>
    ? true
    : Unbranded<A> extends NonShapes<B>
      ? true
      : false;

type MembersImply<A, B, D extends Depth> = A extends Primitive
  ? PrimitiveImplies<A, B>
  : true extends ObjectImplies<A, A extends readonly unknown[] ? NonShapes<B> : B, D>
    ? true
    : false;

/** Whether `A` says all that `B` says, so that every `A` is a `B`, and calling it an `A` loses no key. */
export type Implies<A, B, D extends Depth = 0> =
  IsAnyOrUnknown<B> extends true
    ? true
    : IsAnyOrUnknown<A> extends true
      ? false
      : [A] extends [B]
        ? D extends MaxDepth
          ? true
          : false extends MembersImply<A, B, Deeper<D>>
            ? false
            : true
        : false;
