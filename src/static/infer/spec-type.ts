import type { DepthLimit, Deeper, Depth } from "../basics/depth";
import type { WithoutStrictNulls } from "../basics/values";
import type { Intersect } from "../narrow/intersect";
import type { AcceptsNullish } from "./accepts-nullish";
import type { Branches, Literals } from "./branches";
import type { BrandedTypes, Builtins, SureTypes, UnrefinedTypes } from "../names/builtins";
import type { IsPattern } from "../parse/parse";
import type { Read, Target } from "../parse/read";
import type { Combinator } from "../parse/spec";
import type { Derivation, Derived } from "./derived";
import type { IsUnion } from "./union";

/**
 * `"plain"`: a type that holds every value that passes. `"branded"`: the same, with formats as their brands.
 * `"sure"`: a type of which every value passes, so `never` for `int`. Only that may be ruled out after a failure.
 * `"partial"`: like `"plain"` with every key optional, which is cheaper to make.
 * `"strict"`: like `"plain"`, for src/static/strict. Some leaves are marked `Unrefined`, `where` is `unknown`, and
 * a key is not made optional where its `undefined` says as much.
 */
export type View = "plain" | "branded" | "sure" | "partial" | "strict";

/** The view of a part that something around it narrows. */
type Narrowing<V extends View> = V extends "strict" ? "plain" : V;

/** `T` for a check that not every `T` passes. */
type Refinement<T, V extends View> = V extends "sure" ? never : T;

type NameIn<Types, Name> = Name extends keyof Types ? Types[Name] : Builtins[Name & keyof Builtins];

type BuiltinType<Name, V extends View> = V extends "plain" | "partial"
  ? Builtins[Name & keyof Builtins]
  : V extends "sure"
    ? SureTypes[Name & keyof SureTypes]
    : NameIn<V extends "branded" ? BrandedTypes : UnrefinedTypes, Name>;

/** The members of `T` that have one value each. */
type SingleValues<T> = T extends string | number | bigint | boolean | null | undefined
  ? IsPattern<`${T}`> extends true
    ? never
    : T
  : never;

/** A class that adds no member to `Error` or `Object` is the same type as its base, whose instances fail. */
type InstanceType<T, V extends View> = V extends "sure" ? (Error extends T ? never : T) : T;

type Intersection<Parts, Names, V extends View, D extends Depth, SoFar = unknown> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? Intersection<Rest, Names, V, D, Intersect<SoFar, TypeOf<First, Names, V, D>>>
  : Parts extends readonly []
    ? SoFar
    : Refinement<SoFar, V>;

/** Whether `not` lets through what its operand gives this answer to. */
type PassesNot<Answer, V extends View> = V extends "sure"
  ? [Answer] extends [false]
    ? true
    : false
  : false extends Answer
    ? true
    : false;

type PassedByNot<S, Value extends "null" | "undefined", Names, V extends View> =
  PassesNot<AcceptsNullish<S, Value, Names>, V> extends true ? Builtins[Value] : never;

/** Types cannot be subtracted, except for `null` and `undefined`. */
type Negation<
  S,
  Names,
  V extends View,
  D extends Depth,
  Nullish = PassedByNot<S, "null", Names, V> | PassedByNot<S, "undefined", Names, V>,
> = V extends "sure"
  ? Nullish | (TypeOf<S, Names, "plain", D> extends null | undefined ? NonNullable<unknown> : never)
  : [null | undefined] extends [Nullish]
    ? unknown
    : NonNullable<unknown> | Nullish;

type ArrayPart<T> = T extends readonly unknown[]
  ? T
  : T extends string | null | undefined
    ? never
    : T extends Iterable<infer Item> | ArrayLike<infer Item>
      ? Item[]
      : unknown[];

/** The items at the end that accept `undefined` may be absent. */
type FixedItems<
  Items,
  Tail extends readonly unknown[],
  Names,
  V extends View,
  D extends Depth,
> = Items extends readonly [...infer Before, infer Last]
  ? true extends AcceptsNullish<Last, "undefined", Names>
    ? FixedItems<Before, [TypeOf<Last, Names, V, D>?, ...Tail], Names, V, D>
    : [...{ [I in keyof Items]: TypeOf<Items[I], Names, V, D> }, ...Tail]
  : Tail;

/** The type of a tuple or an argument list. `Extra` is what may follow if it has no rest spec. */
export type ListType<
  Items,
  Names,
  V extends View = "plain",
  D extends Depth = 0,
  Extra extends unknown[] = [],
> = Items extends readonly unknown[]
  ? number extends Items["length"]
    ? Refinement<TypeOf<Items[number], Names, V>[], V>
    : Items extends readonly [...infer Before, infer Last]
      ? [Read<Last, Names>] extends [Combinator<"spread">]
        ? FixedItems<Before, ArrayPart<TypeOf<Last, Names, V, D>>, Names, V, D>
        : FixedItems<Items, Extra, Names, V, D>
      : Extra
  : never;

/** The engine does not ask a `where` test about a key that is absent. */
type RequiredKeys<Fields, Names, K = keyof Fields> = K extends keyof Fields
  ? true extends AcceptsNullish<Fields[K], "undefined", Names>
    ? Fields[K] extends Combinator<"where">
      ? K
      : never
    : K
  : never;

// `Keys` has the keys of `Fields` in their order, each optional or not. The condition hides this name on hover.
type ShapeType<
  Fields,
  Names,
  V extends View,
  Keys = Partial<Fields> & Record<RequiredKeys<Fields, Names>, unknown>,
> = keyof Fields extends never
  ? Refinement<object, V>
  : { -readonly [K in keyof Keys]: TypeOf<Fields[K & keyof Fields], Names, V> };

type KeyType<S, Names> =
  TypeOf<S, Names> extends infer T ? (unknown extends T ? string : Extract<T, PropertyKey>) : never;

type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

/** TypeScript wants an index signature to hold the named keys too, or no object literal would fit it. */
type IndexedType<Fields, Others, Names, V extends View> = [Others] extends [[infer Key, infer Value]]
  ? keyof Fields extends never
    ? KeyedType<KeyType<Key, Names>, never, Value, Names, V>
    : ShapeType<Fields, Names, V> &
        KeyedType<
          KeyType<Key, Names>,
          never,
          Value | (string extends KeyType<Key, Names> ? Fields[keyof Fields] : never),
          Names,
          V
        >
  : never;

type OpenKeys<Key> = Key extends string | number
  ? IsPattern<`${Key}`> extends true
    ? Key
    : never
  : symbol extends Key
    ? Key
    : never;

type KeyedType<
  Key extends PropertyKey,
  Needed,
  Value,
  Names,
  V extends View,
  Keys = Record<(Needed | OpenKeys<Key>) & PropertyKey, 0> & Partial<Record<Exclude<Key, OpenKeys<Key>>, 0>>,
> = [Key] extends [never] ? Record<string, never> : { [K in keyof Keys]: TypeOf<Value, Names, V> };

type RecordType<Key, Value, Names, V extends View> = KeyedType<
  KeyType<Key, Names>,
  true extends AcceptsNullish<Value, "undefined", Names> ? never : Literals<Branches<Key, Names>>,
  Value,
  Names,
  V
>;

// Arrays, objects and generics are resolved on demand, so they may recurse and start again at depth 0.
type ContainerType<Kind, Of, Names, V extends View> = Kind extends "setOf"
  ? Set<TypeOf<Of, Names, V>>
  : Kind extends "iterable"
    ? Iterable<TypeOf<Of, Names, V>>
    : Kind extends "arrayLike"
      ? ArrayLike<TypeOf<Of, Names, V>>
      : Kind extends "promiseOf"
        ? PromiseLike<TypeOf<Of, Names, V>>
        : Of extends readonly [infer First, infer Second]
          ? Kind extends "mapOf"
            ? Map<TypeOf<First, Names, V>, TypeOf<Second, Names, V>>
            : Kind extends "recordOf"
              ? Refinement<RecordType<First, Second, Names, V>, V>
              : Kind extends "indexed"
                ? Refinement<Flat<IndexedType<First, Second, Names, V>>, V>
                : Refinement<unknown, V>
          : Refinement<unknown, V>;

type LeafType<Kind, Of, V extends View> = Kind extends "oneOf"
  ? V extends "sure"
    ? SingleValues<Of>
    : Of
  : Kind extends "instanceOf"
    ? InstanceType<Of, V>
    : Kind extends "predicate"
      ? Of extends [infer Plain, infer Checked, (sure: infer Sure) => void]
        ? { plain: Plain; partial: Plain; strict: Plain; branded: Checked; sure: Sure }[V]
        : never
      : V extends "strict"
        ? Kind extends "where"
          ? unknown
          : Of
        : Refinement<Of, V>;

type KindType<Kind, Of, Names, V extends View, D extends Depth> = Kind extends "builtin"
  ? BuiltinType<Of, V>
  : Kind extends "oneOf" | "instanceOf" | "predicate" | "typed" | "where"
    ? LeafType<Kind, Of, V>
    : Kind extends "shape"
      ? V extends "partial"
        ? { [K in keyof Of]?: TypeOf<Of[K], Names, V> }
        : V extends (WithoutStrictNulls extends true ? never : "strict")
          ? { -readonly [K in keyof Of]: TypeOf<Of[K], Names, V> }
          : ShapeType<Of, Names, V>
      : Kind extends "array"
        ? V extends "sure"
          ? readonly TypeOf<Of, Names, V>[]
          : TypeOf<Of, Names, V>[]
        : Kind extends "optional" | "nullable"
          ? TypeOf<Of, Names, V, D> | (Kind extends "optional" ? undefined : null)
          : Kind extends "anyOf" | "spread"
            ? Of extends unknown
              ? TypeOf<Of, Names, V, D>
              : never
            : Kind extends "nonEmpty" | "bounded" | "exact"
              ? V extends "sure"
                ? Extract<TypeOf<Of, Names, V, D>, null | undefined>
                : TypeOf<Of, Names, Kind extends "exact" ? V : Narrowing<V>, D>
              : Kind extends "allOf" | "phrase"
                ? Intersection<Of, Names, Narrowing<V>, D>
                : Kind extends "tuple"
                  ? V extends "sure"
                    ? Readonly<ListType<Of, Names, V, D>>
                    : ListType<Of, Names, V, D>
                  : Kind extends "not"
                    ? Negation<Of, Names, V, D>
                    : Kind extends "defined" | "lazy"
                      ? TypeOf<Target<Kind, Of, Names>, Names, V, D>
                      : Kind extends Derivation
                        ? TypeOf<Derived<Kind, Of, Names>, Names, V, D>
                        : Kind extends "numeral"
                          ? Refinement<string, V>
                          : ContainerType<Kind, Of, Names, V>;

// `infer` ends the search that the compiler makes through every branch when a spec is a type parameter.
// With `Node["~of"]` in its place, that search has no end.
type NodeType<Node, Names, V extends View, D extends Depth> =
  Node extends Combinator<infer Kind, infer Of> ? KindType<Kind, Of, Names, V, D> : never;

type SureNodeType<Node, Names, D extends Depth> =
  true extends IsUnion<Node> ? never : NodeType<Node, Names, "sure", D>;

/** The type of the spec `S`. What cannot be told, a fault included, is `unknown`. */
export type TypeOf<S, Names, V extends View = "plain", D extends Depth = 0> = D extends DepthLimit
  ? Refinement<unknown, V>
  : V extends "sure"
    ? SureNodeType<Read<S, Names>, Names, Deeper<D>>
    : NodeType<Read<S, Names>, Names, V, Deeper<D>>;
