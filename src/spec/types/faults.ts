import type { AnyFunction } from "../../is";
import type { Branches, Literals } from "./branches";
import type { Builtins } from "./builtins";
import type { Cached } from "./cached";
import type { Bottom, Deeper, Depth } from "../../is/types/depth";
import type { Meet } from "../../is/types/meet";
import type { TypeOf } from "./infer";
import type { Read } from "./read";
import type { Combinator } from "./spec";

/** Where a spec stands. Only the last of a list may be a rest spec, and only a return spec `Promise<T>`. */
export type Place = "value" | "last" | "return";

type Unmeasured = boolean | symbol | AnyFunction | Date | PromiseLike<unknown>;

/** For each branch that is not just `null` or `undefined`, whether all its values are `Unfit`. */
type Verdicts<Nodes, Unfit, Names> = Nodes extends unknown
  ? [TypeOf<Nodes, Names>] extends [null | undefined]
    ? never
    : [TypeOf<Nodes, Names>] extends [Unfit | null | undefined]
      ? true
      : false
  : never;

/** The literals of a union count as one branch, as they do at run time. */
type LimitFault<Nodes, Unfit, Names, Message> =
  Verdicts<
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
  ? [Meet<T, Builtins[Each]>] extends [never]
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

/** The place of the item at `Index`. */
type PlaceIn<Items, Index> = Items extends readonly [unknown, ...infer Rest]
  ? Index extends `${Rest["length"]}`
    ? "last"
    : number extends Rest["length"]
      ? "last"
      : "value"
  : "last";

/** The faults of `Item`, which is at `Index` of `Items`. Its place matters only if it is faulty elsewhere. */
export type ItemFaults<Item, Items, Index, Names, D extends Depth = 0> =
  Faults<Item, Names, "value", D> extends never ? never : Faults<Item, Names, PlaceIn<Items, Index>, D>;

/** The faults of a tuple or an argument list. */
export type ListFaults<Items, Names, D extends Depth = 0> = Items extends readonly unknown[]
  ? { [I in keyof Items]: ItemFaults<Items[I], Items, I, Names, D> }[number]
  : never;

/**
 * Each is read alone, since in a union a `string` would swallow the literals beside it.
 * With `K extends keyof Fields`, the compiler would prove that again at each use of `K`.
 */
type FieldFaults<Fields, Names, D extends Depth, K = keyof Fields> = K extends unknown
  ? Cached<Faults<Fields[K & keyof Fields], Names, "value", D>>
  : never;

/** An editor keeps the shape around its cursor from being inferred, which leaves `unknown`. */
type ShapeFaults<Fields, Names, D extends Depth> = unknown extends Fields
  ? Blank
  : FieldFaults<Fields, Names, D>;

type IndexedFaults<Of, Names, D extends Depth> = Of extends [infer Fields, infer Others extends unknown[]]
  ? FieldFaults<Fields, Names, D> | Faults<Others[number], Names, "value", D>
  : never;

type Leaf =
  "builtin" | "defined" | "oneOf" | "instanceOf" | "predicate" | "typed" | "where" | "lazy" | "unknown";

/** A leaf has no faults. But while its type is a type parameter that stays open, which `Infer` relies on. */
type LeafFaults<Kind, Of> = (Kind extends "predicate" ? Of[0 & keyof Of] : Of) extends unknown
  ? never
  : never;

type OwnFault<Kind, Of, Names, At extends Place> = Kind extends "nonEmpty"
  ? LimitFault<
      Branches<Of, Names>,
      Unmeasured | number | bigint,
      Names,
      "'+' means not empty. For a sign, write '+number' (0 or more) or 'positive number'"
    >
  : Kind extends "bounded"
    ? LimitFault<
        Branches<Of, Names>,
        Unmeasured,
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
          : never;

type KindFaults<Kind, Of, Names, At extends Place, D extends Depth> = Kind extends Leaf
  ? LeafFaults<Kind, Of>
  : Kind extends "fault"
    ? Of
    : Kind extends "shape"
      ? ShapeFaults<Of, Names, D>
      : Kind extends "anyOf" | "optional" | "nullable"
        ? Faults<Of, Names, At extends "return" ? At : "value", D>
        : Kind extends "tuple"
          ? ListFaults<Of, Names, D>
          : Kind extends "allOf" | "phrase" | "mapOf" | "recordOf"
            ? Faults<Of[number & keyof Of], Names, "value", D> | OwnFault<Kind, Of, Names, At>
            : Kind extends "indexed"
              ? IndexedFaults<Of, Names, D>
              : Faults<Of, Names, "value", D> | OwnFault<Kind, Of, Names, At>;

type NodeFaults<Node, Names, At extends Place, D extends Depth> =
  Node extends Combinator<infer Kind, infer Of> ? KindFaults<Kind, Of, Names, At, D> : never;

/** Stands for a part of type `string` or wider, which is no fault. It is also what an editor puts where the cursor is. */
export type Blank = null;

/** The message of each fault in the spec `S`, `Blank` for each blank, or `never`. */
export type Faults<S, Names, At extends Place = "value", D extends Depth = 0> = D extends Bottom
  ? never
  : string extends S
    ? Blank
    : Cached<NodeFaults<Read<S, Names>, Names, At, Deeper<D>>>;
