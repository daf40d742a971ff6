import type { DepthLimit, Deeper, Depth } from "../basics/depth";
import type { Read, Target } from "../parse/read";
import type { Combinator } from "../parse/spec";

type Flatten<Node, Names, D extends Depth> =
  Node extends Combinator<infer Kind extends "anyOf" | "optional" | "nullable" | "defined", infer Of>
    ? Branches<Kind extends "defined" ? Target<Kind, Of, Names> : Of, Names, D>
    : Node;

/** The branches of `S`, without the `undefined` and `null` that `optional` and `nullable` add. */
export type Branches<S, Names, D extends Depth = 0> = D extends DepthLimit
  ? Combinator<"unknown">
  : Flatten<Read<S, Names>, Names, Deeper<D>>;

/** The values of those `Nodes` that are literals. */
export type Literals<Nodes> = Nodes extends Combinator<"oneOf", infer Value> ? Value : never;
