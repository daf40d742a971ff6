import type { KindOf, Overlap } from "../narrow/overlap";
import type { IsShape, KeysOf } from "./parts";

// Which object of one union may be meant for which of another.

/** Makes `Overlap` look at the keys of an object, but no further. */
type ByTags = 4;

type Overlapping<One, Others> = Others extends unknown
  ? Overlap<One, Others, ByTags> extends true
    ? Others
    : never
  : never;

/** An intersection is `never` where two tags clash, which is much quicker to see. */
type SameTags<One, Others> = Others extends unknown
  ? [One & Others] extends [never]
    ? never
    : Others
  : never;

/** The `Others` that `One` may be meant for. The tags of an enum clash even with the literals that spell them. */
export type Partners<One, Others> =
  Overlapping<One, SameTags<One, Others>> extends never
    ? Overlapping<One, Others>
    : Overlapping<One, SameTags<One, Others>>;

/** A class has no keys to compare, so it agrees only with its relatives. */
export type MayAgree<A, B> = [KindOf<A>, IsShape<A>] extends ["other", false]
  ? B extends A
    ? true
    : A extends B
      ? true
      : false
  : true;

/** `{ kind: "'a' | 'b'" }` agrees with `{ kind: "a" } | { kind: "b" }`, and the other way round. */
export type MayMerge<A, B> = [IsShape<A>, KindOf<B>] extends [true, "other"]
  ? true
  : [KindOf<A> | KindOf<B>] extends ["array"]
    ? true
    : false;

export type Unpaired<Members, Others> = Members extends unknown
  ? Partners<Members, Others> extends never
    ? Members
    : never
  : never;

type WithKeysOf<One, Others> = Others extends unknown
  ? KeysOf<One> extends KeysOf<Others>
    ? KeysOf<Others> extends KeysOf<One>
      ? Others
      : never
    : never
  : never;

/** The partners with the same keys. Where there are no tags, they spare a comparison with every other member. */
export type Twins<One, Others> = Partners<One, WithKeysOf<One, Others>>;

export type Closest<One, Others> =
  Twins<One, Others> extends never ? Partners<One, Others> : Twins<One, Others>;
