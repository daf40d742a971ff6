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

/** The members of a class, or nothing for any other function. */
function membersIn(items: Item[]): Item[] | undefined {
  const last = items.at(-1);
  return items[0] === "class" && !isGroup(items[1], "(") && isGroup(last, "{") ? last.items : undefined;
}

/** Where the list of the method `name` stands among `members`, or -1. */
const methodAt = (members: Item[], name: string, isStatic = false): number =>
  members.findIndex((item, at) => {
    if (!isGroup(item, "(") || !isGroup(members[at + 1], "{")) return false;
    if (![name, `"${name}"`, `'${name}'`].includes(members[at - 1] as string)) return false;
    let before = at - 2;
    while (isToken(members[before], /^(async|\*)$/)) before--;
    // An accessor, or a function or class in a field, may have that name too.
    return (
      (members[before] === "static") === isStatic &&
      !isToken(members[before], /^([gs]et|function|extends|\.)$/)
    );
  });

/** Whether the source of a class declares a method of that name. */
export const declaresMethod = (made: AnyFunction, name: string, isStatic: boolean): boolean =>
  methodAt(membersIn(tokensOf(sourceOf(made))) ?? [], name, isStatic) >= 0;

/** The parameters of a function, or of a class's constructor. A class that declares none gives nothing. */
export function parameterListOf(body: AnyFunction): ParameterList | undefined {
  const source = sourceOf(body);
  const listAt = (items: Item[], at: number): ParameterList => {
    const { items: list, end } = items[at] as Group;
    return listOf(list, items[at + 1], /[^\s/]/.test(source.charAt(end)));
  };
  const items = tokensOf(source);
  const members = membersIn(items);
  if (members) {
    const at = methodAt(members, "constructor");
    return at < 0 ? undefined : listAt(members, at);
  }
  const at = items.findIndex((item) => item === "=>" || isGroup(item, "("));
  if (isGroup(items[at], "(")) return listAt(items, at);
  // An arrow function with one bare parameter, which may follow `async`.
  const bare = items.slice(at > 1 && items[0] === "async" ? 1 : 0, at);
  return listOf(bare, undefined, /^(async )?[^\s/]+=>/.test(source));
}
