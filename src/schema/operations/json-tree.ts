import {
  ANY,
  arrayOf,
  builtins,
  describe,
  invalid,
  isOnlyNullish,
  mayBeAbsent,
  NEVER,
  shape,
  targetOf,
  wordsOf,
} from "../../core";
import { isBigInt, isString } from "../../is";
import { STRING } from "../../spec/tree/categories";
import {
  emptyCache,
  type Field,
  type IndexSignature,
  type Intersection,
  type Leaf,
  type List,
  type Node,
  type Ref,
  type Shape,
  type Tuple,
} from "../../spec/tree/node";
import { lenientFormOf, MAX_NESTED_REFS } from "../convert/convert";
import { givenForms } from "../convert/leaves";
import { APPROXIMATE_NAMES, DAY, ZONED_TIME } from "../convert/string-names";
import { either, isOnlyNull } from "../forms/combine";
import {
  ANYTHING,
  described,
  formOf,
  isNothing,
  type JsonForm,
  ofTypes,
  ofValues,
  takesEvery,
} from "../forms/model";

// The tree of what `decode` takes from JSON for a spec. It is only ever converted to a schema, and never checked.

/** What JSON holds as a string, if `node` asks for that. */
function spellingOf(node: Node): JsonForm | undefined {
  const target = targetOf(node);
  if (target === "date")
    return formOf({ type: "string", format: "date-time", pattern: `^${DAY}(?:${ZONED_TIME})?$` });
  if (target === "bigint") return formOf({ type: "string", pattern: "^[+-]?[0-9]+$" });
  return target === "url" ? APPROXIMATE_NAMES.urlstring : undefined;
}

/** A leaf that has the words of `node`, and `form` for its schema. */
function leafWith(form: JsonForm, node: Node): Leaf {
  const words = { ...wordsOf(node), expected: describe(node) };
  const leaf = { ...ANY, ...words, test: isString, categories: STRING, refines: true, cache: emptyCache() };
  givenForms.set(leaf.cache, form);
  return leaf;
}

/** Words can say what the schema does not. */
const told = (form: JsonForm, node: Node): Leaf =>
  leafWith(described(`Must be ${describe(node)}.`, form), node);

/** For a node whose parts `decode` leaves alone. */
function unconverted(node: Node): Node | undefined {
  if (isOnlyNullish(node)) return node;
  const form = lenientFormOf(node);
  const isLeaf = node.kind === "leaf";
  const bigints = (isLeaf && node.values?.filter(isBigInt)) || [];
  if (bigints.length) {
    const listed = leafWith(either([form, ofValues(bigints.map(String))]), node);
    return { ...listed, test: (node as Leaf).test };
  }
  if (isNothing(form) || (form.hasDropped && isOnlyNull(form))) return;
  if (!isLeaf || !takesEvery(form)) return node;
  if (node.rule?.name === "pattern") return told(ofTypes("string"), node);
  return node.rule?.description ? told(ANYTHING, node) : node;
}

/** Gives the tree for a spec, or `undefined` if JSON can hold none of its values but null. */
export function createJsonTrees(): (node: Node) => Node | undefined {
  const refs = new Map<Ref["resolve"], { resolve: () => Node; isLost: boolean }>();
  let nested = 0;

  function ofRef(ref: Ref): Node | undefined {
    let known = refs.get(ref.resolve);
    if (!known) {
      if (++nested > MAX_NESTED_REFS)
        invalid("This spec never comes back to itself. Keep each lazy() in a constant.");
      refs.set(ref.resolve, (known = { resolve: () => target ?? NEVER, isLost: false }));
      const target = treeOf(ref.resolve());
      known.isLost = !target;
      nested--;
    }
    return known.isLost ? undefined : { ...ref, resolve: known.resolve };
  }

  function ofShape(node: Shape): Node | undefined {
    const fields: Field[] = [];
    for (const [key, field] of node.fields) {
      const tree = isString(key) && treeOf(field);
      if (tree) fields.push([key, tree]);
      else if (!mayBeAbsent(field)) return;
    }
    const others = node.others?.map(([key, value]): IndexSignature => [key, treeOf(value) ?? NEVER]);
    const isLost = !node.fields.length && others?.length && others.every(([, value]) => value === NEVER);
    return isLost ? undefined : { ...node, fields, others };
  }

  function ofList(node: List): Node | undefined {
    if (node.name === "map") {
      const [key, value] = (node.item as Tuple).items as [Node, Node];
      const tree = key.categories & STRING ? ofShape(shape([], [[key, value]])) : undefined;
      return tree && { ...tree, ...wordsOf(node) };
    }
    const item = treeOf(node.item);
    return item && { ...arrayOf(item), ...wordsOf(node) };
  }

  function ofIntersection(node: Intersection): Node | undefined {
    // The other parts are about the date or the bigint, and not about its string.
    const spelling = node.parts.map(spellingOf).find(Boolean);
    if (spelling) return told(spelling, node);
    const parts = node.parts.map(treeOf);
    return parts.every((part) => !!part) ? { ...node, parts } : undefined;
  }

  function treeOf(node: Node): Node | undefined {
    const spelling = spellingOf(node);
    if (spelling) {
      const isPlain = node.kind !== "leaf" || !["future", "past"].includes(node.rule?.name ?? "");
      return isPlain ? leafWith(spelling, node) : told(spelling, node);
    }
    switch (node.kind) {
      case "union": {
        const branches = node.branches.flatMap((branch) => treeOf(branch) ?? []);
        return branches.every(isOnlyNullish) && !isOnlyNullish(node) ? undefined : { ...node, branches };
      }
      case "all":
        return ofIntersection(node);
      case "list":
        return ofList(node);
      case "tuple": {
        const [items, rest] = [node.items.map(treeOf), node.rest && treeOf(node.rest)];
        return items.every((item) => !!item) ? { ...node, items, rest } : undefined;
      }
      case "shape":
        return ofShape(node);
      case "ref":
        return ofRef(node);
      default: {
        const target = targetOf(node);
        if (!target) return unconverted(node);
        return { ...builtins.get(target === "set" ? "array" : "plain")!, ...wordsOf(node) };
      }
    }
  }

  return treeOf;
}
