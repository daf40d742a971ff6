import type { Proven } from "../basics/proven";
import type { WidePart, Faults, ItemFaults, ListFaults } from "../compare/spec-faults";
import type { Place } from "../compare/combinator-fault";
import type { Given } from "../parse/spec";

/**
 * `T`, kept from inference until the call is resolved. Unlike `NoInfer`, it leaves no trace on hover.
 * A tuple would do as the box, but the compiler would give each one all the methods of an array.
 */
export type Deferred<T, AtCall> = { held: T }[AtCall extends true ? "held" : never];

/** `Found`, hidden from inference, which would otherwise search every branch of the parser. */
type NotInferred<Found> = [Found] extends [infer Message extends string | { "~mismatch": unknown }]
  ? Message
  : never;

/** `T` in a call, and nothing before it, when a union of all the names would slow down every argument. */
type OnlyInCall<T, AtCall> = [AtCall] extends [infer Flag] ? (Flag extends true ? T : never) : never;

/**
 * The type of a parameter that takes `S`. If a fault was found it is that, so the error shows it.
 * For a spec with a `WidePart` it is `Completions`, from which an editor takes its completions.
 */
export type SpecOrFault<Found, S, Completions, AtCall> = [Found] extends [never]
  ? S
  : [Exclude<Found, WidePart>] extends [never]
    ? OnlyInCall<Completions, AtCall>
    : NotInferred<Exclude<Found, WidePart>>;

/** A parameter that takes the spec `S`. */
export type Checked<S, Names, AtCall, At extends Place = "value"> = SpecOrFault<
  Proven<Faults<S, Names, At>, AtCall>,
  S,
  Given,
  AtCall
>;

type FaultPerItem<Found> = {
  [I in keyof Found]: Exclude<Found[I], WidePart> extends never ? unknown : Exclude<Found[I], WidePart>;
};

/** The same for a rest parameter. `Found` has the faults of each item, so the error falls on the right one. */
export type ItemsOrFaults<Found, Items extends readonly unknown[], Completions, AtCall> =
  Proven<Found extends readonly never[] ? never : true, AtCall> extends never
    ? Items
    : Found extends infer Each extends readonly unknown[]
      ? Exclude<Each[number], WidePart> extends never
        ? OnlyInCall<Completions, AtCall>[]
        : FaultPerItem<Each>
      : never;

/** A rest parameter that takes the specs of an argument list. */
export type CheckedList<Items extends readonly unknown[], Names, AtCall> = ItemsOrFaults<
  { [I in keyof Items]: Proven<ItemFaults<Items[I], Items, I, Names>, AtCall> },
  Items,
  Given,
  AtCall
>;

/** A rest parameter that takes argument lists. */
export type CheckedLists<Lists extends readonly unknown[], Names, AtCall> = ItemsOrFaults<
  { [I in keyof Lists]: Proven<ListFaults<Lists[I], Names>, AtCall> },
  Lists,
  readonly Given[],
  AtCall
>;
