import { invalid } from "../../errors/spec-error";
import { intersection, shape, union, wordsOf } from "../tree/build";
import { copyOf } from "../tree/exchange";
import type { Field, Intersection, Node, Shape } from "../tree/node";
import { isPending } from "./reshape";

// What `exact(shape, { deep: true })` does to a tree. Both maps also take each result to itself, so a spec that
// comes round to its own closed form stays finite.

const closedNodes = /* @__PURE__ */ new WeakMap<Node, Node>();
const closedTargets = /* @__PURE__ */ new WeakMap<() => Node, () => Node>();

function once<T extends object>(known: WeakMap<T, T>, original: T, close: () => T): T {
  if (!known.has(original)) {
    const closed = close();
    known.set(original, closed).set(closed, closed);
  }
  return known.get(original)!;
}

const closeTarget = (resolve: () => Node): (() => Node) =>
  once(closedTargets, resolve, () => () => closeAll(resolve()));

/** Whether closing may change `node`. Under a negation it must not: more values would pass. */
function mayHoldShape(node: Node): boolean {
  switch (node.kind) {
    case "union":
      return node.branches.some(mayHoldShape);
    case "all":
      return node.parts.some(mayHoldShape);
    case "list":
      return mayHoldShape(node.item);
    case "tuple":
      return node.items.some(mayHoldShape) || (!!node.rest && mayHoldShape(node.rest));
    default:
      return node.kind === "shape" || node.kind === "ref";
  }
}

const isOpenShape = (node: Node): node is Shape => node.kind === "shape" && !node.others;

/** One shape that asks all that `shapes` do. */
function merge(shapes: Shape[]): Node {
  const fields = new Map<Field[0], Node[]>();
  for (const { fields: own, message } of shapes) {
    for (const [key, field] of own) {
      const worded = message && !field.message ? { ...field, message } : field;
      fields.set(key, [...(fields.get(key) ?? []), worded]);
    }
  }
  return shape([...fields].map(([key, parts]) => [key, intersection(parts)]));
}

const partsOf = (node: Node): Node[] => (node.kind === "all" ? node.parts.flatMap(partsOf) : [node]);

/** Shapes that are joined by `&` allow each other's keys, so they are closed as one. */
function closeTogether(node: Intersection): Node {
  if (node.parts.filter(mayHoldShape).length < 2) return intersection(node.parts.map(closeAll));
  const parts = partsOf(node);
  const holders = parts.filter(mayHoldShape);
  const choice = holders.find((part) => part.kind === "union");
  if (choice) {
    const choosing = (branch: Node): Node =>
      intersection(parts.map((part) => (part === choice ? branch : part)));
    return union(choice.branches.map((branch) => closeAll(choosing(branch))));
  }
  if (!holders.every(isOpenShape)) {
    invalid('exact() cannot tell which keys this "&" or allOf() allows. Write one shape, or use extend().');
  }
  const merged = closeAll(merge(holders));
  return intersection(
    parts.flatMap((part) => (part === holders[0] ? merged : mayHoldShape(part) ? [] : part)),
  );
}

function close(node: Node): Node {
  if (!mayHoldShape(node)) return node;
  const kept = { ...wordsOf(node), spread: node.spread };
  if (node.kind === "all") return { ...closeTogether(node), ...kept };
  const copy = copyOf(node, closeAll, closeTarget);
  // A JSON Schema files a recursive spec under its name, which the open one has.
  if (copy.kind === "ref") copy.definedAs = "";
  // So that what is wrong inside a recursive name is told now, and not at the first check.
  if (copy.kind === "ref" && !isPending(copy)) copy.resolve();
  return isOpenShape(copy) ? { ...shape(copy.fields, []), ...kept } : copy;
}

/** `node`, in which each shape without an index signature refuses the keys that it does not name. */
export const closeAll = (node: Node): Node => once(closedNodes, node, () => close(node));
