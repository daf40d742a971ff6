// Splits JavaScript source into tokens, nested by their brackets.

const REGEXP = /\/(?![/*])(?:[^/\\[\n]|\\.|\[(?:[^\]\\]|\\.)*\])+\/\w*/y;
/** The text of a template, up to its end or its next `${`. */
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*(`|\$\{)/y;
/** The tokens that an operand follows. */
const OPERATOR =
  /^([-+*/%=<>!~^&|?:,;]|=>|\.\.\.|return|typeof|instanceof|in|of|void|delete|throw|case|do|else|yield|await)$/;

/** A token, or a pair of brackets with the tokens between them. */
export type Item = string | Group;
export interface Group {
  opening: string;
  items: Item[];
  /** The offset after its closing bracket. */
  end: number;
}

export const isGroup = (item: Item | undefined, opening: string): item is Group =>
  typeof item === "object" && item.opening === opening;

export const isToken = (item: Item | undefined, pattern: RegExp): item is string =>
  typeof item === "string" && pattern.test(item);

/** Whether a slash after `items` starts a regular expression, and is no division. */
function expectsOperand(items: Item[]): boolean {
  const last = items.at(-1);
  // After a dot, a keyword is the name of a property.
  const isKeyword = (back: number): boolean => items.at(-back - 1) !== ".";
  if (isGroup(last, "(")) return isToken(items.at(-2), /^(if|while|for|with)$/) && isKeyword(2);
  return !last || isGroup(last, "{") || (isToken(last, OPERATOR) && (!/\w/.test(last) || isKeyword(1)));
}

function tokenize(source: string): Item[] {
  const open: Group[] = [{ opening: "", items: [], end: 0 }];
  let at = 0;
  // In order: comments, quoted text, a number with a point, a word, the longer marks that matter here, and any other.
  const anyToken =
    /\/\/.*|\/\*[^]*?\*\/|"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|\d[\d_]*\.\d*|[\p{IDC}$#]+|\.\.\.|=>|\+\+|--|\S/uy;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  }

  while (at < source.length) {
    const regExp = source[at] === "/" && expectsOperand(open.at(-1)!.items) && take(REGEXP);
    let token = (regExp || take(anyToken))?.[0];
    if (!token) at++;
    if (!token || /^\/[/*]/.test(token)) continue;
    if (/^[)\]}]$/.test(token) && open.length > 1) {
      const closed = open.pop()!;
      closed.end = at;
      if (closed.opening !== "${") continue;
      token = "`";
    }
    if (token === "`") token = take(TEMPLATE_TEXT)?.[1] ?? token;
    const item: Item = /^([([{]|\$\{)$/.test(token) ? { opening: token, items: [], end: 0 } : token;
    open.at(-1)!.items.push(item);
    if (typeof item !== "string") open.push(item);
  }
  return open[0]!.items;
}

/** A table asks about one class for each of its accessors in turn. */
let latest: [source: string, tokens: Item[]] | undefined;

export const tokensOf = (source: string): Item[] =>
  (latest = latest?.[0] === source ? latest : [source, tokenize(source)])[1];
