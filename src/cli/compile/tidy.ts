// The writer's code has no spaces, since at run time nobody reads it. This lays it out for a person.

/** In order: a mark for a user's text, a word or the use of a demand, a string of the writer's own, and the operators. */
const TOKEN = /@\d+|yield\*|void 0|\u007f?[\p{IDC}$]+|"[^"]*"|\.\.\.|[!=]==|=>|[<>]=|&&|\|\||\+\+|\S/gu;
const KEYWORD = /^(if|for|return|const|let|of|in|typeof|else|yield\*?)$/;
const WIDTH = 110;
const INDENT = "  ";

type Item = string | Group;
interface Group {
  open: string;
  items: Item[];
}

const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

function parse(code: string): Item[] {
  const open: Group[] = [{ open: "", items: [] }];
  for (const [token] of code.matchAll(TOKEN)) {
    if (/^[)\]}]$/.test(token)) {
      open.pop();
      continue;
    }
    const item = /^[([{]$/.test(token) ? { open: token, items: [] } : token;
    open.at(-1)!.items.push(item === "void 0" ? "undefined" : item);
    if (typeof item !== "string") open.push(item);
  }
  return open[0]!.items;
}

const isGroup = (item: Item | undefined, open: string): item is Group =>
  typeof item === "object" && item.open === open;

const isOperator = (item: Item): boolean =>
  typeof item === "string" && /^([!=]==|[<>]=?|&&|\|\||\?|in|yield\*?)$/.test(item);

/** `!(items)`, in its plainest form. */
function negated(items: Item[]): Item[] {
  const operators = items.filter(isOperator);
  if (!operators.length) return items[0] === "!" ? items.slice(1) : ["!", ...items];
  const isEqualities =
    operators.every((operator, at) => operator === (at % 2 ? "||" : "===")) && operators.length % 2;
  if (!isEqualities) return ["!", { open: "(", items }];
  const swapped = items.map((item) => (item === "===" ? "!==" : item === "||" ? "&&" : item));
  return swapped;
}

/** Only a whole condition is turned round, so no operator beside it can bind otherwise. */
function simplified(items: Item[]): Item[] {
  const [first, second, third] = items;
  if (first !== "!" || !isGroup(second, "(") || third) return items;
  const plain = negated(simplified(second.items));
  return plain.length === 1 && isGroup(plain[0], "(") ? plain[0].items : plain;
}

export function tidy(code: string, textAt: (mark: string) => string, indent = ""): string[] {
  function expression(items: Item[]): string {
    let text = "";
    for (const [at, item] of items.entries()) {
      const before = items[at - 1];
      const isName =
        typeof before === "object" || (/^[@\p{IDC}$]/u.test(before ?? "") && !KEYWORD.test(before!));
      const isTight =
        !at ||
        (typeof before === "string" && /^(!|\.|\.\.\.)$/.test(before)) ||
        (typeof item === "string" ? /^([,;.]|\+\+)$/.test(item) : isName && items[at - 2] !== "if");
      const inner = typeof item === "string" ? [] : before === "if" ? simplified(item.items) : item.items;
      const own =
        typeof item === "string"
          ? item.startsWith("@")
            ? textAt(item)
            : item
          : item.open + expression(inner) + CLOSING[item.open]!;
      text += (isTight ? "" : " ") + own;
    }
    return text;
  }

  /** `items` between `start` and `end`, on lines that break at an operator. */
  function filled(start: string, items: Item[], end: string, margin: string): string[] {
    const breaks = [...items.keys()].filter(
      (at) => items[at - 1] === "||" || items[at - 1] === "&&" || items[at] === "?",
    );
    const lines = [start];
    for (const [at, from] of [0, ...breaks].entries()) {
      const part = expression(items.slice(from, breaks[at]));
      if (at && lines.at(-1)!.length + part.length >= WIDTH) lines.push(margin + part);
      else lines.push(lines.pop()! + (at ? " " : "") + part);
    }
    return [...lines.slice(0, -1), lines.at(-1)! + end];
  }

  function statement(items: Item[], margin: string): string[] {
    const line = `${margin}${expression(items)};`;
    if (line.length <= WIDTH) return [line];
    const [first, condition] = items;
    if (first !== "if" || !isGroup(condition, "(")) return filled(margin, items, ";", margin + INDENT);
    return [
      ...filled(`${margin}if (`, simplified(condition.items), ")", margin + INDENT + INDENT),
      ...statement(items.slice(2), margin + INDENT),
    ];
  }

  function block(items: Item[], margin: string): string[] {
    const lines: string[] = [];
    let head: Item[] = [];
    for (const item of items) {
      if (isGroup(item, "{")) {
        lines.push(`${margin}${expression(head)} {`, ...block(item.items, margin + INDENT), `${margin}}`);
        head = [];
      } else if (item !== ";") {
        head.push(item);
      } else {
        lines.push(...statement(head, margin));
        head = [];
      }
    }
    return lines;
  }

  return block(parse(code), indent);
}
