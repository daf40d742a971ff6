import type { Faults, ListFaults, Place, PlaceIn } from "../spec/types/faults";
import type { Spec } from "../spec/types/spec";

interface Probe<Evidence, AtCall> {
  evidence: Evidence;
  atCall: AtCall;
}

/**
 * `Found`, or `never` if it hangs on a type parameter of the caller's, as in a method of `Repository<T>`.
 * Such a condition stays unresolved and would refuse every argument.
 *
 * The compiler leaves an `any` branch out of what an unresolved condition may be, so the evidence is assignable
 * to `never` unless it has resolved to `any`. Our own type parameters would pass that test where it is declared.
 * `AtCall` holds it back: each signature has it as a last type parameter, which defaults to `true` in a call.
 */
export type Proven<Found, AtCall> =
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
  Probe<[Found] extends [never] ? never : any, AtCall> extends Probe<never, true> ? never : Found;

/** `T`, kept from inference until the call is resolved. Unlike `NoInfer`, it leaves no trace on hover. */
export type Late<T, AtCall> = [T][AtCall extends true ? 0 : never];

/** `Found`, hidden from inference, which would otherwise search every branch of the parser. */
type Opaque<Found> = [Found] extends [infer Message extends string | { "~mismatch": unknown }]
  ? Message
  : never;

/** The type of a parameter that takes `S`. If anything was found it is that, so the error shows it. */
export type Unless<Found, S> = [Found] extends [never] ? S : Opaque<Found>;

/** A parameter that takes the spec `S`. */
export type Checked<S, Names, AtCall, At extends Place = "value"> = Unless<
  Proven<Faults<S, Names, At>, AtCall>,
  S
>;

/**
 * A rest parameter that takes `Items`. `Found` has the faults of each, so the error falls on the right one.
 * `Offered` is for an editor, which takes its completions from the resolved type.
 */
export type EachUnless<
  Found,
  Items extends readonly unknown[],
  Offered extends readonly unknown[],
> = Found extends infer Each extends readonly unknown[]
  ? [Each[number]] extends [never]
    ? Items | Offered
    : { [I in keyof Each]: [Each[I]] extends [never] ? unknown : Each[I] }
  : Items;

/** A rest parameter that takes the specs of an argument list. */
export type CheckedList<Items extends readonly unknown[], Names, AtCall> = EachUnless<
  { [I in keyof Items]: Proven<Faults<Items[I], Names, PlaceIn<Items, I>>, AtCall> },
  Items,
  Late<Spec[], AtCall>
>;

/** A rest parameter that takes argument lists. */
export type CheckedLists<Lists extends readonly unknown[], Names, AtCall> = EachUnless<
  { [I in keyof Lists]: Proven<ListFaults<Lists[I], Names>, AtCall> },
  Lists,
  Late<Spec[][], AtCall>
>;
