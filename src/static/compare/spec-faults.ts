import type { DepthLimit, Deeper, Depth } from "../basics/depth";
import type { Cached } from "../basics/cached";
import type { OwnFault, Place } from "./combinator-fault";
import type { Read } from "../parse/read";
import type { Combinator } from "../parse/spec";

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
  ? WidePart
  : FieldFaults<Fields, Names, D>;

type IndexedFaults<Of, Names, D extends Depth> = Of extends [infer Fields, infer Others extends unknown[]]
  ? FieldFaults<Fields, Names, D> | Faults<Others[number], Names, "value", D>
  : never;

type Leaf =
  "builtin" | "defined" | "oneOf" | "instanceOf" | "predicate" | "typed" | "where" | "lazy" | "unknown";

/** None. But the answer waits while the type of the leaf is a type parameter, and `Infer` relies on that. */
type LeafFaults<Kind, Of> = (Kind extends "predicate" ? Of[0 & keyof Of] : Of) extends unknown
  ? never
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
          : Kind extends "allOf" | "phrase" | "mapOf" | "recordOf" | "extend"
            ? Faults<Of[number & keyof Of], Names, "value", D> | OwnFault<Kind, Of, Names, At>
            : Kind extends "indexed"
              ? IndexedFaults<Of, Names, D>
              : | Faults<Kind extends "pick" | "omit" ? Of[0 & keyof Of] : Of, Names, "value", D>
                | OwnFault<Kind, Of, Names, At>;

type NodeFaults<Node, Names, At extends Place, D extends Depth> =
  Node extends Combinator<infer Kind, infer Of> ? KindFaults<Kind, Of, Names, At, D> : never;

/** Stands for a part of type `string` or wider, which is no fault. It is also what an editor puts where the cursor is. */
export type WidePart = null;

/** The message of each fault in the spec `S`, `WidePart` for each wide part, or `never`. */
export type Faults<S, Names, At extends Place = "value", D extends Depth = 0> = D extends DepthLimit
  ? never
  : string extends S
    ? WidePart
    : Cached<NodeFaults<Read<S, Names>, Names, At, Deeper<D>>>;
