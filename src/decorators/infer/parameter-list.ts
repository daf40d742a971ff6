import type { AnyFunction } from "../../is";

// Reads the parameter list of a function or class from its source.

// In order: comments, quoted text, a regular expression where an operand may start, a word, and any other mark.
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|(?<=(?:[(,=:[!&|?{;>]|\breturn)\s*)\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\]|\\.)*\])+\/|[\p{IDC}$#]+|\.\.\.|=>|\S/uy;
/** The text of a template, up to its end or its next `${`. */
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*(`|\$\{)/y;

/** A token, or a pair of brackets with the tokens between them. */
type Item = string | Group;
interface Group {
  opening: string;
  items: Item[];
}

function groupsOf(source: string): Item[] {
  const open: Group[] = [{ opening: "", items: [] }];
  for (let at = 0; at < source.length;) {
    TOKEN.lastIndex = at;
    let token = TOKEN.exec(source)?.[0];
    at += token?.length ?? 1;
    if (!token || /^\/[/*]/.test(token)) continue;
    if (/^[)\]}]$/.test(token) && open.length > 1) {
      if (open.pop()!.opening !== "${") continue;
      token = "`";
    }
    if (token === "`") {
      TEMPLATE_TEXT.lastIndex = at;
      const [text = "", end = "`"] = TEMPLATE_TEXT.exec(source) ?? [];
      at += text.length;
      token = end;
    }
    const item: Item = /^([([{]|\$\{)$/.test(token) ? { opening: token, items: [] } : token;
    open.at(-1)!.items.push(item);
    if (typeof item !== "string") open.push(item);
  }
  return open[0]!.items;
}

const isGroup = (item: Item | undefined, opening: string): item is Group =>
  typeof item === "object" && item.opening === opening;

const mentions = (item: Item | undefined, word: string): boolean =>
  typeof item === "object" ? item.items.some((inner) => mentions(inner, word)) : item === word;

export interface ParameterList {
  count: number;
  hasRest: boolean;
  /** The function reads `arguments`, as one does whose defaults or rest parameter were compiled down. */
  readsArguments: boolean;
}

function listAt(items: Item[], at: number): ParameterList {
  const list = (items[at] as Group).items;
  const starts = list.filter((_, index) => index === 0 || list[index - 1] === ",");
  return {
    count: starts.length,
    hasRest: starts.at(-1) === "...",
    readsArguments: mentions(items[at + 1], "arguments"),
  };
}

/** The parameters of a function, or of a class's constructor. A class that declares none gives nothing. */
export function parameterListOf(body: AnyFunction): ParameterList | undefined {
  const items = groupsOf(Function.prototype.toString.call(body));
  const last = items.at(-1);
  if (items[0] === "class" && !isGroup(items[1], "(") && isGroup(last, "{")) {
    const members = last.items;
    const name = members.findIndex(
      (item, at) =>
        typeof item === "string" &&
        /^["']?constructor["']?$/.test(item) &&
        members[at - 1] !== "static" &&
        isGroup(members[at + 1], "(") &&
        isGroup(members[at + 2], "{"),
    );
    return name < 0 ? undefined : listAt(members, name + 1);
  }
  const at = items.findIndex((item) => item === "=>" || isGroup(item, "("));
  return isGroup(items[at], "(") ? listAt(items, at) : { count: 1, hasRest: false, readsArguments: false };
}
