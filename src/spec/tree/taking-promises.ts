import { intersection, openToPromises, ref, union, wordsOf } from "./build";
import { OBJECT, PROMISE } from "./categories";
import type { Node } from "./node";

/**
 * `node`, with the shapes at its top taking a promise that has none of their keys. Shapes further down stay as
 * they are. It is for a return spec, where a promise is no forgotten `await`.
 */
export function takingPromises(node: Node): Node {
  const { categories } = node;
  const words = wordsOf(node);
  if (node.kind === "union") return { ...union(node.branches.map(takingPromises)), ...words };
  if (node.kind === "all") return { ...intersection(node.parts.map(takingPromises)), ...words };
  if (node.kind !== "ref" || !(categories & OBJECT)) return openToPromises(node);
  let target: Node | undefined;
  const self = ref(() => (target ??= takingPromises(node.resolve())), node.flags);
  return { ...self, ...words, categories: categories | PROMISE };
}
