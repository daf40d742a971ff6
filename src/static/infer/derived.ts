import type { DepthLimit, Deeper, Depth } from "../basics/depth";
import type { Read, Target } from "../parse/read";
import type { Combinator } from "../parse/spec";
import type { Branches, Literals } from "./branches";
import type { AreKnown, IsUnion } from "./union";

// The compiler's twin of src/combinators/derived-shapes.ts. It works on specs, so the result is a shape like any other.

export type Derivation = "partial" | "pick" | "omit" | "extend";

/** A shape taken apart. `Others` are its index signatures, and `Strictness` is `"exact"` if it may refuse more. */
interface Parts<Fields, Others, Strictness> {
  fields: Fields;
  others: Others;
  strictness: Strictness;
}

/** A key as it is at run time. */
export type KeyText<K> = K extends number ? `${K}` : K;

type TypedFields<T, Checked> = {
  [K in keyof T]-?: Combinator<"predicate", [T[K], Checked[K & keyof Checked], (sure: never) => void]>;
};

/** For a predicate or a name in `Types`, of which only the type is known. */
type PartsOfType<T, Checked = T> = unknown extends T
  ? "unknown"
  : [T] extends [object]
    ? true extends IsUnion<T> | (keyof T extends never ? true : string extends keyof T ? true : false)
      ? "unknown"
      : T extends readonly unknown[]
        ? "no shape"
        : Parts<TypedFields<T, Checked>, never, "exact">
    : [Extract<T, object>] extends [never]
      ? "no shape"
      : "unknown";

/** Whether `Keys` says just which keys were given. */
type AreListed<Keys> = Keys extends PropertyKey[]
  ? NonNullable<unknown> extends Record<Keys[number], 0>
    ? false
    : AreKnown<Keys>
  : false;

type Selected<Fields, Keys, IsKept> = {
  [K in keyof Fields as (KeyText<K> extends Keys ? true : false) extends IsKept ? K : never]: Fields[K];
};

type Extended<Base, More> =
  Base extends Parts<infer Fields, infer Others, infer Strictness>
    ? More extends Parts<infer Added, infer MoreOthers, infer MoreStrictness>
      ? Parts<
          Selected<Fields, KeyText<keyof Added>, false> & Added,
          [MoreOthers] extends [never] ? Others : MoreOthers,
          Strictness | MoreStrictness
        >
      : "unknown"
    : "unknown";

type Changed<Kind, Base, Keys> =
  Base extends Parts<infer Fields, infer Others, infer Strictness>
    ? Kind extends "partial"
      ? Parts<{ [K in keyof Fields]: Combinator<"optional", Fields[K]> }, Others, Strictness>
      : Kind extends "exact"
        ? Parts<Fields, Others, "exact">
        : AreListed<Keys> extends true
          ? Parts<
              Selected<Fields, KeyText<Keys[number & keyof Keys]>, Kind extends "pick" ? true : false>,
              Others,
              Strictness
            >
          : "unknown"
    : "unknown";

/** The literals among the keys are fields, and the other keys an index signature. */
type PartsOfRecord<Key, Value, Keys> = Parts<
  Record<Literals<Keys> & PropertyKey, Value>,
  [Keys] extends [Combinator<"oneOf">] ? never : [Key, Value],
  "exact"
>;

type PartsOfPair<Kind, First, Second, Names, D extends Depth> = Kind extends "extend"
  ? Extended<PartsOf<First, Names, D>, PartsOf<Second, Names, D>>
  : Kind extends "pick" | "omit"
    ? Changed<Kind, PartsOf<First, Names, D>, Second>
    : Kind extends "indexed"
      ? Parts<First, Second, never>
      : PartsOfRecord<First, Second, Branches<First, Names>>;

type PartsOfKind<Kind, Of, Names, D extends Depth> = Kind extends "shape"
  ? Parts<Of, never, never>
  : Kind extends "partial" | "exact"
    ? Changed<Kind, PartsOf<Of, Names, D>, never>
    : Kind extends "pick" | "omit" | "extend" | "indexed" | "recordOf"
      ? PartsOfPair<Kind, Of[0 & keyof Of], Of[1 & keyof Of], Names, D>
      : Kind extends "defined" | "lazy"
        ? // Where no names are known yet, a thunk may still be waiting for the type of this very spec.
          string extends keyof Names
          ? "unknown"
          : PartsOf<Target<Kind, Of, Names>, Names, D>
        : Kind extends "predicate"
          ? PartsOfType<Of[0 & keyof Of], Of[1 & keyof Of]>
          : Kind extends "typed"
            ? PartsOfType<Of>
            : // A union or an intersection of one member is that member.
              Kind extends "unknown" | "fault" | "anyOf" | "allOf"
              ? "unknown"
              : "no shape";

type PartsOfNode<Node, Names, D extends Depth> =
  true extends IsUnion<Node>
    ? "unknown"
    : Node extends Combinator<infer Kind, infer Of>
      ? PartsOfKind<Kind, Of, Names, D>
      : "unknown";

/** The `Parts` of the spec `S`, `"no shape"`, or `"unknown"` where that cannot be told. */
export type PartsOf<S, Names, D extends Depth = 0> = D extends DepthLimit
  ? "unknown"
  : PartsOfNode<Read<S, Names>, Names, Deeper<D>>;

type Assembled<Fields, Others> = [Others] extends [never]
  ? Combinator<"shape", Fields>
  : Combinator<"indexed", [Fields, Others]>;

/** The shape that a `Derivation` comes to. */
export type Derived<Kind, Of, Names> =
  PartsOfKind<Kind, Of, Names, 0> extends Parts<infer Fields, infer Others, infer Strictness>
    ? "exact" extends Strictness
      ? Combinator<"exact", Assembled<Fields, Others>>
      : Assembled<Fields, Others>
    : Combinator<"typed", object>;

type Spellings<K> = K | KeyText<K> | (K extends `${infer N extends number}` ? N : never);

/** The keys of the shape `S`, or any key where they cannot be told. By default, no name is known. */
export type ShapeKey<S, Names = Record<string, unknown>> =
  PartsOf<S, Names> extends Parts<infer Fields, unknown, unknown>
    ? Spellings<keyof Fields> & PropertyKey
    : PropertyKey;
