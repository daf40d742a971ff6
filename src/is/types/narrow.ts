import type { Branded } from "../brands";
import type { Scalar } from "./basics";
import type { Implies } from "./implies";
import type { Meet } from "./meet";
import type { Overlap } from "./overlap";
import type { IsResolved } from "./proven";

// After a failed check the compiler rules out each member of a value's type that a passed check would keep as it is.
// That is right only if all its values pass, so any other member is kept with a mark.

/**
 * A mark that `T` does not have yet, so that a second check does not rule out what passed the first.
 * On a primitive it is optional, so that a plain one is still assignable. The compiler would overlook
 * such a mark on a tuple, or on the type of an object literal.
 */
type Marked<T, Name extends string = "checked"> = T extends null | undefined
  ? never
  : T extends Scalar
    ? `~${Name}` extends keyof T
      ? Marked<T, `${Name} again`>
      : T & { readonly [K in `~${Name}`]?: true }
    : T extends Branded<unknown, Name>
      ? Marked<T, `${Name} again`>
      : Branded<T, Name>;

type Parts<Member, Accepted> = Accepted extends unknown
  ? Overlap<Accepted, Member> extends true
    ? Meet<Member, Accepted>
    : never
  : never;

/** What is left of each member of `Value` if it is also one of `Accepted`. */
type Refined<Value, Accepted> = Value extends unknown
  ? Implies<Value, Accepted> extends true
    ? Value
    : Parts<Value, Accepted>
  : never;

type Distinct<Part, Member> = Part extends unknown ? (Member extends Part ? Marked<Part> : Part) : never;

type Members<Value, Accepted, Sure> = Value extends unknown
  ? Implies<Value, Sure> extends true
    ? Value
    : Distinct<Refined<Value, Accepted>, Value>
  : never;

/** For a value whose members are not known. */
type Blind<Accepted, Sure> = unknown extends Accepted
  ? unknown extends Sure
    ? unknown
    : Marked<NonNullable<unknown>> | Extract<Sure, null | undefined>
  : Accepted extends Sure
    ? Accepted
    : Marked<Accepted>;

type Known<Value, Accepted, Sure> = unknown extends Value
  ? unknown extends Accepted | null | undefined
    ? Blind<Accepted, Sure>
    : Accepted
  : Members<Value, Accepted, Sure>;

/** A type that hangs on a type parameter of the caller's is of no use to them, and too large to print. */
type ResolvedOr<T, Fallback, AtCall> = IsResolved<T, AtCall> extends true ? T : Fallback;

/** What a test narrows `Value` to. `Accepted` holds every value that passes, and every value of `Sure` passes. */
export type Narrowed<Value, Accepted, Sure, AtCall> = ResolvedOr<
  Known<Value, Accepted, Sure>,
  ResolvedOr<Blind<Accepted, Sure>, Accepted, AtCall>,
  AtCall
>;

/** What an assertion narrows `Value` to. It has no false branch, and so needs no marks. */
export type Asserted<Value, Accepted, AtCall> = ResolvedOr<
  unknown extends Value ? Accepted : Refined<Value, Accepted>,
  Value & Accepted,
  AtCall
>;

/**
 * A test that narrows to `T`, and that some values of `T` may fail. A failure rules out only `Sure`.
 * The type parameters of its signature are never given.
 */
export interface TypeGuard<T, Sure = never> {
  // A type predicate must be assignable to its parameter, which the union sees to.
  <Value, AtCall = true, Passed = Narrowed<Value, T, Sure, AtCall>>(
    value: Value | NoInfer<Passed>,
  ): value is Passed;
}
