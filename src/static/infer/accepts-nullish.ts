import type { DepthLimit, Deeper, Depth } from "../basics/depth";
import type { Builtins, NullName, UndefinedName } from "../names/builtins";
import type { Read, Target } from "../parse/read";
import type { Combinator } from "../parse/spec";

interface NamesAccepting {
  undefined: UndefinedName;
  null: NullName;
}

type Holds<T, Value> = unknown extends T
  ? boolean
  : Builtins[Value & keyof NamesAccepting] extends T
    ? true
    : false;

/** Not `Holds`, since without `strictNullChecks` every literal would hold both. */
type Lists<Values, Value> = unknown extends Values
  ? boolean
  : [Extract<Values, Builtins[Value & keyof NamesAccepting]>] extends [never]
    ? false
    : true;

type Either<Answers> = [Answers] extends [false] ? false : [Answers] extends [true] ? true : boolean;

/** A branch that surely accepts the value settles it. */
type SomeAccept<Branches, Value, Names, D extends Depth> = true extends (
  Branches extends unknown
    ? [AcceptsNullish<Branches, Value, Names, D>] extends [true]
      ? true
      : never
    : never
)
  ? true
  : Either<AcceptsNullish<Branches, Value, Names, D>>;

type AllAccept<Parts, Value, Names, D extends Depth, SoFar = true> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? AllAccept<Rest, Value, Names, D, SoFar extends true ? AcceptsNullish<First, Value, Names, D> : false>
  : Parts extends readonly []
    ? SoFar
    : boolean;

type KindAccepts<Kind, Of, Value, Names, D extends Depth> = Kind extends "builtin"
  ? Of extends NamesAccepting[Value & keyof NamesAccepting]
    ? true
    : false
  : Kind extends "optional" | "nullable"
    ? [Kind, Value] extends ["optional", "undefined"] | ["nullable", "null"]
      ? true
      : AcceptsNullish<Of, Value, Names, D>
    : Kind extends "nonEmpty" | "bounded"
      ? AcceptsNullish<Of, Value, Names, D>
      : Kind extends "anyOf"
        ? SomeAccept<Of, Value, Names, D>
        : Kind extends "allOf" | "phrase"
          ? AllAccept<Of, Value, Names, D>
          : Kind extends "not"
            ? Opposite<AcceptsNullish<Of, Value, Names, D>>
            : Kind extends "defined" | "lazy"
              ? AcceptsNullish<Target<Kind, Of, Names>, Value, Names, D>
              : Kind extends "oneOf"
                ? Lists<Of, Value>
                : Kind extends "typed" | "where"
                  ? Holds<Of, Value>
                  : Kind extends "predicate"
                    ? Holds<Of[0 & keyof Of], Value>
                    : Kind extends "unknown" | "fault"
                      ? boolean
                      : false;

type NodeAccepts<Node, Value, Names, D extends Depth> =
  Node extends Combinator<infer Kind, infer Of> ? KindAccepts<Kind, Of, Value, Names, D> : never;

type Opposite<Answer> = Answer extends true ? false : true;

/**
 * Whether `S` accepts `Value`, which is `"undefined"` or `"null"`; `boolean` if that cannot be told.
 * It never opens an object or an array, so a recursive shape can ask it about its own keys.
 */
export type AcceptsNullish<S, Value, Names, D extends Depth = 0> = D extends DepthLimit
  ? boolean
  : NodeAccepts<Read<S, Names>, Value, Names, Deeper<D>>;
