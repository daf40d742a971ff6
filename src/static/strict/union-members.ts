import type { Depth, DepthLimit } from "../basics/depth";
import type { IsResolved } from "../basics/proven";
import type { Identical, IsAnyOrUnknown, Scalar, WithoutStrictNulls } from "../basics/values";
import type { Builtins, IsUnrefined } from "../names/builtins";
import type { Absent, KindOf, Nullish, Overlap, Present } from "../narrow/overlap";
import type { IsPattern } from "../parse/parse";
import type { Finding } from "./finding";

// Which members of a union stand on one side only. `A` is a spec's type and `B` the declared one.

/** Makes `Overlap` tell objects apart only by their kind. */
export type ByKind = 5;

export type ObjectsIn<T> = Exclude<Present<T>, Scalar>;
type ScalarsIn<T> = Extract<Present<T>, Scalar>;

/** False for a type parameter of the caller's too. `D` stands in for `AtCall`, as it is known only in a call. */
export type SaysSomething<T, D extends Depth> =
  IsResolved<T, D extends Depth ? true : false> extends true
    ? [T] extends [never]
      ? false
      : IsAnyOrUnknown<T> extends true
        ? false
        : true
    : false;

/** The kind of `T`, if it is one object. */
type SoleKind<T, All = T> = T extends Scalar | Nullish ? false : All extends T ? KindOf<T> : false;

type AreOneKind<KindA, KindB> = false extends KindA | KindB ? false : Identical<KindA, KindB>;

/** Whether each side is one object, and both are of a kind. */
export type IsPair<A, B> = SoleKind<A> extends never ? false : AreOneKind<SoleKind<A>, SoleKind<B>>;

/** Whether they are one and the same, as for a name in `Types`. Only then does their union have one member. */
export type IsVeryType<A, B> = Identical<Set<A> | Set<B>, Set<A>>;

/** `T` as an error shows it. */
export type Unmarked<T> = T extends unknown
  ? IsUnrefined<T> extends true
    ? T extends string
      ? string
      : number
    : T
  : never;

/** The unions that one name stands for. The `Scalar` ones also cover `defined` and `!null`. */
type Families =
  | [Builtins["json"]]
  | [Builtins["falsy"]]
  | [Builtins["empty"]]
  | [Builtins["propertykey"]]
  | [Builtins["collection"]]
  | [Builtins["typedarray"]]
  | [Scalar]
  | [Scalar | null]
  | [Scalar | undefined];

type FamiliesIn<A, Each = Families> = Each extends [A] ? Each[0 & keyof Each] : never;

/** `Members` of `A`, without those that nobody wrote: `"json"` for a string does not ask for a declared `null`. */
type Written<Members, A> = [Members] extends [never] ? never : Exclude<Members, FamiliesIn<A>>;

/** An enum's member as its literal. */
type Spelled<T> = T extends string
  ? `${T}`
  : T extends number
    ? `${T}` extends `${infer Value extends number}`
      ? Value
      : T
    : T;

type Unshared<Members, Others> = Members extends unknown
  ? Spelled<Members> extends Spelled<Others>
    ? never
    : Overlap<Members, Others, ByKind> extends true
      ? never
      : Members
  : never;

/** The `Members` that share no value with `Others`. */
export type Apart<Members, Others> = [Others] extends [never] ? Members : Unshared<Members, Others>;

/** Unions that count as one leaf: `"true"` is a tighter spec for `boolean`, and `"string"` for `keyof T`. */
type WholeLeaves<A, B, Leaf = [boolean] | [PropertyKey]> = Leaf extends [infer Union extends B]
  ? A extends Union
    ? Union
    : never
  : never;

export type MissingMembers<Members, D extends Depth> = [Members] extends [never]
  ? never
  : Finding<"missingMember", D, { declared: Members }>;

export type ExtraMembers<Members, A, D extends Depth> = [Written<Members, A>] extends [never]
  ? never
  : Finding<"extraMember", D, { spec: Unmarked<Written<Members, A>> }>;

type NullishFindings<Missing, Extra, Types, D extends Depth> =
  | (Missing extends null ? Finding<"missingNull", D, Types> : never)
  | (Missing extends undefined ? Finding<"missingUndefined", D, Types> : never)
  | (Extra extends null ? Finding<"extraNull", D, Types> : never)
  | (Extra extends undefined ? Finding<"extraUndefined", D, Types> : never);

type NullishDifferences<A, B, D extends Depth> = WithoutStrictNulls extends true
  ? never
  : [Absent<A>, Absent<B>] extends [Absent<B>, Absent<A>]
    ? never
    : NullishFindings<
        Exclude<Absent<B>, Absent<A>>,
        Written<Exclude<Absent<A>, Absent<B>>, A>,
        { declared: B },
        D
      >;

type ArePatterns<T> = T extends string | number ? IsPattern<`${T}`> : never;

/** A brand or a template is no literal, and a numeric enum takes any number. */
type WiderThan<Base, B> = Base extends B
  ? never
  : true extends ArePatterns<Extract<B, Base>>
    ? never
    : false extends ArePatterns<Extract<B, Base>>
      ? Finding<"tooWide", DepthLimit, { spec: Base; declared: B }>
      : never;

/** `"string"` for some literals. It has the last rank, so that excusing it hides nothing else. */
type TooWide<A, B> = A extends unknown
  ? IsUnrefined<A> extends true
    ? WiderThan<Unmarked<A>, B>
    : never
  : never;

/** The differences among all members but objects. */
export type LeafDifferences<A, B, D extends Depth> =
  | NullishDifferences<A, B, D>
  | MissingMembers<Exclude<Apart<ScalarsIn<B>, Present<A>>, WholeLeaves<A, B>>, D>
  | ExtraMembers<Apart<ScalarsIn<A>, Present<B>>, A, D>
  | TooWide<A, B>;
