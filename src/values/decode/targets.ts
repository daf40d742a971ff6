import { BIGINT, DATE, FUNCTION, OBJECT } from "../../spec/tree/categories";
import type { Node, Shape } from "../../spec/tree/node";

/** A kind of value that JSON holds as another: the first three as a string, a set as an array and a map as an object. */
export type Target = "date" | "url" | "bigint" | "set" | "map";

/** Generated modules, those of released versions too, know a date and a URL by two members each. */
function targetOfShape({ fields }: Shape): Target | undefined {
  if (fields.length !== 2) return;
  const has = (name: string, category: number): boolean =>
    fields.some(([key, { categories }]) => key === name && categories & category);
  if (has("getTime", FUNCTION) && has("toISOString", FUNCTION)) return "date";
  return has("href", ~0) && has("searchParams", FUNCTION | OBJECT) ? "url" : undefined;
}

/** The kind that `node` asks for by itself, and not through its branches or parts. */
export function targetOf(node: Node): Target | undefined {
  if (node.kind === "shape") return targetOfShape(node);
  if (node.kind === "list") return targetOf(node.container);
  if (node.kind !== "leaf" || node.values) return;
  if (node.categories === DATE) return "date";
  if (node.categories === BIGINT) return "bigint";
  const name = node.rule?.name === "instanceOf" ? node.rule.class?.toLowerCase() : node.rule?.name;
  return name === "date" || name === "url" || name === "set" || name === "map" ? name : undefined;
}
