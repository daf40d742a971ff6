import type { Deeper, Depth, DepthLimit } from "../basics/depth";
import type { Cached } from "../basics/cached";
import type { GenericName, GenericsOfOne, GenericsOfTwo } from "../names/generics";
import type { Next, NumberValue, Stopped, Token } from "./scan";
import type { Shortcut } from "./shortcut";
import type { Combinator } from "./spec";

// The compiler's twin of src/language/parse.ts: each type below is one rule of the grammar. A string becomes
// the combinators that say the same. Names are looked up later, so one parse serves every set of guards.

/** What a rule has read, and the text after it. */
interface Step<Node, Rest extends string> {
  node: Node;
  rest: Rest;
}

type Fail<Message extends string> = Step<never, Stopped<Message>>;
type TooLarge = Step<never, Stopped<"">>;
type MaxNesting = 8;

type Unexpected<S extends string, Wanted extends string> =
  Next<S> extends Token<infer Kind, infer Text, infer Rest>
    ? Kind extends "\0"
      ? Step<never, Rest>
      : Fail<`Expected ${Wanted} but found ${Kind extends "end" ? "the end" : `'${Text}'`}`>
    : never;

type Peek<S extends string> = Next<S>["kind"];
type Skip<S extends string> = Next<S>["rest"];
type Accept<S extends string, Mark> = Peek<S> extends Mark ? Skip<S> : S;

/** The text after `Mark`, which must come next. */
type Expect<S extends string, Mark extends string> =
  Peek<S> extends Mark ? Skip<S> : Unexpected<S, `'${Mark}'`>["rest"];

type IsNamed<S extends string> = Peek<Accept<Skip<S>, "?">> extends ":" ? true : false;

type SkipReadonly<S extends string> =
  Next<S> extends Token<"word", infer Text, infer Rest>
    ? Lowercase<Text> extends "readonly"
      ? IsNamed<S> extends true
        ? S
        : Rest
      : S
    : S;

/** The text after an item's separator, or before `Close`. */
type AfterItem<S extends string, Close extends string, Separator = ","> =
  Peek<S> extends Separator
    ? Skip<S>
    : Peek<S> extends Close
      ? S
      : Unexpected<S, `',' or '${Close}'`>["rest"];

type Wrap<Kind extends string, Read> =
  Read extends Step<infer Node, infer Rest> ? Step<Combinator<Kind, Node>, Rest> : never;

type Annotation<S extends string, D extends Depth> =
  Peek<S> extends "?" ? Wrap<"optional", Union<Skip<Skip<S>>, D>> : Union<Skip<S>, D>;

type Labelled<S extends string, D extends Depth> =
  Peek<S> extends "word" ? (IsNamed<S> extends true ? Annotation<Skip<S>, D> : Union<S, D>) : Union<S, D>;

type Param<S extends string, D extends Depth> =
  Peek<S> extends "..." ? Wrap<"spread", Labelled<Skip<S>, D>> : Labelled<S, D>;

type All<Parts extends unknown[], Last, Kind extends string = "allOf"> = Parts extends []
  ? Last
  : Combinator<Kind, [...Parts, Last]>;
type Any<Branches, Last> = [Branches] extends [never] ? Last : Combinator<"anyOf", Branches | Last>;

type Union<S extends string, D extends Depth> = D extends MaxNesting
  ? TooLarge
  : Joined<Accept<S, "|">, Deeper<D>, never, []>;

/** Operands with `|` and `&` between them. */
type Joined<S extends string, D extends Depth, Branches, Parts extends unknown[]> =
  Unary<S, D> extends Step<infer Node, infer Rest>
    ? Peek<Rest> extends "|"
      ? Joined<Skip<Rest>, D, Branches | All<Parts, Node>, []>
      : Peek<Rest> extends "&"
        ? Joined<Skip<Rest>, D, Branches, [...Parts, Node]>
        : Any<Branches, All<Parts, Node>> extends infer Whole
          ? Step<Whole, Rest>
          : never
    : never;

type Unary<S extends string, D extends Depth> =
  Peek<S> extends "!"
    ? D extends MaxNesting
      ? TooLarge
      : Wrap<"not", Unary<Skip<S>, Deeper<D>>>
    : Primary<S, D> extends Step<infer Node, infer Rest>
      ? Postfix<Node, Rest, 0>
      : never;

type Postfix<Node, S extends string, Count extends Depth> = Count extends DepthLimit
  ? TooLarge
  : Next<S> extends Token<infer Kind extends "?" | "[" | "+" | "{", string, infer Rest>
    ? Kind extends "?"
      ? Postfix<Combinator<"optional", Node>, Rest, Deeper<Count>>
      : Kind extends "["
        ? Postfix<Combinator<"array", Node>, Expect<Rest, "]">, Deeper<Count>>
        : Kind extends "+"
          ? Postfix<Combinator<"nonEmpty", Node>, Rest, Deeper<Count>>
          : Postfix<Combinator<"bounded", Node>, Expect<Bounds<Rest>, "}">, Deeper<Count>>
    : Step<Node, S>;

type Limit<S extends string> = Peek<S> extends "number" ? Skip<S> : Unexpected<S, "a number">["rest"];
type UpperLimit<S extends string> = Accept<Limit<Accept<S, "<">>, ",">;
type AfterLowerLimit<S extends string> = Peek<S> extends "<" | "number" ? UpperLimit<S> : S;

/** The text after the limits. Their values say nothing about the type. */
type Bounds<S extends string> =
  Peek<S> extends ","
    ? UpperLimit<Skip<S>>
    : [Peek<S>, Peek<Skip<S>>] extends ["number", "}"]
      ? Skip<S>
      : AfterLowerLimit<Expect<Limit<Accept<S, ">">>, ",">>;

type Primary<S extends string, D extends Depth> =
  Next<S> extends Token<infer Kind, infer Text, infer Rest>
    ? Kind extends "word"
      ? SkipReadonly<S> extends S
        ? Phrase<S, D, []>
        : Primary<Rest, D>
      : Kind extends "text"
        ? Wrap<"oneOf", Step<IsPattern<Text> extends true ? string : Text, Rest>>
        : Kind extends "number"
          ? Wrap<"oneOf", Step<NumberValue<Text>, Rest>>
          : Kind extends "["
            ? Items<Rest, D, []>
            : Kind extends "{"
              ? Members<Rest, D, unknown, never>
              : Kind extends "("
                ? Union<Rest, D> extends Step<infer Node, infer After>
                  ? Step<Node, Expect<After, ")">>
                  : never
                : Unexpected<S, "a type">
    : never;

type Phrase<S extends string, D extends Depth, Parts extends unknown[]> =
  Next<S> extends Token<"word", infer Text, infer Rest>
    ? SkipReadonly<S> extends S
      ? Peek<Rest> extends "<"
        ? Generic<Text, Skip<Rest>, D> extends Step<infer Node, infer After>
          ? Step<All<Parts, Node, "phrase">, After>
          : never
        : Phrase<Rest, D, [...Parts, Combinator<"name", Text>]>
      : Phrase<Rest, D, Parts>
    : Step<Parts extends [infer Only] ? Only : Combinator<"phrase", Parts>, S>;

type Generic<Name extends string, S extends string, D extends Depth, Given extends unknown[] = []> =
  Lowercase<Name> extends GenericName
    ? Peek<S> extends ">"
      ? Applied<Name, Lowercase<Name>, Given, Skip<S>>
      : Peek<S> extends "\0"
        ? Step<never, Skip<S>>
        : Union<S, D> extends Step<infer Node, infer Rest>
          ? Generic<Name, AfterItem<Rest, ">">, D, [...Given, Node]>
          : never
    : Fail<`'${Name}' takes no type arguments`>;

type Applied<Name extends string, Key, Given, Rest extends string> = Key extends keyof GenericsOfOne
  ? Given extends [infer Item]
    ? Step<Combinator<GenericsOfOne[Key], Item>, Rest>
    : Fail<`${Name} takes 1 type argument`>
  : Given extends [unknown, unknown]
    ? Step<Combinator<GenericsOfTwo[Key & keyof GenericsOfTwo], Given>, Rest>
    : Fail<`${Name} takes 2 type arguments`>;

type Items<S extends string, D extends Depth, Found extends unknown[]> =
  Peek<S> extends "]" | "\0"
    ? Step<Combinator<"tuple", Found>, Skip<S>>
    : Param<S, D> extends Step<infer Node, infer Rest>
      ? Items<AfterItem<Rest, "]">, D, [...Found, Node]>
      : never;

/** `Others` is the union of the index signatures, each a pair of a key and a value. */
type Members<S extends string, D extends Depth, Fields, Others> =
  Peek<S> extends "}" | "\0"
    ? Step<
        [Others] extends [never] ? Combinator<"shape", Fields> : Combinator<"indexed", [Fields, Others]>,
        Skip<S>
      >
    : Peek<SkipReadonly<S>> extends "["
      ? IndexSignature<Skip<SkipReadonly<S>>, D> extends Step<infer Pair, infer Rest>
        ? Members<AfterItem<Rest, "}", "," | ";">, D, Fields, Others | Pair>
        : never
      : Field<SkipReadonly<S>, D, keyof Fields> extends Step<infer One, infer Rest>
        ? Members<AfterItem<Rest, "}", "," | ";">, D, Fields & One, Others>
        : never;

type Key<S extends string> =
  Next<S> extends Token<"word" | "text" | "number", infer Text, infer Rest>
    ? IsNamed<S> extends true
      ? Step<Text, Rest>
      : Fail<"Expected 'key: type'. For any keys, write Record<string, T>">
    : Unexpected<S, "a key">;

type Field<S extends string, D extends Depth, Taken> =
  Key<S> extends Step<infer Name extends string, infer Rest>
    ? Peek<Rest> extends "\0"
      ? Step<unknown, Rest>
      : IsPattern<Name> extends true
        ? TooLarge
        : Name extends Taken
          ? Fail<`The key '${Name}' stands twice`>
          : Annotation<Rest, D> extends Step<infer Node, infer After>
            ? Step<Record<Name, Node>, After>
            : never
    : never;

type IndexSignature<S extends string, D extends Depth> =
  Union<Expect<Key<S>["rest"], ":">, D> extends Step<infer Keys, infer Rest>
    ? Union<Expect<Expect<Rest, "]">, ":">, D> extends Step<infer Values, infer After>
      ? Step<[Keys, Values], After>
      : never
    : never;

/** Whether `S` stands for many strings, as `string` and `` `int{1,${number}}` `` do. */
export type IsPattern<S extends string> = NonNullable<unknown> extends Record<S, 0> ? true : false;

/* eslint-disable @typescript-eslint/no-explicit-any -- each `${any}` takes one character */
type Times4<S extends string> = `${S}${S}${S}${S}`;
type Times5<S extends string> = `${S}${Times4<S>}`;
type Long = Times4<Times4<`${any}${any}${any}${any}${any}${any}`>>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** The compiler rebuilds a template at each use, unless it is in a named union. */
type MaybeOverlong = Long | null;

/** Whether `S` has 1,920 characters or more, which would take a loop past the compiler's limit. */
type IsOverlong<S> = S extends MaybeOverlong ? (S extends Times5<Times4<Long>> ? true : false) : false;

/** The combinator that the string `S` stands for, one of kind `"fault"`, or one of kind `"unknown"`. */
export type Parse<S extends string> =
  IsPattern<S> extends true
    ? Combinator<"unknown">
    : IsOverlong<S> extends true
      ? Combinator<"unknown">
      : Shortcut<S> extends never
        ? ParseTokens<S>
        : Cached<Shortcut<S>>;

type ParseTokens<S extends string> =
  Param<S, 0> extends Step<infer Node, infer Rest>
    ? Peek<Rest> extends "end"
      ? Node
      : Unexpected<Rest, "the end">["rest"] extends Stopped<infer Message>
        ? Message extends ""
          ? Combinator<"unknown">
          : Combinator<"fault", `${Message} in: ${S}`>
        : never
    : never;
