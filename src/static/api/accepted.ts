import type { IsResolved, Proven, ResolvedOr } from "../basics/proven";
import type { AcceptsNullish } from "../infer/accepts-nullish";
import type { TypeOf, View } from "../infer/spec-type";
import type { NamesOf, Read } from "../parse/read";
import type { Combinator } from "../parse/spec";
import type { Infer, IsKnown } from "./infer";

// What a spec accepts, as the functions see it. In generic code a part of the spec may be a type parameter.
// The layers around such a part are opened here, so that `{ data: S }` gives `{ data: Infer<S> }`.

type OptionalKeys<Fields, Own, AtCall, K = keyof Fields> = K extends keyof Fields
  ? Proven<true extends AcceptsNullish<Fields[K], "undefined", NamesOf<Own>> ? K : never, AtCall>
  : never;

type PartlyKnownShape<
  Fields,
  Own,
  AtCall,
  V extends View,
  Keys = { [K in keyof Fields]?: 0 } & Record<Exclude<keyof Fields, OptionalKeys<Fields, Own, AtCall>>, 0>,
> = Fields extends unknown
  ? { -readonly [K in keyof Keys]: Accepted<Fields[K & keyof Fields], Own, AtCall, V> }
  : never;

type PartlyKnownNode<Node, S, Own, AtCall, V extends View> =
  Node extends Combinator<"shape", infer Fields>
    ? PartlyKnownShape<Fields, Own, AtCall, V>
    : Node extends Combinator<"optional" | "nullable", infer Of>
      ? Accepted<Of, Own, AtCall, V> | (Node extends Combinator<"optional"> ? undefined : null)
      : Node extends Combinator<"instanceOf" | "predicate" | "typed" | "where">
        ? TypeOf<Node, NamesOf<Own>, V>
        : Infer<S, Own>;

/** `Read` cannot tell what these first two are until their type parameters are known. */
type PartlyKnown<S, Own, AtCall, V extends View> = S extends readonly [infer Item]
  ? Accepted<Item, Own, AtCall, V>[]
  : S extends Combinator<"oneOf" | "typed", infer Value>
    ? Value
    : PartlyKnownNode<ResolvedOr<Read<S, NamesOf<Own>>, Combinator<"unknown">, AtCall>, S, Own, AtCall, V>;

/** What passes `S`. */
export type Accepted<S, Own, AtCall, V extends View = "branded"> =
  IsKnown<S, Own, AtCall> extends true
    ? TypeOf<S, NamesOf<Own>, V>
    : IsResolved<S, AtCall> extends true
      ? PartlyKnown<S, Own, AtCall, V>
      : Infer<S, Own>;

/** A type of which every value passes `S`. */
export type Sure<S, Own, AtCall> =
  IsKnown<S, Own, AtCall> extends true ? TypeOf<S, NamesOf<Own>, "sure"> : never;
