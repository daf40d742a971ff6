import { excerpt, invalid } from "../../errors/spec-error";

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

const NAMED_ESCAPES = new Map([
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["b", "\b"],
  ["f", "\f"],
  ["v", "\v"],
  ["0", "\0"],
]);

function unescape(_escape: string, braced?: string, long?: string, short?: string, char?: string): string {
  if (char) return NAMED_ESCAPES.get(char) ?? char;
  return String.fromCodePoint(parseInt((braced ?? long ?? short)!, 16));
}

function tokenOf({ 0: text, 1: quoted, 2: number, 3: word, index: offset }: RegExpExecArray): Token {
  if (quoted) return { kind: "literal", text, value: text.slice(1, -1).replace(ESCAPE, unescape), offset };
  if (!number) return { kind: word ? "word" : "mark", text, value: text, offset };
  return {
    kind: "literal",
    text,
    value: /n$/i.test(text) ? BigInt(text.slice(0, -1)) : Number(text),
    offset,
  };
}

/** The tokens of a spec string, closed by one of kind `"end"`. */
export function scan(spec: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(spec));) {
    // Stopping at the first one keeps a run of unclosed quotes linear.
    if (match[0] === "'" || match[0] === '"')
      invalid(`This quote is never closed.${excerpt(spec, match.index)}`);
    tokens.push(tokenOf(match));
  }
  tokens.push({ kind: "end", text: "", value: "", offset: spec.length });
  return tokens;
}
