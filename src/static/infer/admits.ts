import type { Bottom, Deeper, Depth } from "../basics/depth";
import type { Builtins, NullName, UndefinedName } from "../names/builtins";
import type { Read, Target } from "../parse/read";
import type { Combinator } from "../parse/spec";

interface Admitting {
  undefined: UndefinedName;
  null: NullName;
}

type Holds<T, Value> = unknown extends T
  ? boolean
  : Builtins[Value & keyof Admitting] extends T
    ? true
    : false;

/** Not `Holds`, since without `strictNullChecks` every literal would hold both. */
type Lists<Values, Value> = unknown extends Values
  ? boolean
  : [Extract<Values, Builtins[Value & keyof Admitting]>] extends [never]
    ? false
    : true;

type Either<Answers> = [Answers] extends [false] ? false : [Answers] extends [true] ? true : boolean;

/** A branch that surely admits the value settles it. */
type SomeAdmits<Branches, Value, Names, D extends Depth> = true extends (
  Branches extends unknown ? ([Admits<Branches, Value, Names, D>] extends [true] ? true : never) : never
)
  ? true
  : Either<Admits<Branches, Value, Names, D>>;

type AllAdmit<Parts, Value, Names, D extends Depth, SoFar = true> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? AllAdmit<Rest, Value, Names, D, SoFar extends true ? Admits<First, Value, Names, D> : false>
  : Parts extends readonly []
    ? SoFar
    : boolean;

type KindAdmits<Kind, Of, Value, Names, D extends Depth> = Kind extends "builtin"
  ? Of extends Admitting[Value & keyof Admitting]
    ? true
    : false
  : Kind extends "optional" | "nullable"
    ? [Kind, Value] extends ["optional", "undefined"] | ["nullable", "null"]
      ? true
      : Admits<Of, Value, Names, D>
    : Kind extends "nonEmpty" | "bounded"
      ? Admits<Of, Value, Names, D>
      : Kind extends "anyOf"
        ? SomeAdmits<Of, Value, Names, D>
        : Kind extends "allOf" | "phrase"
          ? AllAdmit<Of, Value, Names, D>
          : Kind extends "not"
            ? Opposite<Admits<Of, Value, Names, D>>
            : Kind extends "defined" | "lazy"
              ? Admits<Target<Kind, Of, Names>, Value, Names, D>
              : Kind extends "oneOf"
                ? Lists<Of, Value>
                : Kind extends "typed" | "where"
                  ? Holds<Of, Value>
                  : Kind extends "predicate"
                    ? Holds<Of[0 & keyof Of], Value>
                    : Kind extends "unknown" | "fault"
                      ? boolean
                      : false;

type NodeAdmits<Node, Value, Names, D extends Depth> =
  Node extends Combinator<infer Kind, infer Of> ? KindAdmits<Kind, Of, Value, Names, D> : never;

type Opposite<Answer> = Answer extends true ? false : true;

/**
 * Whether `S` accepts `Value`, which is `"undefined"` or `"null"`; `boolean` if that cannot be told.
 * It never opens an object or an array, so a recursive shape can ask it about its own keys.
 */
export type Admits<S, Value, Names, D extends Depth = 0> = D extends Bottom
  ? boolean
  : NodeAdmits<Read<S, Names>, Value, Names, Deeper<D>>;
