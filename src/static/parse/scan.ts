// The compiler's twin of src/language/scan.ts. A loop may take 1,000 turns, so each reads two characters or more.

/** A token, and the text after it. `Kind` is `"word"`, `"text"`, `"number"`, `"end"`, or a mark itself. */
export interface Token<Kind, Text extends string, Rest extends string> {
  kind: Kind;
  text: Text;
  rest: Rest;
}

/** Stands in for the unread text once reading has failed. No rule accepts it, so it rises to the top. */
export type Stopped<Message extends string> = `\0${Message}`;

type Characters<S extends string, Found = never> = S extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

type Space =
  Characters<" \n\t\r\v\f\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff">;
type Mark = Characters<"\0!#%&()*,/:;<=>?@[\\]^`{|}~">;
type Quote = "'" | '"';
export type WordEnd = Space | Mark | Quote | "+" | ".";
export type Digit = Characters<"0123456789">;

type Word<S extends string, Text extends string = ""> = S extends `${infer A}${infer B}${infer Rest}`
  ? A extends WordEnd
    ? Token<"word", Text, S>
    : B extends WordEnd
      ? Token<"word", `${Text}${A}`, `${B}${Rest}`>
      : Word<Rest, `${Text}${A}${B}`>
  : S extends WordEnd
    ? Token<"word", Text, S>
    : Token<"word", `${Text}${S}`, "">;

interface Escapes {
  n: "\n";
  r: "\r";
  t: "\t";
  b: "\b";
  f: "\f";
  v: "\v";
  "0": "\0";
}

/** A character given by its code cannot be computed, so it stands for any text. */
type Unescaped<C extends string> = C extends keyof Escapes ? Escapes[C] : C extends "u" | "x" ? string : C;

type Quoted<
  S extends string,
  Q extends string,
  Text extends string = "",
> = S extends `${infer Body}${Q}${infer Rest}`
  ? Body extends `${infer Plain}\\${string}`
    ? S extends `${Plain}\\${infer Escaped}${infer After}`
      ? Quoted<After, Q, `${Text}${Plain}${Unescaped<Escaped>}`>
      : never
    : Token<"text", `${Text}${Body}`, Rest>
  : Token<"\0", "", Stopped<"A quote is never closed">>;

/** `${number}` alone would also take `0x1`, `1.` and `1e1`. */
type IsDecimal<S extends string> = S extends `${string}${"x" | "o" | "b" | "e"}${string}` | `${string}.`
  ? false
  : S extends `${number}`
    ? true
    : false;

type IsWhole<S extends string> = S extends `${string}.${string}` ? false : IsDecimal<S>;

type IsNumber<S extends string> = S extends `${infer Digits}n`
  ? IsWhole<Digits>
  : S extends `${infer Mantissa}e${infer Exponent}`
    ? IsDecimal<Mantissa> & IsWhole<Exponent>
    : IsDecimal<S>;

/** A word, with the `.5` or the `+5` of an exponent that a number may add to it. */
type Numeral<T> =
  T extends Token<"word", infer Text, `${infer Joint extends "." | "+"}${infer Rest}`>
    ? `${Lowercase<Text>}${Joint}${Rest}` extends `${Lowercase<Text>}${"." | "+"}${Digit}${string}`
      ? Text extends `${string}${Joint | "+"}${string}`
        ? T
        : Joint extends "."
          ? Numeral<Word<Rest, `${Text}.`>>
          : Text extends `${string}${"e" | "E"}`
            ? Word<Rest, `${Text}+`>
            : T
      : T
    : T;

type NumberOr<S extends string, Otherwise> =
  Numeral<Word<S>> extends Token<"word", infer Text, infer Rest>
    ? true extends IsNumber<Lowercase<Text>>
      ? Token<"number", Lowercase<Text>, Rest>
      : Otherwise
    : never;

/** The first token of `S`. */
export type Next<S extends string> = S extends `${infer First}${infer Rest}`
  ? First extends Mark
    ? Token<First, First, First extends "\0" ? S : Rest>
    : First extends Space
      ? Next<Rest extends `${Space}${infer After}` ? After : Rest>
      : First extends Quote
        ? Quoted<Rest, First>
        : First extends "+"
          ? Rest extends "" | `${WordEnd}${string}`
            ? Token<"+", "+", Rest>
            : Word<Rest, "+">
          : First extends "."
            ? Rest extends `..${infer After}`
              ? Token<"...", "...", After>
              : NumberOr<S, Token<".", ".", Rest>>
            : First extends Digit | "-"
              ? NumberOr<S, Word<S>>
              : Word<S>
  : Token<"end", "", "">;

/** The value of a number token. It is `number` or `bigint` where the compiler would spell it differently. */
export type NumberValue<Text extends string> = Text extends `${infer Digits}n`
  ? Digits extends `${infer Value extends bigint}`
    ? Value
    : bigint
  : Text extends `${infer Value extends number}`
    ? Value
    : number;
