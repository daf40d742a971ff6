import { isOnlyNullish } from "../../core";
import type { Node } from "../../spec/tree/node";
import { isOnlyNull } from "../forms/combine";
import { described, type JsonForm } from "../forms/model";
import { type Context, unrepresentable } from "./context";

/** The description of `node`, or of what it makes optional or nullable. */
function descriptionOf(node: Node): string {
  if (node.description) return node.description;
  if (node.kind === "all") return descriptionOf(node.parts[0]!);
  const [first, second] = node.kind === "union" ? node.branches.filter((each) => !isOnlyNullish(each)) : [];
  return first && !second ? descriptionOf(first) : "";
}

/**
 * The form of a whole value, a key or an item. A union drops the branches that JSON cannot hold. But where that leaves
 * nothing, or only null, as of `Date?`, a schema that refuses every date would pass for a description of it.
 */
export function partForm(node: Node, context: Context): JsonForm {
  const form = context.convert(node, context);
  const isLost = form.hasDropped && isOnlyNull(form);
  return isLost && !context.isNegated ? described(descriptionOf(node), unrepresentable(node, context)) : form;
}
