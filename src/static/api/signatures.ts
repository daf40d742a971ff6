import type { Proven } from "../basics/proven";
import type { Faults } from "../compare/spec-faults";
import type { Given } from "../parse/spec";
import type { ItemsOrFaults } from "./checked";
import type { Infer } from "./infer";

/** The options of `param`. Each relation names one or more earlier parameters of the same pattern. */
export interface ParamOptions {
  /** The value when the argument is left out. It must fit the spec. */
  default?: unknown;
  /** This parameter may be given only if those are. */
  requires?: string | readonly string[] | undefined;
  /** This parameter must be given if one of those is. */
  requiredBy?: string | readonly string[] | undefined;
  /** This parameter may not be given if one of those is. */
  excludes?: string | readonly string[] | undefined;
}

/** What `param` returns: an optional parameter for `signatures`. The member exists only for the compiler. */
export interface Param<S = unknown, HasDefault extends boolean = boolean> {
  readonly "~param": readonly [S, HasDefault];
}

export type MakeParam = <const S extends Given, Settings extends ParamOptions = ParamOptions>(
  spec: S,
  options?: Settings & Record<Exclude<keyof Settings, keyof ParamOptions>, never>,
) => Param<S, undefined extends Settings["default"] ? false : true>;

export type Pattern = { readonly [name: string]: Given };

type ParameterFaults<P, Names> = P extends Param<infer S> ? Faults<S, Names> : Faults<P, Names, "last">;

export type CheckedPatterns<Patterns extends readonly unknown[], Names, AtCall> = ItemsOrFaults<
  { [I in keyof Patterns]: Proven<ParameterFaults<Patterns[I][keyof Patterns[I]], Names>, AtCall> },
  Patterns,
  Pattern,
  AtCall
>;

type ValueOf<P, Own> = [P] extends [Param<infer S, infer HasDefault>]
  ? HasDefault extends true
    ? Exclude<Infer<S, Own>, undefined>
    : Infer<S, Own> | undefined
  : Infer<P, Own>;

/** A result for each of `Patterns`, told apart by `index`. */
export type Matches<Patterns extends readonly unknown[], Own> = {
  [I in keyof Patterns]: {
    index: I extends `${infer Index extends number}` ? Index : number;
    values: { -readonly [Name in keyof Patterns[I]]: ValueOf<Patterns[I][Name], Own> };
  };
}[number];

/** What `signatures` returns. */
export interface SignatureReader<Match> {
  /** The first pattern that uses every argument, and the arguments by name. Throws if none does. */
  (args: ArrayLike<unknown>): Match;
  /** The same, but `undefined` if no pattern fits. */
  match(args: ArrayLike<unknown>): Match | undefined;
}
