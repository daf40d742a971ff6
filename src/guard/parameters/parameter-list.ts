import type { AnyFunction } from "../../is";
import { sourceOf } from "../../is/native";
import { type Group, isGroup, isToken, type Item, tokensOf } from "./tokens";

// Reads the parameter list of a function or class from its source.

export interface ParameterList {
  /** The name of each parameter, a rest parameter too. One that is destructured has `""`. */
  names: string[];
  hasRest: boolean;
  /** What follows the list: the block of a function, or the `=>` of an arrow. */
  body: Item | undefined;
  /** No white space follows the list, as in minified code. */
  isCompact: boolean;
}

const mentions = (item: Item | undefined, word: string): boolean =>
  typeof item === "object" ? item.items.some((inner) => mentions(inner, word)) : item === word;

/** Whether the function reads `arguments`, as one does whose defaults or rest parameter were compiled down. */
export const readsArguments = ({ body }: ParameterList): boolean => mentions(body, "arguments");

/** The name that `tokens` bind, if it is a single word. A name with an escape in it is several. */
function boundName(tokens: Item[]): string {
  const at = tokens[0] === "..." ? 1 : 0;
  const name = tokens.at(at);
  return isToken(name, /^[\p{IDC}$]+$/u) && (tokens.at(at + 1) ?? "=") === "=" ? name : "";
}

function listOf(list: Item[], body: Item | undefined, isCompact: boolean): ParameterList {
  const parameters: Item[][] = [];
  list.forEach((item, at) => {
    if (at === 0 || list[at - 1] === ",") parameters.push([]);
    if (item !== ",") parameters.at(-1)!.push(item);
  });
  return {
    names: parameters.map(boundName),
    hasRest: parameters.at(-1)?.[0] === "...",
    body,
    isCompact,
  };
}

/** Where the constructor's list stands among the members of a class, or -1. */
const constructorAt = (members: Item[]): number =>
  members.findIndex(
    (item, at) =>
      isGroup(item, "(") &&
      isGroup(members[at + 1], "{") &&
      isToken(members[at - 1], /^["']?constructor["']?$/) &&
      // A static member, or a function or class in a field, may have that name too.
      !isToken(members[at - 2], /^(static|async|get|set|function|extends|[*.])$/),
  );

/** The parameters of a function, or of a class's constructor. A class that declares none gives nothing. */
export function parameterListOf(body: AnyFunction): ParameterList | undefined {
  const source = sourceOf(body);
  const listAt = (items: Item[], at: number): ParameterList => {
    const { items: list, end } = items[at] as Group;
    return listOf(list, items[at + 1], /\S/.test(source.charAt(end)));
  };
  const items = tokensOf(source);
  const last = items.at(-1);
  if (items[0] === "class" && !isGroup(items[1], "(") && isGroup(last, "{")) {
    const at = constructorAt(last.items);
    return at < 0 ? undefined : listAt(last.items, at);
  }
  const at = items.findIndex((item) => item === "=>" || isGroup(item, "("));
  if (isGroup(items[at], "(")) return listAt(items, at);
  // An arrow function with one bare parameter, which may follow `async`.
  const bare = items.slice(at > 1 && items[0] === "async" ? 1 : 0, at);
  return listOf(bare, undefined, !/^[^=]*\s=>/.test(source));
}
