import type { AnyFunction, Scalar } from "../basics/values";
import type { Deeper, Depth } from "../basics/depth";

// Whether a spec's type `A` and a declared type `B` can describe one value. In doubt, they can.

export type Nullish = null | undefined | void;
type LastDepth = 5;
type MaxDepth = 6;

/** Objects that nobody mixes with another kind. The `never`s make each assignable to its every supertype. */
interface Kinds {
  array: never[];
  function: AnyFunction;
  promise: Promise<never>;
  date: Date;
  regexp: RegExp;
  map: Map<never, never>;
  set: Set<never>;
}

export type KindOf<T> = T extends readonly unknown[]
  ? "array"
  : T extends AnyFunction
    ? "function"
    : T extends { then: AnyFunction }
      ? "promise"
      : T extends Date
        ? "date"
        : T extends RegExp
          ? "regexp"
          : T extends ReadonlyMap<unknown, unknown>
            ? "map"
            : T extends ReadonlySet<unknown>
              ? "set"
              : "other";

/** Members of two enums are never assignable to each other, but may have one value. */
type PrimitivesOverlap<A, B> = [A & B] extends [never]
  ? [A, B] extends [infer X extends string, infer Y extends string]
    ? `${X}` extends `${Y}`
      ? true
      : false
    : [A, B] extends [infer X extends number, infer Y extends number]
      ? `${X}` extends `${Y}`
        ? true
        : false
      : false
  : true;

type KeyOverlaps<A, B, K, D extends Depth> = K extends keyof A & keyof B ? Overlap<A[K], B[K], D> : true;

/** The keys that `T` names, which `keyof` loses beside an index signature. */
type NamedKeys<T> = keyof { [K in keyof T as string extends K ? never : number extends K ? never : K]: 0 };

/**
 * The keys `K` of `B` that only an index signature of `A` reaches. It does not reach a method, which is no own key.
 * Objects under them are told apart only by kind, or `json` would be compared with the whole DOM.
 */
type IndexOverlaps<A, B, K> = K extends keyof A & keyof B
  ? B[K] extends AnyFunction
    ? true
    : Overlap<A[K], B[K], LastDepth>
  : true;

type FieldsOverlap<A, B, D extends Depth> = false extends
  | KeyOverlaps<
      A,
      B,
      (NamedKeys<A> & NamedKeys<B>) | ([string, string] extends [keyof A, keyof B] ? string : never),
      D
    >
  | (string extends keyof A ? IndexOverlaps<A, B, Exclude<RequiredKeys<B>, NamedKeys<A>>> : true)
  | (string extends keyof B ? IndexOverlaps<B, A, Exclude<RequiredKeys<A>, NamedKeys<B>>> : true)
  ? false
  : true;

type ArraysOverlap<A extends readonly unknown[], B extends readonly unknown[], D extends Depth> = [
  A["length"] & B["length"],
] extends [never]
  ? false
  : [keyof A & keyof B & `${number}`] extends [never]
    ? Overlap<A[number], B[number], D>
    : false extends KeyOverlaps<A, B, keyof A & keyof B & `${number}`, D>
      ? false
      : true;

type ContentsOverlap<A, B, Kind, D extends Depth> = Kind extends "other"
  ? FieldsOverlap<A, B, D>
  : [A, B] extends [infer X extends readonly unknown[], infer Y extends readonly unknown[]]
    ? ArraysOverlap<X, Y, D>
    : Kind extends "promise"
      ? Overlap<Awaited<A>, Awaited<B>, D>
      : [A, B] extends [ReadonlyMap<infer KeyA, infer ValueA>, ReadonlyMap<infer KeyB, infer ValueB>]
        ? false extends Overlap<KeyA, KeyB, D> | Overlap<ValueA, ValueB, D>
          ? false
          : true
        : [A, B] extends [ReadonlySet<infer X>, ReadonlySet<infer Y>]
          ? Overlap<X, Y, D>
          : true;

export type RequiredKeys<T> = keyof {
  [K in keyof T as NonNullable<unknown> extends Pick<T, K> ? never : K]: 0;
};

/** Whether `Other`, of no special kind, may be a view of `T`, as `Iterable<string>` is of an array. */
type IsViewOf<Other, T, Kind> = Kinds[Kind & keyof Kinds] extends Other
  ? true
  : [RequiredKeys<Other>] extends [never]
    ? [keyof Other & keyof T] extends [never]
      ? false
      : string extends keyof Other
        ? false
        : true
    : RequiredKeys<Other> extends keyof T | (Kind extends "function" ? keyof AnyFunction : never)
      ? true
      : false;

type ObjectsOverlap<A, B, D extends Depth, KindA = KindOf<A>, KindB = KindOf<B>> = KindA extends KindB
  ? D extends MaxDepth
    ? true
    : ContentsOverlap<A, B, KindA, D>
  : KindA extends "other"
    ? IsViewOf<A, B, KindB>
    : KindB extends "other"
      ? IsViewOf<B, A, KindA>
      : false;

type MembersOverlap<A, B, D extends Depth> = A extends unknown
  ? B extends A
    ? true
    : A extends B
      ? true
      : A extends Scalar
        ? B extends Scalar
          ? PrimitivesOverlap<A, B>
          : false
        : B extends Scalar
          ? false
          : ObjectsOverlap<A, B, D>
  : never;

export type Present<T> = Exclude<T, Nullish>;
export type Absent<T> = T extends null ? null : T extends Nullish ? undefined : never;

/** `string?` and `number | undefined` share `undefined`, but nobody means that: it counts only where it is all. */
export type Overlap<A, B, D extends Depth = 0> = [A] extends [B]
  ? true
  : [B] extends [A]
    ? true
    : [Present<A>] extends [never]
      ? [Absent<A> & Absent<B>] extends [never]
        ? false
        : true
      : [Present<B>] extends [never]
        ? [Absent<A> & Absent<B>] extends [never]
          ? false
          : true
        : true extends MembersOverlap<Present<A>, Present<B>, Deeper<D>>
          ? true
          : false;
