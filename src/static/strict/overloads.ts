import type { Proven } from "../basics/proven";
import type { IsAnyOrUnknown } from "../basics/values";
import type { TypeOf } from "../infer/spec-type";
import type { IsUnion } from "../infer/union";
import type { EndsInRest, MayBeRest, Undeclared, WithoutSpec } from "./arguments";
import type { Differences } from "./differences";
import type { AtTop, Shown } from "./finding";
import type { AllParameters, DeclaredAt, Reaches } from "./parameters";
import type { PositionsOf } from "./parts";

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
type Excused<Params> = true extends IsUnion<Params> ? never : AtTop<"missingUndefined">;

type PositionDrift<Lists, Params, Index extends string, Listed> =
  IsAnyOrUnknown<Listed> extends true
    ? never
    : Index extends PositionsOf<Lists>
      ? Reaches<Params, Index> extends true
        ? Shown<`argument ${Index}`, Differences<Listed, DeclaredAt<Params, Index, unknown>>, Excused<Params>>
        : Undeclared<`argument ${Index}`, Listed>
      : WithoutSpec<Params, Index>;

type ListsDrift<
  Lists,
  Params,
  Names,
  AtCall,
  Index = PositionsOf<Lists> | PositionsOf<Params>,
> = Index extends string
  ? Proven<PositionDrift<Lists, Params, Index, ListedAt<Lists, Index, Names>>, AtCall>
  : never;

/** Position by position, all the lists against all the signatures, since a standard decorator sees only their sum. */
export type OverloadsDrift<Lists, F, Names, AtCall> = ListsDrift<
  Lists[number & keyof Lists],
  AllParameters<F>,
  Names,
  AtCall
>;
