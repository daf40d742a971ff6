import type { Proven } from "../basics/proven";
import type { IsAnyOrUnknown, WithoutStrictNulls } from "../basics/values";
import type { IsOptional } from "../compare/mismatch";
import type { AcceptsNullish } from "../infer/accepts-nullish";
import type { TypeOf } from "../infer/spec-type";
import type { Read } from "../parse/read";
import type { Combinator } from "../parse/spec";
import type { Unlike } from "./same-type";
import type { Differences } from "./differences";
import type { AtTop, Finding, Shown } from "./finding";
import type { Unmarked } from "./union-members";
import type { AllParameters, DeclaredAt, Reaches, Remaining } from "./parameters";
import type { ItemsOf, PositionsOf } from "./parts";

// Where one list of specs and a function's parameters have drifted apart.

export type SpecDifferences<S, Declared, Names> =
  Unlike<S, Declared, Names> extends never ? never : Differences<TypeOf<S, Names, "strict">, Declared>;

export type Undeclared<Where extends string, Type> = Shown<
  Where,
  Finding<"undeclared", 0, { spec: Unmarked<Type> }>
>;

export type WithoutSpec<Params, Index extends string> = Shown<
  `argument ${Index}`,
  Finding<"noSpec", 0, { declared: DeclaredAt<Params, Index, never> }>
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
type LooseOptional<S, Params, Index, Names> = Index extends (
  WithoutStrictNulls extends true ? keyof Params : never
)
  ? IsOptional<Params, Index & keyof Params> extends true
    ? true extends AcceptsNullish<S, "undefined", Names>
      ? never
      : Finding<"missingUndefined", 0, { declared: Params[Index & keyof Params] }>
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
        | LooseOptional<S, Params, Index, Names>,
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

/** A spec that the compiler cannot read may be a rest spec. */
export type MayBeRest<S, Names> = [Read<S, Names>] extends [Combinator<"spread" | "unknown">] ? true : false;

export type EndsInRest<Specs, Names> = Specs extends readonly [...unknown[], infer Last]
  ? MayBeRest<Last, Names>
  : false;

/** The first parameter past the specs. A rest parameter of no type stands for a function that cannot be read. */
type Unspecified<Specs, Params, Index extends string, Names> =
  Reaches<Params, Index> extends false
    ? never
    : EndsInRest<Specs, Names> extends true
      ? never
      : Index extends PositionsOf<Params>
        ? WithoutSpec<Params, Index>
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
