import { excerpt, invalid } from "./spec-error";

export interface Token {
  kind: "literal" | "word" | "mark" | "end";
  /** As typed. */
  text: string;
  /** A literal's value, and otherwise the text. */
  value: string | number | bigint;
  offset: number;
}

// In order: a quoted string, a number that no word character follows, a word, and any other mark.
const TOKEN =
  /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(-?(?:\d+n|(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?))(?![\p{IDC}$-])|(\+?[\p{IDC}$-]+)|\.\.\.|\S/gisu;
const ESCAPE = /\\(?:u\{0*([\da-fA-F]{1,5}|10[\da-fA-F]{4})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/gs;

const unquote = (quoted: string): string =>
  quoted
    .slice(1, -1)
    .replace(ESCAPE, (_, braced?: string, long?: string, short?: string, char?: string) =>
      char
        ? ("\n\r\t\b\f\v\0"["nrtbfv0".indexOf(char)] ?? char)
        : String.fromCodePoint(parseInt((braced ?? long ?? short)!, 16)),
    );

/** The tokens of a spec string, closed by one of kind `"end"`. */
export function scan(spec: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(spec));) {
    const [text, quoted, number, word] = match;
    const offset = match.index;
    // Stopping at the first one keeps a run of unclosed quotes linear.
    if (text === "'" || text === '"') invalid(`This quote is never closed.${excerpt(spec, offset)}`);
    const value = quoted
      ? unquote(text)
      : !number
        ? text
        : /n/i.test(text)
          ? BigInt(text.slice(0, -1))
          : +text;
    tokens.push({ kind: word ? "word" : (quoted ?? number) ? "literal" : "mark", text, value, offset });
  }
  tokens.push({ kind: "end", text: "", value: "", offset: spec.length });
  return tokens;
}
