import type { Proven } from "../basics/proven";
import type { Blank, Faults, ItemFaults, ListFaults } from "../compare/spec-faults";
import type { Place } from "../compare/combinator-fault";
import type { Given } from "../parse/spec";

/**
 * `T`, kept from inference until the call is resolved. Unlike `NoInfer`, it leaves no trace on hover.
 * A tuple would do as the box, but the compiler would give each one all the methods of an array.
 */
export type Late<T, AtCall> = { held: T }[AtCall extends true ? "held" : never];

/** `Found`, hidden from inference, which would otherwise search every branch of the parser. */
type Opaque<Found> = [Found] extends [infer Message extends string | { "~mismatch": unknown }]
  ? Message
  : never;

/** `T` in a call, and nothing before it, when a union of all the names would slow down every argument. */
type Hidden<T, AtCall> = [AtCall] extends [infer Flag] ? (Flag extends true ? T : never) : never;

/**
 * The type of a parameter that takes `S`. If a fault was found it is that, so the error shows it.
 * For a spec with a blank it is `Offered`, from which an editor takes its completions.
 */
export type Unless<Found, S, Offered, AtCall> = [Found] extends [never]
  ? S
  : [Exclude<Found, Blank>] extends [never]
    ? Hidden<Offered, AtCall>
    : Opaque<Exclude<Found, Blank>>;

/** A parameter that takes the spec `S`. */
export type Checked<S, Names, AtCall, At extends Place = "value"> = Unless<
  Proven<Faults<S, Names, At>, AtCall>,
  S,
  Given,
  AtCall
>;

type Blame<Found> = {
  [I in keyof Found]: Exclude<Found[I], Blank> extends never ? unknown : Exclude<Found[I], Blank>;
};

/** The same for a rest parameter. `Found` has the faults of each item, so the error falls on the right one. */
export type EachUnless<Found, Items extends readonly unknown[], Offered, AtCall> =
  Proven<Found extends readonly never[] ? never : true, AtCall> extends never
    ? Items
    : Found extends infer Each extends readonly unknown[]
      ? Exclude<Each[number], Blank> extends never
        ? Hidden<Offered, AtCall>[]
        : Blame<Each>
      : never;

/** A rest parameter that takes the specs of an argument list. */
export type CheckedList<Items extends readonly unknown[], Names, AtCall> = EachUnless<
  { [I in keyof Items]: Proven<ItemFaults<Items[I], Items, I, Names>, AtCall> },
  Items,
  Given,
  AtCall
>;

/** A rest parameter that takes argument lists. */
export type CheckedLists<Lists extends readonly unknown[], Names, AtCall> = EachUnless<
  { [I in keyof Lists]: Proven<ListFaults<Lists[I], Names>, AtCall> },
  Lists,
  readonly Given[],
  AtCall
>;
