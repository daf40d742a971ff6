import { acceptsAll, ignoresItems, ignoresRest, must } from "../../core";
import { UNDEFINED } from "../../spec/tree/categories";
import type { List, Node, Tuple } from "../../spec/tree/node";
import type { Body } from "./body";

function mapEntries(body: Body, { items }: Tuple, value: string): string {
  const { unit, demands } = body.module;
  const [keySpec, valueSpec] = items as [Node, Node];
  const [at, key] = [body.variable("at", "at"), body.detached("key", value)];
  const position = `${unit.helper("keyOrPosition")}(${key},${at})`;
  const item = acceptsAll(valueSpec)
    ? ""
    : body.variable("item", "item", body.placeIn(value, position, undefined));
  const refusal = (): string =>
    `return ${unit.helper("unexpected")}(${demands.ofKey(keySpec)},${key},${body.pathOf(value, position)})`;
  const checks =
    (acceptsAll(keySpec) ? "" : must(body.passes(keySpec, key), refusal())) +
    (item && body.check(valueSpec, item));
  return `let ${at}=0;for(const[${item ? `${key},${item}` : key}] of ${unit.helper("entriesOfMap")}(${value})){${checks}${at}++;}`;
}

function listItems(body: Body, { name, item }: List, value: string): string {
  const { unit } = body.module;
  if (name === "map") return mapEntries(body, item as Tuple, value);
  // A spec that refuses holes stops by itself in a huge sparse array.
  const { categories } = item.kind === "ref" ? item.resolve() : item;
  if (name === "array" && !(categories & UNDEFINED)) return body.writer.each(item, value, 0, "");
  const at = body.variable("at", "at");
  if (name === "array")
    return `for(const ${at} of ${unit.helper("indexesOf")}(${value})){${body.held(item, `${value}[${at}]`, "item", body.placeIn(value, at, value))}}`;
  const holder = name === "set" ? undefined : body.variable("list", "list");
  const part = body.variable("item", "item", body.placeIn(value, at, holder));
  const checks = body.check(item, part);
  if (name === "set")
    return `let ${at}=0;for(const ${part} of ${unit.helper("itemsOfSet")}(${value})){${checks}${at}++;}`;
  return `for(const[${part},${at},${holder}] of ${unit.helper(name === "iterable" ? "itemsOfIterable" : "itemsByIndex")}(${value})){${checks}}`;
}

/** Without `fail`, the value is known to be such a list. */
export function listChecks(body: Body, list: List, value: string, fail: string): string {
  const isList = (): string =>
    list.name === "array" ? `Array.isArray(${value})` : body.conditions.of(list.container, value);
  return (fail && must(isList(), fail)) + (ignoresItems(list) ? "" : listItems(body, list, value));
}

/** The check of `rest`, which holds the items of `value` from `count` on. */
export function restChecks(body: Body, node: Node, rest: string, value: string, count: number): string {
  const shift = (found: string): string => `${body.module.unit.helper("shifted")}(${found},${count})`;
  return body.passOn(body.verdict(node, rest), value, shift);
}

export function tupleChecks(body: Body, { items, rest }: Tuple, value: string, fail: string): string {
  const { unit, demands } = body.module;
  const count = items.length;
  const fixed = items.map((item, at) =>
    body.held(
      item,
      `${value}.length>${at}?${value}[${at}]:void 0`,
      "item",
      body.placeIn(value, `${at}`, value),
    ),
  );
  let more = "";
  if (!rest) {
    const demand = demands.worded("absent", { name: "absent" });
    more = `if(${value}.length>${count})return ${unit.helper("unexpected")}(${demand},${value}[${count}],${body.pathOf(value, `${count}`)});`;
  } else if (!ignoresRest(rest)) {
    const others = body.detached("rest", value);
    more = `const ${others}=${unit.helper("tail")}(${value},${count});${restChecks(body, rest, others, value, count)}`;
  }
  return must(`Array.isArray(${value})`, fail) + fixed.join("") + more;
}
