import type { Node, Ref } from "./node";
import { invalid } from "../../errors/spec-error";

/** Refuses a ref that comes back to itself on the same value: it would accept everything. */
export function requireProgress(ref: Ref, target: Node): void {
  const waiting = new Set([target]);
  for (const node of waiting) {
    let next: Node[] = [];
    if (node.kind === "union") next = node.branches;
    else if (node.kind === "all") next = node.parts;
    else if (node.kind === "not") next = [node.inner];
    else if (node.kind === "ref") {
      if (node.resolve === ref.resolve) endless();
      next = [node.resolve()];
    }
    for (const child of next) waiting.add(child);
  }
}

export const endless = (): never =>
  invalid(
    "A spec may refer to itself only inside an array, a tuple, a collection or a shape. In its own definition, a name means the new type.",
  );
