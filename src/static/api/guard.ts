import type { AnyFunction } from "../basics/values";
import type { Proven } from "../basics/proven";
import type { Options } from "../../spec/scope/options";
import type { StandardSchema } from "../../spec/read/standard-schema";
import type { Faults, ListFaults } from "../compare/spec-faults";
import type { ListType } from "../infer/spec-type";
import type { NamesOf } from "../parse/read";
import type { Combinator, Given, Spec } from "../parse/spec";
import type { Accepted } from "./accepted";
import type { SpecOrFault } from "./checked";
import type { Assurance, Requirement } from "./conditions";
import type { IsKnown } from "./infer";
import type { ArgumentsVerdict, OverloadsVerdict, ReturnVerdict, YieldsVerdict } from "../strict/verdict";

/** The long form of the second argument of `guard`. It needs at least one thing to check. */
export interface GuardOptions<
  Args = Given,
  Lists = readonly (readonly Given[])[],
  Result = Given,
  Item = Given,
  F = unknown,
> extends Options {
  /** A spec for each argument, or one spec for a single argument. */
  args?: Args;
  /** Lists of specs, of which one must fit, count included. */
  overloads?: Lists;
  /** The spec of the return value. */
  returns?: Result;
  /** The spec of each item of the generator that it returns. */
  yields?: Item;
  /** A test of the arguments, once they fit their specs, and the words for its rule. */
  requires?: readonly [test: Requirement<F>, description: string];
  /** A test of the result, which gets the arguments too, and the words for its rule. */
  ensures?: readonly [test: Assurance<F>, description: string];
  /** What errors call the function. Default: its own name. */
  name?: string | undefined;
  /** What the function does, for tools that read its contract. */
  description?: string | undefined;
}

/** The short form: a list, or any one spec but a shape. */
export type ShortForm =
  Extract<Spec, string> | null | readonly Given[] | AnyFunction | RegExp | Combinator | StandardSchema;

export type AsList<Args> = string extends Args ? unknown[] : Args extends readonly unknown[] ? Args : [Args];

/** The argument specs of either form. With the long one, `Short` has fallen back to its constraint. */
export type ListOf<Short, Args> = [Args] extends [never] ? AsList<Short> : AsList<Args>;

// The condition around each of these three hides its name in an error.

/** What is wrong with the parts of a guard's spec. A part that is left out is `never`, and has no faults. */
export type GuardSpecFaults<List, Lists, Result, Item, Names, AtCall> = [List] extends [unknown]
  ? | Proven<ListFaults<List, Names>, AtCall>
    | Proven<ListFaults<Lists[number & keyof Lists], Names>, AtCall>
    | Proven<Faults<Result, Names, "return">, AtCall>
    | Proven<Faults<Item, Names>, AtCall>
  : never;

/** Where those parts contradict `F`. */
export type GuardMismatch<List, Lists, Result, Item, F, Names, AtCall> = [List] extends [unknown]
  ? | Proven<ArgumentsVerdict<List, F, Names, AtCall>, AtCall>
    | Proven<[Lists] extends [never] ? never : OverloadsVerdict<Lists, F, Names, AtCall>, AtCall>
    | Proven<ReturnVerdict<Result, F, Names, AtCall>, AtCall>
    | Proven<[Item] extends [never] ? never : YieldsVerdict<Item, F, Names, AtCall>, AtCall>
  : never;

type GuardFaults<List, Lists, Result, Item, F, Names, AtCall> = [List] extends [unknown]
  ? | GuardSpecFaults<List, Lists, Result, Item, Names, AtCall>
    | GuardMismatch<List, Lists, Result, Item, F, Names, AtCall>
  : never;

/** The second parameter of `guard`. Each part is inferred alone, since an `error` callback would hold up the whole. */
export type GuardSpec<Short, Args, Lists, Result, Item, F, Names, AtCall> = SpecOrFault<
  GuardFaults<ListOf<Short, Args>, Lists, Result, Item, F, Names, AtCall>,
  Short | GuardOptions<Args, Lists, Result, Item, NoInfer<F>>,
  ShortForm | GuardOptions<Given, readonly (readonly Given[])[], Given, Given, NoInfer<F>>,
  AtCall
>;

type KnownCall<List, Lists, Names> = [Lists] extends [never]
  ? ListType<List, Names, "plain", 0, unknown[]>
  : ListType<Lists[number & keyof Lists], Names>;

/** For specs that depend on a type parameter of the caller's. */
type GenericCall<List, Own, AtCall> = {
  -readonly [I in keyof List]: Accepted<List[I], Own, AtCall, "plain">;
};

/** The arguments that a guard lets through. */
export type Call<List, Lists, Own, AtCall> = (
  IsKnown<Combinator<"tuple", List | Lists[number & keyof Lists]>, Own, AtCall> extends true
    ? KnownCall<List, Lists, NamesOf<Own>>
    : GenericCall<[Lists] extends [never] ? List : Lists[number & keyof Lists], Own, AtCall>
) extends infer Params extends readonly unknown[]
  ? Params
  : unknown[];

/**
 * Types a function's required parameters as `unknown` and no others, so that a default decides its own type.
 * The compiler drops each signature that is too short for the function, and takes nothing from a pair whose type
 * parameters differ. So just one member of this union counts: the one whose longer signature alone is left.
 */
type RequiredOnly<Fewer extends unknown[] = []> = Fewer["length"] extends 12
  ? () => unknown
  : { <T>(...args: Fewer): T; (...args: [...Fewer, unknown]): unknown } | RequiredOnly<[...Fewer, unknown]>;

/**
 * The generator marks the list of a function that has such a default. Other lists cannot do without their signature:
 * to the compiler, `b?` and `...rest` are no more required than `b = 1`. Committed modules rely on this key.
 */
type WithDefaults<List> = string extends keyof List ? never : "hasDefaults" extends keyof List ? List : never;

/** Gives unannotated parameters their types. `AnyFunction` has no signature, so it lets every other function in. */
export type Guardable<List, Lists, Own, AtCall> =
  | ([Proven<WithDefaults<List>, AtCall>] extends [never]
      ? (...args: Call<List, Lists, Own, AtCall>) => unknown
      : RequiredOnly)
  | AnyFunction;

/** `Params`, with those at the end made optional that take `undefined` and that a call may leave out. */
type WithOptionalTail<Params, Allowed, Tail extends unknown[] = []> = Params extends [
  ...infer Before,
  infer Last,
]
  ? [undefined extends Last ? true : false, unknown extends Last ? true : false] extends [true, false]
    ? true extends MayStopAfter<Allowed, Before["length"]>
      ? Params extends [...Before, ...infer Labelled]
        ? WithOptionalTail<Before, Allowed, [...Partial<Labelled>, ...Tail]>
        : never
      : [...Params, ...Tail]
    : [...Params, ...Tail]
  : Params extends []
    ? Tail
    : Params;

type MayStopAfter<Allowed, Count extends number> = Allowed extends Record<`${Count}`, unknown> ? false : true;

/**
 * The type of a guarded function, which is its own. But the compiler makes every parameter that it infers
 * required, so a plain signature gets back those that the specs make optional.
 */
export type GuardedFunction<F, Allowed, AtCall> = [Proven<WithOptionalParams<F, Allowed>, AtCall>] extends [
  never,
]
  ? F
  : WithOptionalParams<F, Allowed>;

type WithOptionalParams<F, Allowed> = F extends (this: infer This, ...args: infer Params) => infer Result
  ? WithOptionalTail<Params, Allowed> extends infer NewParams extends unknown[]
    ? NewParams extends Params
      ? never
      : ((this: This, ...args: Params) => Result) extends F
        ? unknown extends This
          ? (...args: NewParams) => Result
          : (this: This, ...args: NewParams) => Result
        : never
    : never
  : never;
