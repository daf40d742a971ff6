import { FUNCTION, UNDEFINED } from "./categories";
import type { Node, Shape } from "./node";
import { invalid } from "../errors/spec-error";
import { literalText } from "../text/one-line";

function exactShapesIn(node: Node): Shape[] {
  if (node.kind === "all") return node.parts.flatMap(exactShapesIn);
  return node.kind === "shape" && node.others?.length === 0 ? [node] : [];
}

/**
 * Refuses an intersection in which one exact shape requires a key that another forbids.
 * An open shape is no proof of that, and nor is a method: a class can supply those, and `exact` sees only own keys.
 */
export function refuseConflicts(intersection: Node): void {
  const shapes = exactShapesIn(intersection);
  const required = shapes.flatMap(({ fields }) =>
    fields.filter(([, node]) => !(node.categories & (UNDEFINED | FUNCTION))),
  );
  for (const { fields } of shapes) {
    const allowed = new Map(fields);
    for (const [key] of required) {
      if (typeof key === "string" && !allowed.has(key)) {
        invalid(
          `No value fits: one exact shape requires ${literalText(key)}, and another refuses it. Put all the keys in one exact().`,
        );
      }
    }
  }
}
