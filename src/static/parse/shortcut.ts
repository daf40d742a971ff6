import type { BuiltinName } from "../names/builtins";
import type { GenericsOfOne, GenericsOfTwo } from "../names/generics";
import type { Digit, WordEnd } from "./scan";
import type { Combinator } from "./spec";

// Most specs are a name with a suffix or two, or a few of those with " | " between them, or one pair of brackets
// around such parts. Matching them whole costs the compiler a fraction of reading tokens. Whatever does not match,
// faults included, is `never`.

type Wrapped<Kind extends string, Node> = Node extends unknown ? Combinator<Kind, Node> : never;

type Limits = `${bigint}` | `${bigint},` | `,${bigint}` | `${bigint},${bigint}`;
/** `${bigint}` also takes `0x1` and its kin. */
type Radix = `${string}${"x" | "X" | "o" | "O" | "b" | "B"}${string}`;

/** `Budget` has a character for each further suffix. */
type Operand<S, Budget = "..."> = S extends BuiltinName
  ? Combinator<"name", S>
  : Budget extends `.${infer Left}`
    ? S extends `${infer Inner}{${infer Range}}`
      ? Range extends Radix
        ? never
        : Range extends Limits
          ? Wrapped<"bounded", Operand<Inner, Left>>
          : never
      : S extends `${infer Inner}?`
        ? Wrapped<"optional", Operand<Inner, Left>>
        : S extends `${infer Inner}[]`
          ? Wrapped<"array", Operand<Inner, Left>>
          : S extends `${infer Inner}+`
            ? Wrapped<"nonEmpty", Operand<Inner, Left>>
            : never
    : never;

type Branch<S> = S extends `'${infer Text}'`
  ? Text extends `${string}${"'" | "\\"}${string}`
    ? never
    : Combinator<"oneOf", Text>
  : Operand<S>;

type Branches<S, Found> = S extends `${infer First} | ${infer Rest}`
  ? Branch<First> extends never
    ? never
    : Branches<Rest, Found | Branch<First>>
  : Branch<S> extends never
    ? never
    : Combinator<"anyOf", Found | Branch<S>>;

type Simple<S> = S extends `${string} | ${string}` ? Branches<S, never> : Branch<S>;

/** A cut inside quotes or bounds leaves parts that do not match. */
type Items<S, Found extends unknown[] = []> = S extends `${infer First}, ${infer Rest}`
  ? Simple<First> extends never
    ? never
    : Items<Rest, [...Found, Simple<First>]>
  : Simple<S> extends never
    ? never
    : [...Found, Simple<S>];

type NoWord = "" | `${Digit | "-"}${string}` | `${string}${WordEnd}${string}`;

type WithField<Fields, Key extends string, Node> = Key extends NoWord
  ? never
  : Key extends keyof Fields
    ? never
    : [Node] extends [never]
      ? never
      : Fields & Record<Key, Node>;

type WithMember<Fields, S> = S extends `${infer Key}: ${infer Value}`
  ? Key extends `${infer Name}?`
    ? WithField<Fields, Name, Wrapped<"optional", Simple<Value>>>
    : WithField<Fields, Key, Simple<Value>>
  : never;

type Members<Fields, S> = Fields extends unknown
  ? S extends `${infer First}, ${infer Rest}`
    ? Members<WithMember<Fields, First>, Rest>
    : Wrapped<"shape", WithMember<Fields, S>>
  : never;

type Generic<Name, S> = Name extends keyof GenericsOfOne
  ? Wrapped<GenericsOfOne[Name], Simple<S>>
  : Name extends keyof GenericsOfTwo
    ? Items<S>["length"] extends 2
      ? Wrapped<GenericsOfTwo[Name], Items<S>>
      : never
    : never;

type Bracketed = `{${string}` | `[${string}` | `${string}>`;

/** What the parser would make of `S`, or `never` if `S` is not that simple. */
export type Shortcut<S> = S extends Bracketed
  ? S extends `{ ${infer Inner} }`
    ? Members<unknown, Inner>
    : S extends `[${infer Inner}]`
      ? Wrapped<"tuple", Items<Inner>>
      : S extends `${infer Name}<${infer Inner}>`
        ? Generic<Lowercase<Name>, Inner>
        : never
  : Simple<S>;
