import type { Deeper, Depth } from "../basics/depth";
import type { IsAnyOrUnknown, WithoutStrictNulls } from "../basics/values";
import type { KindOf, Overlap, Present } from "../narrow/overlap";
import type { Finding, Under } from "./finding";
import type {
  Apart,
  ByKind,
  ExtraMembers,
  IsPair,
  IsVeryType,
  LeafDifferences,
  MissingMembers,
  ObjectsIn,
  SaysSomething,
  Unmarked,
} from "./union-members";
import type { Closest, MayAgree, MayMerge, Partners, Twins, Unpaired } from "./partners";
import type {
  FreeKey,
  HaveSameKeys,
  IsShape,
  ItemAt,
  ItemsOf,
  KeysOf,
  NoDataKey,
  OtherValues,
  PositionsOf,
  RequiredKeysOf,
  TakesAnyKey,
  ValueAt,
} from "./parts";

// Where a spec's type `A` and a declared type `B` differ. In doubt, they do not.

type TooDeep = 9 | 10 | 11 | 12;

/** Pairing the members of unions takes the compiler twice as many nested steps as another level. */
type BelowUnion<D extends Depth> = Deeper<Deeper<D>>;

/** A key of one side only. One that holds nothing but `undefined` is a way to write that it is absent. */
type LoneKey<Why, Value, Other, Types, D extends Depth> = [Present<Value>] extends [never]
  ? never
  : true extends TakesAnyKey<Other>
    ? never
    : Finding<Why, D, Types>;

/** Without `strictNullChecks` no type shows `undefined`, but a required spec still refuses an absent key. */
type LooseOptional<A, B, K, D extends Depth> = K extends (
  WithoutStrictNulls extends true ? Exclude<RequiredKeysOf<A>, RequiredKeysOf<B>> : never
)
  ? IsAnyOrUnknown<ValueAt<A, K>> extends true
    ? never
    : Finding<"missingUndefined", D, { declared: ValueAt<B, K> }>
  : never;

type KeyDifferences<A, B, K, D extends Depth> = K extends string
  ? Under<
      `.${K}`,
      K extends KeysOf<A>
        ? K extends KeysOf<B>
          ? Walk<ValueAt<A, K>, ValueAt<B, K>, D> | LooseOptional<A, B, K, D>
          : LoneKey<"undeclared", ValueAt<A, K>, B, { spec: Unmarked<ValueAt<A, K>> }, D>
        : K extends NoDataKey | FreeKey<B, K>
          ? never
          : LoneKey<"noSpec", ValueAt<B, K>, A, { declared: ValueAt<B, K> }, D>
    >
  : never;

type ItemDifferences<A, B, Index, D extends Depth> = Index extends string
  ? Under<
      `[${Index}]`,
      Index extends PositionsOf<A>
        ? Index extends PositionsOf<B>
          ? Walk<ItemAt<A, Index>, ItemAt<B, Index>, D>
          : Finding<"undeclared", D, { spec: Unmarked<ItemAt<A, Index>> }>
        : Finding<"noSpec", D, { declared: ItemAt<B, Index> }>
    >
  : never;

/** Bounds may make an array of a spec as good as a tuple, so only two tuples are compared by position. */
type ArrayDifferences<A, B, D extends Depth> = number extends A["length" & keyof A] | B["length" & keyof B]
  ? [PositionsOf<A> | PositionsOf<B>] extends [never]
    ? Under<"[]", Walk<A[number & keyof A], B[number & keyof B], D>>
    : Under<"[]", Walk<Exclude<A[number & keyof A], undefined>, Exclude<B[number & keyof B], undefined>, D>>
  : ItemDifferences<A, B, PositionsOf<A> | PositionsOf<B>, D>;

/** The differences inside two objects. Either may be a union, whose members then count as one object. */
type Inside<A, B, D extends Depth, Kind = KindOf<A> | KindOf<B>> = [IsShape<A>, Kind] extends [true, "other"]
  ? KeyDifferences<A, B, KeysOf<A> | KeysOf<B>, D> | Under<"[key]", Walk<OtherValues<A>, OtherValues<B>, D>>
  : [Kind] extends ["array"]
    ? ArrayDifferences<A, B, D>
    : [Kind] extends ["promise"]
      ? Walk<Awaited<A>, Awaited<B>, D>
      : [A, B] extends [ReadonlyMap<infer KeyA, infer ValueA>, ReadonlyMap<infer KeyB, infer ValueB>]
        ? Under<".keys()", Walk<KeyA, KeyB, D>> | Under<".values()", Walk<ValueA, ValueB, D>>
        : true extends (never[] extends A ? true : Set<never> extends A ? true : false)
          ? Under<"[]", Walk<ItemsOf<A>, ItemsOf<B>, D>>
          : never;

type ValueDifferences<A, B, K, D extends Depth> = K extends string | number
  ? Walk<A[K & keyof A], B[K & keyof B], D> extends never
    ? never
    : Under<`.${K}`, Walk<A[K & keyof A], B[K & keyof B], D>>
  : never;

/** The same for one object on each side, which is quicker where they have the same keys. */
type InsideOne<A, B, D extends Depth> =
  HaveSameKeys<A, B> extends true ? ValueDifferences<A, B, keyof A, D> : Inside<A, B, D>;

// The objects of two unions have to be paired first. Those that agree are set aside, and the rest are explained.

/** `true` if some `A` agrees with some `B`. */
type SomeAgree<A, B, D extends Depth> = A extends unknown
  ? B extends unknown
    ? [MayAgree<A, B>, Inside<A, B, D>] extends [true, never]
      ? true
      : never
    : never
  : never;

type AgreeMerged<A, B, D extends Depth> =
  MayMerge<A, B> extends true ? (Inside<A, B, D> extends never ? true : never) : never;

/** `true` if some `A` agrees with some `B`: alone, or with one of the two among its like. */
type SomeAgreeAnyhow<A, B, AllA, AllB, D extends Depth> =
  | SomeAgree<A, B, D>
  | (A extends unknown ? AgreeMerged<A, Partners<A, AllB>, D> : never)
  | (B extends unknown ? AgreeMerged<Partners<B, AllA>, B, D> : never);

type UnsettledSpecs<A, AllA, AllB, D extends Depth> = A extends unknown
  ? SomeAgree<A, Twins<A, AllB>, D> extends never
    ? Partners<A, AllB> extends never
      ? A
      : SomeAgreeAnyhow<A, Partners<A, AllB>, AllA, AllB, D> extends never
        ? A
        : never
    : never
  : never;

type UnsettledTypes<B, AllA, AllB, D extends Depth> = B extends unknown
  ? SomeAgree<Twins<B, AllA>, B, D> extends never
    ? Partners<B, AllA> extends never
      ? B
      : SomeAgreeAnyhow<Partners<B, AllA>, B, AllA, AllB, D> extends never
        ? B
        : never
    : never
  : never;

type InsidePairs<A, B, D extends Depth> = A extends unknown
  ? Partners<A, B> extends never
    ? never
    : Inside<A, Closest<A, B>, D>
  : never;

/** `A` and `B` are the objects that are left of `WholeA` and `WholeB`. One may stand for a string, as `{}` does. */
type Explained<A, B, WholeA, WholeB, D extends Depth> =
  | InsidePairs<A, B, BelowUnion<D>>
  | MissingMembers<Apart<Unpaired<B, A>, Exclude<Present<WholeA>, ObjectsIn<WholeA>>>, D>
  | ExtraMembers<Apart<Unpaired<A, B>, Exclude<Present<WholeB>, ObjectsIn<WholeB>>>, WholeA, D>;

type ObjectDifferences<A, B, WholeA, WholeB, D extends Depth> = [A | B] extends [never]
  ? never
  : IsPair<A, B> extends true
    ? InsideOne<A, B, Deeper<D>>
    : IsVeryType<A, B> extends true
      ? never
      : Explained<
          UnsettledSpecs<A, A, B, BelowUnion<D>>,
          UnsettledTypes<B, A, B, BelowUnion<D>>,
          WholeA,
          WholeB,
          D
        >;

type MemberDifferences<A, B, D extends Depth> = (
  IsPair<ObjectsIn<A>, ObjectsIn<B>> extends true ? true : Overlap<A, B, ByKind>
) extends true
  ? LeafDifferences<A, B, D> | ObjectDifferences<ObjectsIn<A>, ObjectsIn<B>, A, B, D>
  : Finding<"otherType", D, { spec: Unmarked<A>; declared: B }>;

type Walk<A, B, D extends Depth> = D extends TooDeep
  ? never
  : false extends SaysSomething<A, D> | SaysSomething<B, D>
    ? never
    : IsPair<A, B> extends true
      ? InsideOne<A, B, Deeper<D>>
      : MemberDifferences<A, B, D>;

/**
 * A `Finding` for each difference, or `never`. All that the walk gets is inferred, so that it is known only in a call.
 * Otherwise the compiler goes through the whole walk to compare two of our signatures, and overflows its stack.
 */
export type Differences<A, B> = [A, B, 0] extends [infer Accepted, infer Declared, infer D extends Depth]
  ? Walk<Accepted, Declared, D>
  : never;
