import type { AnyFunction, Callback, IsAny } from "../basics/values";
import type { Overlap } from "../narrow/overlap";
import type { Proven } from "../basics/proven";
import type { AcceptsNullish } from "../infer/accepts-nullish";
import type { Cached } from "../basics/cached";
import type { TypeOf } from "../infer/spec-type";
import type { Read } from "../parse/read";
import type { Combinator } from "../parse/spec";

/** What the compiler shows where a spec contradicts a declared type. Nothing is assignable to it, or from it. */
export interface Mismatch<Where extends string, Types> {
  readonly "~mismatch": [Where, Types];
}

type Compare<Where extends string, Accepted, Declared> =
  Overlap<Accepted, Declared> extends true ? never : Mismatch<Where, { spec: Accepted; declared: Declared }>;

/** `List` without the items before `Index`. */
export type Drop<List, Index, Dropped extends 0[] = []> = Index extends `${Dropped["length"]}`
  ? List
  : List extends readonly []
    ? []
    : List extends readonly [unknown?, ...infer Rest]
      ? Drop<Rest, Index, [...Dropped, 0]>
      : unknown[];

/** A rest spec may stand for several declared parameters, so only the items are compared. */
type CompareRest<Where extends string, Accepted, Declared> = [Accepted, Declared] extends [
  readonly (infer Item)[],
  readonly (infer Parameter)[],
]
  ? Overlap<Item, Parameter> extends true
    ? never
    : Mismatch<Where, { spec: Accepted; declared: Declared }>
  : never;

/** In a JavaScript file, a parameter with no type counts as optional, and is `any`. */
export type IsOptional<Params, Index extends keyof Params> =
  IsAny<Params[Index]> extends true ? false : NonNullable<unknown> extends Pick<Params, Index> ? true : false;

/** `IsOnlyList` is false for one of several lists, which need not serve a call that leaves a parameter out. */
type ArgumentMismatch<S, Index extends string, Params extends readonly unknown[], Names, IsOnlyList> = [
  Read<S, Names>,
] extends [Combinator<"spread">]
  ? CompareRest<`arguments from ${Index}`, TypeOf<S, Names>, Drop<Params, Index>>
  : Index extends keyof Params
    ? false extends IsOnlyList | IsOptional<Params, Index>
      ? Compare<`argument ${Index}`, TypeOf<S, Names>, Params[Index]>
      : true extends AcceptsNullish<S, "undefined", Names>
        ? Compare<`argument ${Index}`, TypeOf<S, Names>, Params[Index]>
        : Mismatch<
            `argument ${Index} is optional, but its spec is not`,
            { spec: TypeOf<S, Names>; declared: Params[Index] }
          >
    : number extends Params["length"]
      ? Compare<`argument ${Index}`, TypeOf<S, Names>, Params[number]>
      : never;

/** `Specs` has a spec under each index: it is a list, or an object for `@arg`. */
type ListMismatch<
  Specs,
  Params,
  Names,
  IsOnlyList,
  AtCall,
  Index = keyof Specs & `${number}`,
> = Params extends readonly unknown[]
  ? Index extends keyof Specs & string
    ? Proven<ArgumentMismatch<Specs[Index], Index, Params, Names, IsOnlyList>, AtCall>
    : never
  : never;

/** The last signature, which is the only one unless `F` is overloaded. `void` leaves its return type unread. */
export type LastParameters<F> = F extends (...args: infer Params) => void
  ? Params
  : F extends abstract new (...args: infer Params) => void
    ? Params
    : unknown[];

/** If `F` has fewer than eight signatures, the first fills the spare places. If not, it may have any others. */
export type Signatures<F> = F extends {
  (...args: infer P1): infer R1;
  (...args: infer P2): infer R2;
  (...args: infer P3): infer R3;
  (...args: infer P4): infer R4;
  (...args: infer P5): infer R5;
  (...args: infer P6): infer R6;
  (...args: infer P7): infer R7;
  (...args: infer P8): infer R8;
}
  ? [P1, P2] extends [P2, P1]
    ? [P2, R2] | [P3, R3] | [P4, R4] | [P5, R5] | [P6, R6] | [P7, R7] | [P8, R8] | [P1, R1]
    : [unknown[], unknown]
  : F extends
        | (abstract new (...args: never) => unknown)
        | {
            new (...args: infer P1): unknown;
            new (...args: infer P2): unknown;
            new (...args: infer P3): unknown;
            new (...args: infer P4): unknown;
            new (...args: infer P5): unknown;
          }
    ? [P1, P2] extends [P2, P1]
      ? [P2 | P3 | P4 | P5, unknown]
      : [unknown[], unknown]
    : [LastParameters<F>, unknown];

/** The parameter lists of `F`, unless its last one serves every call. */
type OtherParameters<F> = ((...args: LastParameters<F>) => never) extends F ? never : Signatures<F>[0];

type Fits<Specs, Params, Names, IsOnlyList, AtCall> = Params extends unknown
  ? [ListMismatch<Specs, Params, Names, IsOnlyList, AtCall>] extends [never]
    ? true
    : never
  : never;

type Exceeds<Declared, Accepted> = Declared extends Accepted ? never : true;

/** `S` is `undefined` past the end of a list. */
type MayRefuse<Declared, S, Names, AtCall> = S extends undefined
  ? never
  : Cached<Proven<Exceeds<Declared, TypeOf<S, Names, "partial">>, AtCall>>;

/**
 * `never` if each of up to four specs accepts all of its parameter's type. The parameters are read one by one,
 * since their labels would make a new class of tuple for each method. `object` spares a comparison of signatures,
 * which a generic rest parameter would leave unresolved.
 */
type AnyMayRefuse<Specs extends readonly unknown[], F, Names, AtCall> = Specs["length"] extends
  0 | 1 | 2 | 3 | 4
  ? F extends object | ((a: infer A, b: infer B, c: infer C, d: infer D) => void)
    ? | MayRefuse<A, Specs[0], Names, AtCall>
      | MayRefuse<B, Specs[1], Names, AtCall>
      | MayRefuse<C, Specs[2], Names, AtCall>
      | MayRefuse<D, Specs[3], Names, AtCall>
    : true
  : true;

/**
 * Where `Specs` contradict the parameters of `F`. It is enough that they fit one of its signatures.
 * The usual spec accepts all of its parameter's type, and needs no closer look.
 */
export type ArgumentsMismatch<Specs, F, Names, AtCall, IsOnlyList = true> = Specs extends readonly unknown[]
  ? AnyMayRefuse<Specs, F, Names, AtCall> extends never
    ? never
    : MismatchInFull<Specs, F, Names, AtCall, IsOnlyList>
  : MismatchInFull<Specs, F, Names, AtCall, IsOnlyList>;

type MismatchInFull<Specs, F, Names, AtCall, IsOnlyList> =
  true extends Proven<Fits<Specs, LastParameters<F>, Names, IsOnlyList, AtCall>, AtCall>
    ? never
    : true extends Fits<Specs, OtherParameters<F>, Names, IsOnlyList, AtCall>
      ? never
      : ListMismatch<Specs, LastParameters<F>, Names, IsOnlyList, AtCall>;

type InOverload<Found, Index> =
  Found extends Mismatch<infer Where, infer Types>
    ? Mismatch<`overload ${Index & string}, ${Where}`, Types>
    : never;

export type OverloadsMismatch<
  Lists,
  F,
  Names,
  AtCall,
  Index = keyof Lists & `${number}`,
> = Index extends keyof Lists
  ? Proven<InOverload<ArgumentsMismatch<Lists[Index], F, Names, AtCall, false>, Index>, AtCall>
  : never;

export type ReturnMismatch<S, F, Names> = F extends (...args: never) => infer Result
  ? Overlap<TypeOf<S, Names>, Result> extends true
    ? never
    : Compare<"return value", TypeOf<S, Names>, Signatures<F>[1]>
  : never;

type HoldsFunction<T> = T extends AnyFunction ? true : Callback extends T ? true : false;

/** Whether `S` accepts some function. */
export type AcceptsFunction<S, Names> =
  true extends HoldsFunction<TypeOf<S, Names, "partial">> ? true : false;
