import type { BuiltinName } from "./builtins";
import type { Combinator } from "./spec";

// Most specs are a name with a suffix or two, or a few of those with " | " between them. Matching them whole
// costs the compiler a fraction of reading tokens. Whatever does not match, faults included, is `never`.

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

/** What the parser would make of `S`, or `never` if `S` is not that simple. */
export type Shortcut<S> = S extends `${string} | ${string}` ? Branches<S, never> : Branch<S>;
