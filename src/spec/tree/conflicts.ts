import { FUNCTION, NULL, UNDEFINED } from "./categories";
import type { Node, Shape } from "./node";
import { invalid } from "../../errors/spec-error";
import { literalText } from "../../errors/text/one-line";

/** The shapes that a value of `node` has to fit. */
function shapesOf(node: Node): Shape[] {
  if (node.kind === "all") return node.parts.flatMap(shapesOf);
  return node.kind === "shape" ? [node] : [];
}

/**
 * Refuses an intersection in which one shape requires a key that a closed one forbids.
 * A method is no proof of that: a class supplies those, and `exact` sees only own keys.
 */
export function refuseConflicts(intersection: Node): void {
  const shapes = shapesOf(intersection);
  for (const { fields, others } of shapes) {
    if (!others || others.some(([, value]) => value.categories)) continue;
    const allowed = new Map(fields);
    for (const [key, { categories }] of shapes.flatMap((each) => each.fields)) {
      const isRequired = !(categories & UNDEFINED) && (categories & ~NULL) !== FUNCTION;
      if (isRequired && typeof key === "string" && !allowed.has(key)) {
        invalid(
          `One shape requires ${literalText(key)}, and an exact one refuses it. Put all the keys in one exact().`,
        );
      }
    }
  }
}
