import type { Proven } from "../basics/proven";
import type { Identical, IsAnyOrUnknown, WithoutStrictNulls } from "../basics/values";
import type { Drop, IsOptional, LastParameters, Signatures } from "../compare/mismatch";
import type { AcceptsNullish } from "../infer/accepts-nullish";
import type { TypeOf } from "../infer/spec-type";
import type { IsUnion } from "../infer/union";
import type { Read } from "../parse/read";
import type { Combinator } from "../parse/spec";
import type { Unlike } from "./alike";
import type { Differences } from "./differences";
import type { AtTop, Finding, Shown } from "./finding";
import type { Unmarked } from "./members";
import type { ItemsOf, PositionsOf } from "./parts";

// Where specs and a function have drifted apart. `Params` is a union where it is overloaded.

type SpecDifferences<S, Declared, Names> =
  Unlike<S, Declared, Names> extends never ? never : Differences<TypeOf<S, Names, "strict">, Declared>;

/** All the parameters from `Index` on, as one type. */
type Remaining<Params, Index> = Params extends unknown ? ItemsOfList<Drop<Params, Index>> : never;
type ItemsOfList<List> = List[number & keyof List];

/** `Rest` is what a rest parameter counts as. */
type DeclaredAt<Params, Index, Rest> = Params extends unknown
  ? Index extends keyof Params
    ? Params[Index]
    : number extends Params["length" & keyof Params]
      ? Rest
      : undefined
  : never;

type Reaches<Params, Index> =
  Index extends PositionsOf<Params> ? true : number extends Params["length" & keyof Params] ? true : false;

type Undeclared<Where extends string, Type> = Shown<
  Where,
  Finding<"undeclared", 0, { spec: Unmarked<Type> }>
>;

/** `"...any[]"` only lets further arguments pass. */
type RestDrift<Item, Params, Index extends string> =
  Reaches<Params, Index> extends true
    ? Shown<
        `each argument from ${Index}`,
        Differences<Item, Remaining<Params, Index>>,
        AtTop<"missingUndefined">
      >
    : IsAnyOrUnknown<Item> extends true
      ? never
      : Undeclared<`each argument from ${Index}`, Item>;

/** Without `strictNullChecks` no type shows `undefined`, but a required spec still refuses an absent argument. */
type LooseOptional<S, Params, Index, Names> = Index extends keyof Params
  ? IsOptional<Params, Index> extends true
    ? true extends AcceptsNullish<S, "undefined", Names>
      ? never
      : Finding<"missingUndefined", 0, { declared: Params[Index] }>
    : never
  : never;

type ArgumentDrift<S, Params, Index extends string, Names, Excused> = [Read<S, Names>] extends [
  Combinator<"spread">,
]
  ? RestDrift<ItemsOf<TypeOf<S, Names, "strict">>, Params, Index>
  : Index extends PositionsOf<Params>
    ? Shown<
        `argument ${Index}`,
        | SpecDifferences<S, DeclaredAt<Params, Index, Remaining<Params, Index>>, Names>
        | (WithoutStrictNulls extends true ? LooseOptional<S, Params, Index, Names> : never),
        Excused
      >
    : Reaches<Params, Index> extends true
      ? Shown<
          `argument ${Index}`,
          SpecDifferences<S, Remaining<Params, Index>, Names>,
          AtTop<"extraUndefined">
        >
      : MayBeRest<S, Names> extends true
        ? never
        : Undeclared<`argument ${Index}`, TypeOf<S, Names>>;

/** A spec that the compiler cannot read may be one too. */
type MayBeRest<S, Names> = [Read<S, Names>] extends [Combinator<"spread" | "unknown">] ? true : false;

type EndsInRest<Specs, Names> = Specs extends readonly [...unknown[], infer Last]
  ? MayBeRest<Last, Names>
  : false;

/** The first parameter past the specs. A rest parameter of no type stands for a function that cannot be read. */
type Unspecified<Specs, Params, Index extends string, Names> =
  Reaches<Params, Index> extends false
    ? never
    : EndsInRest<Specs, Names> extends true
      ? never
      : Index extends PositionsOf<Params>
        ? Shown<`argument ${Index}`, Finding<"noSpec", 0, { declared: DeclaredAt<Params, Index, never> }>>
        : IsAnyOrUnknown<Remaining<Params, Index>> extends true
          ? never
          : Shown<
              `each argument from ${Index}`,
              Finding<"noSpec", 0, { declared: Remaining<Params, Index> }>
            >;

type EachArgumentDrift<
  Specs,
  Params,
  Names,
  AtCall,
  Excused,
  Index = keyof Specs & `${number}`,
> = Index extends keyof Specs & string
  ? Proven<ArgumentDrift<Specs[Index], Params, Index, Names, Excused>, AtCall>
  : never;

/** `Specs` is a list, or an object for `@arg`, which answers only for its own position. */
type ListDrift<Specs, Params, Names, AtCall, Excused> = Specs extends readonly unknown[]
  ? number extends Specs["length"]
    ? never
    : | EachArgumentDrift<Specs, Params, Names, AtCall, Excused>
      | Proven<Unspecified<Specs, Params, `${Specs["length"]}`, Names>, AtCall>
  : EachArgumentDrift<Specs, Params, Names, AtCall, Excused>;

/** `object` spares a comparison of signatures, which stays unresolved for a generic method. */
type IsOverloaded<F> = F extends object | { (...args: infer Before): void; (...args: infer Last): void }
  ? Identical<Before, Last> extends true
    ? "prototype" extends keyof F
      ? true
      : false
    : true
  : false;

/** The parameter lists of all the signatures of `F`. */
type AllParameters<F> = IsOverloaded<F> extends true ? Signatures<F>[0] : LastParameters<F>;

/** A setter shows the type of its getter, which often takes less, or has a `null` that the setter refuses. */
type ExcusedOnSetter = AtTop<
  "extraMember" | "extraNull" | "extraUndefined" | "missingNull" | "missingUndefined"
>;

export type ArgumentsDrift<Specs, F, Names, AtCall> = ListDrift<
  Specs,
  AllParameters<F>,
  Names,
  AtCall,
  "~setter" extends keyof F ? ExcusedOnSetter : never
>;

/** What any of `Lists` takes at `Index`. */
type ListedAt<Lists, Index, Names> = Lists extends readonly unknown[]
  ? Index extends keyof Lists
    ? MayBeRest<Lists[Index], Names> extends true
      ? unknown
      : TypeOf<Lists[Index], Names, "strict">
    : number extends Lists["length"]
      ? unknown
      : EndsInRest<Lists, Names> extends true
        ? unknown
        : undefined
  : never;

/** One signature may be that of an implementation, which often calls optional what every overload requires. */
type PositionDrift<Listed, Params, Index extends string> = [Listed] extends [undefined]
  ? Index extends PositionsOf<Params>
    ? unknown extends Listed
      ? never
      : Shown<`argument ${Index}`, Finding<"noSpec", 0, { declared: DeclaredAt<Params, Index, never> }>>
    : never
  : Reaches<Params, Index> extends true
    ? Shown<
        `argument ${Index}`,
        Differences<Listed, DeclaredAt<Params, Index, unknown>>,
        true extends IsUnion<Params> ? never : AtTop<"missingUndefined">
      >
    : IsAnyOrUnknown<Listed> extends true
      ? never
      : Undeclared<`argument ${Index}`, Listed>;

type ListsDrift<Lists, Params, Names, AtCall, Index = PositionsOf<Lists | Params>> = Index extends string
  ? Proven<PositionDrift<ListedAt<Lists, Index, Names>, Params, Index>, AtCall>
  : never;

/** Position by position, all the lists against all the signatures, since a standard decorator sees only their sum. */
export type OverloadsDrift<Lists, F, Names, AtCall> = ListsDrift<
  Lists[number & keyof Lists],
  AllParameters<F>,
  Names,
  AtCall
>;

/** The compiler infers `"a" | "b"` for a function that means to return a string. */
export type ReturnDrift<S, F, Names> = F extends (...args: never) => infer Result
  ? Shown<
      "return value",
      SpecDifferences<S, IsOverloaded<F> extends true ? Signatures<F>[1] : Result, Names>,
      Finding<"tooWide", 12, unknown, string>
    >
  : never;
