import type { Identical } from "../basics/values";
import type { Drop, LastParameters, Signatures } from "../compare/mismatch";
import type { PositionsOf } from "./parts";

// What a function declares at each position. `Params` is a union where it is overloaded.

/** `object` spares a comparison of signatures, which stays unresolved for a generic method. */
export type IsOverloaded<F> = F extends
  object | { (...args: infer Before): void; (...args: infer Last): void }
  ? Identical<Before, Last> extends true
    ? "prototype" extends keyof F
      ? true
      : false
    : true
  : false;

/** The parameter lists of all the signatures of `F`. */
export type AllParameters<F> = IsOverloaded<F> extends true ? Signatures<F>[0] : LastParameters<F>;

/** All the parameters from `Index` on, as one type. */
export type Remaining<Params, Index> = Params extends unknown ? ItemsOfList<Drop<Params, Index>> : never;
type ItemsOfList<List> = List[number & keyof List];

/** `Rest` is what a rest parameter counts as. */
export type DeclaredAt<Params, Index, Rest> = Params extends unknown
  ? Index extends keyof Params
    ? Params[Index]
    : number extends Params["length" & keyof Params]
      ? Rest
      : undefined
  : never;

/** Whether some signature takes an argument at `Index`. */
export type Reaches<Params, Index> =
  Index extends PositionsOf<Params> ? true : number extends Params["length" & keyof Params] ? true : false;
