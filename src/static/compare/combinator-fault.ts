import type { AnyFunction } from "../basics/values";
import type { Intersect } from "../narrow/intersect";
import type { Branches, Literals } from "../infer/branches";
import type { Derivation, PartsOf, ShapeKey } from "../infer/derived";
import type { IsPattern } from "../parse/parse";
import type { Builtins } from "../names/builtins";
import type { TypeOf } from "../infer/spec-type";
import type { Combinator } from "../parse/spec";

/** Where a spec stands. Only the last of a list may be a rest spec, and only a return spec `Promise<T>`. */
export type Place = "value" | "last" | "return";

type WithoutSize = boolean | symbol | AnyFunction | Date | PromiseLike<unknown>;

/** For each branch that is not just `null` or `undefined`, whether all its values are `Unfit`. */
type BranchesAreUnfit<Nodes, Unfit, Names> = Nodes extends unknown
  ? [TypeOf<Nodes, Names>] extends [null | undefined]
    ? never
    : [TypeOf<Nodes, Names>] extends [Unfit | null | undefined]
      ? true
      : false
  : never;

/** The literals of a union count as one branch, as they do at run time. */
type LimitFault<Nodes, Unfit, Names, Message> =
  BranchesAreUnfit<
    Exclude<Nodes, Combinator<"oneOf">> | Combinator<"oneOf", Literals<Nodes>>,
    Unfit,
    Names
  > extends infer Found
    ? [Found] extends [never]
      ? Message
      : true extends Found
        ? Message
        : never
    : never;

type Category = "string" | "bigint" | "number" | "boolean" | "symbol" | "object" | "null" | "undefined";

/** The categories of which `T` has no value. */
type Lacking<T, Each extends Category = Category> = Each extends unknown
  ? [Intersect<T, Builtins[Each]>] extends [never]
    ? Each
    : never
  : never;

type LackingInSome<Words, Names> = Words extends unknown ? Lacking<TypeOf<Words, Names>> : never;

type PhraseFault<Words, Names> =
  Category extends LackingInSome<Words, Names>
    ? "No value fits all these words. For one or the other, put '|' between them"
    : never;

type MayBeArray<T> = T extends readonly unknown[] ? true : never[] extends T ? true : never;

type SpreadFault<T, At extends Place> = At extends "last"
  ? true extends MayBeArray<T>
    ? never
    : "A rest spec describes an array, as in '...string[]'"
  : "A rest spec belongs at the end of a tuple or an argument list";

/** A spec that may take anything says nothing of what it wants. */
type NumeralFault<T> = [T] extends [number | bigint]
  ? never
  : string | number | object extends T
    ? never
    : "Numeral<T> takes a spec for numbers. Put all else outside it, as in 'Numeral<int>?'";

type ShapeFault<Name extends string, S, Names> =
  PartsOf<S, Names> extends "no shape" ? `${Name}() takes a shape, with no '?', '|' or '&' around it` : never;

type KeyFault<Name extends string, Key, Known> = Key extends Known
  ? never
  : Key extends string | number
    ? IsPattern<`${Key}`> extends true
      ? never
      : `${Name}(): the shape has no key '${Key}'`
    : never;

type DerivationFault<Kind extends Derivation, Of, Names> = Kind extends "partial"
  ? ShapeFault<Kind, Of, Names>
  : Of extends [infer Base, infer Second]
    ? | ShapeFault<Kind, Base, Names>
      | (Kind extends "extend"
          ? ShapeFault<Kind, Second, Names>
          : KeyFault<Kind, Second[number & keyof Second], ShapeKey<Base, Names>>)
    : never;

/** What is wrong with a combinator itself, apart from the faults of its parts. */
export type OwnFault<Kind, Of, Names, At extends Place> = Kind extends "nonEmpty"
  ? LimitFault<
      Branches<Of, Names>,
      WithoutSize | number | bigint,
      Names,
      "'+' means not empty. For a sign, write '+number' (0 or more) or 'positive number'"
    >
  : Kind extends "bounded"
    ? LimitFault<
        Branches<Of, Names>,
        WithoutSize,
        Names,
        "Bounds need a number, bigint, string, array, map, set or object"
      >
    : Kind extends "spread"
      ? SpreadFault<TypeOf<Of, Names>, At>
      : Kind extends "promiseOf"
        ? At extends "return"
          ? never
          : "Promise<T> can only be a whole return spec, or one of its branches. Write 'promise' here"
        : Kind extends "phrase"
          ? PhraseFault<Of[number & keyof Of], Names>
          : Kind extends "numeral"
            ? NumeralFault<TypeOf<Of, Names>>
            : Kind extends Derivation
              ? DerivationFault<Kind, Of, Names>
              : never;
