import { excerpt, invalid } from "../../errors/spec-error";
import { unescaped } from "../../errors/text/escapes";

export interface Token {
  kind: "literal" | "word" | "mark" | "end";
  /** As typed. */
  text: string;
  /** A literal's value, and otherwise the text. */
  value: string | number | bigint;
  offset: number;
}

function tokenOf({ 0: text, 1: quoted, 2: number, 3: word, index: offset }: RegExpExecArray): Token {
  if (quoted) return { kind: "literal", text, value: unescaped(text.slice(1, -1)), offset };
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
  // In order: a quoted string, a number that no word character follows, a word, and any other mark.
  const token =
    /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(-?(?:\d+n|(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?))(?![\p{IDC}$-])|(\+?[\p{IDC}$-]+)|\.\.\.|\S/gisu;
  for (let match; (match = token.exec(spec));) {
    // Stopping at the first one keeps a run of unclosed quotes linear.
    if (match[0] === "'" || match[0] === '"')
      invalid(`This quote is never closed.${excerpt(spec, match.index)}`);
    tokens.push(tokenOf(match));
  }
  tokens.push({ kind: "end", text: "", value: "", offset: spec.length });
  return tokens;
}
