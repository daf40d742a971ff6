import { cut, describe, invalid } from "../../core";
import type { Node } from "../../spec/tree/node";
import { ANYTHING, type JsonForm, NOTHING } from "../forms/model";
import type { Choices } from "../options";

/** Where a node stands in the spec that is being converted. */
export interface Context extends Choices {
  path: string;
  /** Under a negation, a form that takes too much would make the schema refuse good values. */
  isNegated: boolean;
  /** The form of a node that has the same value to judge. */
  convert: (node: Node, context: Context) => JsonForm;
}

export const inside = (context: Context, step: string): Context => ({
  ...context,
  path: context.path + step,
});

/** The form for a node that JSON Schema cannot say. The whole schema then takes more than its spec, and never less. */
export function unrepresentable(node: Node, context: Context, why = ""): JsonForm {
  if (context.unrepresentable === "any") return context.isNegated ? NOTHING : ANYTHING;
  return invalid(
    `JSON Schema cannot say that ${cut(context.path, 200)} must ${context.isNegated ? "not " : ""}be ${describe(node)}.${why} To let any value pass there, set { unrepresentable: "any" }.`,
  );
}

/** `form`, which takes all that `node` does and a little more. The manual lists these. */
export const approximate = (node: Node, context: Context, form: JsonForm): JsonForm =>
  context.isNegated ? unrepresentable(node, context) : form;
