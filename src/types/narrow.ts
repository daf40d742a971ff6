import type { Branded } from "../is/brands";
import type { Meet } from "../spec/types/infer";
import type { Proven } from "./checked";
import type { Overlap } from "./overlap";

// After a failed check the compiler rules out each member of a value's type that a passed check would keep as it is.
// That is right only if all its values pass, so any other member is kept with a mark.

/** A mark that `T` does not have yet, so that a second check does not rule out what passed the first. */
type Marked<T, Name extends string = "checked"> = T extends null | undefined
  ? never
  : T extends Branded<unknown, Name>
    ? Marked<T, `${Name} again`>
    : Branded<T, Name>;

/** What is left of `Member` if it is also one of `Accepted`. */
type Part<Member, Accepted> = Accepted extends Member
  ? Accepted
  : Overlap<Accepted, Member> extends true
    ? Meet<Member, Accepted>
    : never;

type Members<Value, Accepted, Sure> = Value extends Sure
  ? Value
  : Value extends Accepted
    ? Marked<Value>
    : Part<Value, Accepted>;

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

/** Whether `Value` is free of the caller's type parameters. */
type IsResolved<Value, AtCall> = [Proven<Value extends unknown ? true : never, AtCall>] extends [never]
  ? false
  : true;

/** What a test narrows `Value` to, given the `"branded"` and `"sure"` views of its spec. */
export type Narrowed<Value, Accepted, Sure, AtCall> =
  IsResolved<Value, AtCall> extends true ? Known<Value, Accepted, Sure> : Blind<Accepted, Sure>;

/** What an assertion narrows `Value` to. It has no false branch, and so needs no marks. */
export type Asserted<Value, Accepted, AtCall> =
  IsResolved<Value, AtCall> extends true
    ? unknown extends Value
      ? Accepted
      : Members<Value, Accepted, Accepted>
    : Accepted;
