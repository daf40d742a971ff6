import type { IsAny, IsAnyOrUnknown, Scalar } from "../basics/values";
import type { Implies } from "./implies";
import type { Intersect } from "./intersect";
import type { Overlap } from "./overlap";
import type { IsResolved, ResolvedOr } from "../basics/proven";

// After a failed check the compiler rules out each member of a value's type that a passed check would keep as it is.
// That is right only if all its values pass, so any other member is kept with a mark.

/**
 * `T` with a mark that it does not have yet, so that a second check does not rule out what passed the first.
 * The mark is optional, so that a plain `T` is still assignable. On a tuple the compiler would overlook that.
 */
type Marked<T, Key extends string = "~checked"> = T extends null | undefined
  ? never
  : Required<T> extends Record<Key, unknown>
    ? Marked<T, `${Key} again`>
    : IsTuple<T> extends true
      ? T & { readonly [K in Key]: true }
      : T & { readonly [K in Key]?: MarkValue<T> };

/** The mark is of the type that the other keys have, so that `Object.values` and records do not notice it. */
type MarkValue<T> = T extends Record<string, infer Value> ? Value : never;

type IsTuple<T> = T extends readonly (infer Item)[]
  ? [Item[], "0" & keyof T] extends [T, never]
    ? false
    : true
  : false;

type Parts<Member, Accepted> = Accepted extends unknown
  ? Overlap<Accepted, Member> extends true
    ? Intersect<Member, Accepted>
    : never
  : never;

/** What is left of each member of `Value` if it is also one of `Accepted`. */
type Refined<Value, Accepted> = Value extends unknown
  ? Implies<Value, Accepted> extends true
    ? Value
    : Parts<Value, Accepted>
  : never;

/** Whether the compiler would keep `Member` itself in place of `Part`. */
type Covers<Part, Member> = Part extends Scalar
  ? Implies<Member, Part>
  : [Member] extends [Part]
    ? true
    : false;

type MarkedIfSame<Part, Member> = Part extends unknown
  ? Covers<Part, Member> extends true
    ? Marked<Part>
    : Part
  : never;

type Members<Value, Accepted, Sure> = Value extends unknown
  ? Implies<Value, Sure> extends true
    ? Value
    : MarkedIfSame<Refined<Value, Accepted>, Value>
  : never;

/** `Overlap` drops what is merely unlikely, which must not leave a branch with nothing. */
type OrElse<T, Otherwise> = [T] extends [never] ? Otherwise : T;

/** A marked `{}` would be an object type, which a later test could not narrow to a primitive. */
type MarkedPresent = Marked<Scalar | object>;

/** For a value whose members are not known. */
type NarrowedUnknown<Accepted, Sure> =
  IsAnyOrUnknown<Accepted> extends true
    ? IsAnyOrUnknown<Sure> extends true
      ? unknown
      : MarkedPresent | Extract<Sure, null | undefined>
    : Accepted extends Sure
      ? Accepted
      : Scalar extends Accepted
        ? MarkedPresent
        : Marked<Accepted>;

/** Whether `Accepted` says no more of a value than that it is there. */
type SaysOnlyPresent<Accepted> = IsAnyOrUnknown<Accepted | null | undefined>;

// `Object` is what leaves an `any` as it is, in both branches.
type NarrowedKnown<Value, Accepted, Sure> =
  IsAnyOrUnknown<Value> extends true
    ? SaysOnlyPresent<Accepted> extends true
      ? IsAny<Value> extends true
        ? // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- see above
          Object
        : NarrowedUnknown<Accepted, Sure>
      : Accepted
    : OrElse<Members<Value, Accepted, Sure>, Marked<Intersect<Value, Accepted>>>;

/** `filter` wants a part of `Value`. But with `Value` in it, a test for arrays would not single out `T[]` in `T | T[]`. */
type InGenericCode<Value, Accepted, Sure> = (SaysOnlyPresent<Accepted> extends true ? Value : unknown) &
  NarrowedUnknown<Accepted, Sure>;

type AssertedKnown<Value, Accepted> =
  IsAnyOrUnknown<Value> extends true
    ? [IsAny<Value>, SaysOnlyPresent<Accepted>] extends [true, true]
      ? Value
      : Accepted
    : OrElse<Refined<Value, Accepted>, Intersect<Value, Accepted>>;

/** What a test narrows `Value` to. `Accepted` holds every value that passes, and every value of `Sure` passes. */
export type Narrowed<Value, Accepted, Sure, AtCall> = ResolvedOr<
  NarrowedKnown<Value, Accepted, Sure>,
  IsResolved<NarrowedUnknown<Accepted, Sure>, AtCall> extends true
    ? InGenericCode<Value, Accepted, Sure>
    : Value & Accepted,
  AtCall
>;

/** What an assertion narrows `Value` to. It has no false branch, and so needs no marks. */
export type Asserted<Value, Accepted, AtCall> = ResolvedOr<
  AssertedKnown<Value, Accepted>,
  Value & Accepted,
  AtCall
>;

/**
 * A test that keeps what a value is known to be, and adds `T`. A failure rules out only `Sure`.
 * The type parameters of its signature are never given.
 */
export interface TypeGuard<T, Sure = never> {
  // A type predicate must be assignable to its parameter, which the union sees to.
  <Value, AtCall = true, Passed = Narrowed<Value, T, Sure, AtCall>>(
    value: Value | NoInfer<Passed>,
  ): value is Passed;
  /** Exists only for the compiler. */
  readonly "~narrows"?: [T, (sure: Sure) => void];
}
