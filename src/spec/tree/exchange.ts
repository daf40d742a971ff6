import type { SharedTree } from "../../interop/record";
import { emptyCache, type Node } from "./node";

// Trees pass between copies of argward inside names, combinators and waiting parameters. A node caches the tests
// that an engine has made of it, and one copy must never run another's. So a tree is copied at the border.
// The fields of `Node` are thereby a format that released versions read: add to it, but keep what is there.

type Translate = (node: Node) => Node;

/** What a node of version 0.1 lacks. */
const LATER_FIELDS = {
  description: "",
  defaultValue: undefined,
  message: undefined,
  definedAs: "",
  rule: undefined,
  spelt: undefined,
  valueDescriptions: undefined,
  standard: undefined,
  isWary: false,
};

/** `node` with an empty cache, over children that `translate` gives. */
export function copyOf(
  node: Node,
  translate: Translate,
  resolverFor: (resolve: () => Node) => () => Node,
): Node {
  const copy: Node = { ...LATER_FIELDS, ...node, cache: emptyCache() };
  switch (copy.kind) {
    case "leaf":
      copy.spelt &&= translate(copy.spelt);
      break;
    case "union":
      copy.branches = copy.branches.map(translate);
      break;
    case "all":
      copy.parts = copy.parts.map(translate);
      break;
    case "not":
    case "promise":
      copy.inner = translate(copy.inner);
      break;
    case "list":
      copy.item = translate(copy.item);
      break;
    case "tuple":
      copy.items = copy.items.map(translate);
      copy.rest &&= translate(copy.rest);
      break;
    case "shape":
      copy.fields = copy.fields.map(([key, field]) => [key, translate(field)]);
      copy.others &&= copy.others.map(([key, value]) => [translate(key), translate(value)]);
      break;
    case "ref":
      copy.resolve = resolverFor(copy.resolve);
  }
  return copy;
}

/** One direction across the border. What comes back is the original again, so a recursive spec still meets itself. */
function crossing(there: WeakMap<object, object>, back: WeakMap<object, object>): Translate {
  function once<T extends object>(original: T, makeCopy: () => T): T {
    if (!there.has(original)) {
      const copy = makeCopy();
      there.set(original, copy);
      back.set(copy, original);
    }
    return there.get(original) as T;
  }
  const resolverFor = (resolve: () => Node): (() => Node) => once(resolve, () => () => translate(resolve()));
  const translate: Translate = (node) => once(node, () => copyOf(node, translate, resolverFor));
  return translate;
}

const ours = new WeakMap<object, object>();
const theirs = new WeakMap<object, object>();
const inward = /* @__PURE__ */ crossing(ours, theirs);
const outward = /* @__PURE__ */ crossing(theirs, ours);

/** A tree of another copy, as ours. */
export const importTree = (tree: SharedTree): Node => inward(tree as unknown as Node);

/** A tree of ours, as one that any copy may have. */
export const exportTree = (node: Node): SharedTree => outward(node) as unknown as SharedTree;
