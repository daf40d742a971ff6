import { isAny, isNever, isNull, isString, isUndefined } from "../../is";
import {
  ARRAY,
  categoryOf,
  EVERYTHING,
  NULL,
  NULLISH,
  NUMBER,
  OBJECT,
  OBJECTS,
  PRIMITIVES,
  PROMISE,
  UNDEFINED,
} from "./categories";
import { refuseConflicts } from "./conflicts";
import { mayPassUnread, mistakesForms } from "./unchecked";
import type {
  NodeBase,
  PromiseNode,
  Field,
  IndexSignature,
  Intersection,
  Leaf,
  Negation,
  Node,
  Ref,
  Shape,
  Test,
  Tuple,
  Union,
} from "./node";
import { AWAITS, CUSTOM_TEST, emptyCache, MISPLACED_PROMISE, RECURSIVE, UNSAFE_TO_PROBE } from "./node";
import { invalid } from "../../errors/spec-error";
import { series } from "../../errors/text/english";
import { literalText } from "../../errors/text/one-line";

/** Room for 100 levels of nesting, each with a union, an intersection and bounds. */
const MAX_HEIGHT = 512;
/** Parts that are shared over and over make a small definition stand for a huge tree. */
const MAX_SIZE = 1e6;

/** Completes a node with what follows from its children. */
export function make<N extends Node>(
  own: Omit<N, keyof NodeBase>,
  categories: number,
  children: Node[],
  flags = 0,
  expected = "",
): N {
  let height = 1;
  let size = 1;
  for (const child of children) {
    flags |= child.flags;
    height = Math.max(height, child.height + 1);
    size += child.size;
  }
  if (own.kind !== "union" && children.some((child) => child.flags & AWAITS)) flags |= MISPLACED_PROMISE;
  if (height > MAX_HEIGHT || size > MAX_SIZE) invalid("The spec is too large or too deep. Use lazy().");
  const common: NodeBase = {
    categories,
    flags,
    height,
    size,
    expected,
    label: "",
    description: "",
    defaultValue: undefined,
    message: undefined,
    definedAs: "",
    spread: false,
    cache: emptyCache(),
  };
  return Object.assign(common, own) as N;
}

type Words = Pick<NodeBase, "label" | "expected" | "description" | "defaultValue" | "message" | "definedAs">;

/** All that a node says and that no check reads, for a node that is built again in its place. */
export const wordsOf = ({ label, expected, description, defaultValue, message, definedAs }: Node): Words => ({
  label,
  expected,
  description,
  defaultValue,
  message,
  definedAs,
});

export const leaf = (test: Test, expected: string, categories: number, refines = false, flags = 0): Leaf =>
  make<Leaf>(
    {
      kind: "leaf",
      test,
      refines,
      values: undefined,
      valueDescriptions: undefined,
      range: undefined,
      rule: undefined,
      spelt: undefined,
      foreignIssues: undefined,
      standard: undefined,
    },
    categories,
    [],
    flags,
    expected,
  );

export const ANY = /* @__PURE__ */ leaf(isAny, "anything", EVERYTHING);
export const NEVER = /* @__PURE__ */ leaf(isNever, "never", 0);
export const UNDEFINED_LEAF = /* @__PURE__ */ leaf(isUndefined, "undefined", UNDEFINED);
export const NULL_LEAF = /* @__PURE__ */ leaf(isNull, "null", NULL);

/** A string cut out of a spec compares by content. As a property key it is interned, and compares by address. */
export const intern = (text: string): string => Object.keys({ [text]: 0 })[0]!;

export function literals(given: unknown[]): Leaf {
  const members = new Set(given.map((value) => (isString(value) ? intern(value) : value)));
  const values = [...members];
  const categories = values.reduce((mask: number, value) => mask | categoryOf(value), 0);
  return {
    ...leaf((value) => members.has(value), series(values, "or", literalText), categories, true),
    values,
  };
}

export const valuesOf = (node: Node): unknown[] | undefined =>
  node.kind === "leaf" ? node.values : undefined;

export const branchesOf = (node: Node): Node[] => (node.kind === "union" ? node.branches : [node]);

export const isOnlyNullish = (node: Node): boolean => (node.categories & ~NULLISH) === 0;

const dissolves = (node: Node): node is Union => node.kind === "union" && !node.expected && !node.message;

/** `node`, with `outer` before its own description. */
export const describedAs = (outer: string, node: Node): Node =>
  outer ? { ...node, description: `${outer}\n${node.description}`.trim() } : node;

/** Many literals become one lookup. */
function joinLiterals(sets: Leaf[]): Leaf {
  const described = sets.flatMap(({ values, description, valueDescriptions }) =>
    description || valueDescriptions
      ? values!.map(
          (value) => [value, `${description}\n${valueDescriptions?.get(value) ?? ""}`.trim()] as const,
        )
      : [],
  );
  const joined = literals(sets.flatMap(valuesOf));
  if (described.length) joined.valueDescriptions = new Map(described);
  return joined;
}

export function union(given: Node[]): Node {
  // A union inside this one leaves its description to the whole if only null or undefined is added, and else to its branches.
  const [first, second] = given.filter((node) => !isOnlyNullish(node));
  const whole = first && !second && dissolves(first) ? first.description : "";
  const dissolve = ({ branches, description }: Union): Node[] =>
    branches.map((branch) => (whole || isOnlyNullish(branch) ? branch : describedAs(description, branch)));
  return describedAs(
    whole,
    unionOfBranches([...new Set(given.flatMap((node) => (dissolves(node) ? dissolve(node) : node)))]),
  );
}

function unionOfBranches(flat: Node[]): Node {
  const isSet = (node: Node): node is Leaf => !!valuesOf(node) && !node.message;
  const sets = flat.filter(isSet);
  let branches = sets.length > 1 ? [joinLiterals(sets), ...flat.filter((node) => !isSet(node))] : flat;
  // A `where` test or a foreign schema must not be shown the null or undefined that another branch is there for.
  if (branches.some((node) => node.flags & (UNSAFE_TO_PROBE | CUSTOM_TEST))) {
    const opened = branches.flatMap((node) =>
      node.message && !isOnlyNullish(node) ? branchesOf(node) : node,
    );
    branches = [...opened.filter(isOnlyNullish), ...branches.filter((node) => !isOnlyNullish(node))];
  }
  const categories = branches.reduce((mask, node) => mask | node.categories, 0);
  return branches.length > 1
    ? make<Union>({ kind: "union", branches }, categories, branches)
    : (branches[0] ?? NEVER);
}

// A run of "?" after a wide union must not build it again each time.
export const optional = (node: Node): Node =>
  branchesOf(node).includes(UNDEFINED_LEAF) ? node : union([node, UNDEFINED_LEAF]);

/** For a shape that refuses a promise with none of its keys, one that does not. Any other node stays as it is. */
export function openToPromises(node: Node): Node {
  if (node.kind !== "shape" || node.categories & PROMISE) return node;
  return { ...node, categories: node.categories | PROMISE, cache: emptyCache() };
}

/** Whether `node` asks for a kind of object, as `Map`, `object` and `{ get: function }` do, and `{}` does not. */
function namesKind(node: Node): boolean {
  if (node.kind === "shape") return node.fields.length > 0 && !node.isWary;
  if (node.kind === "all") return node.parts.some(namesKind);
  if (node.kind === "union") return node.branches.some(namesKind);
  return (node.categories & (OBJECT | NUMBER)) === OBJECT;
}

function openToContainers(node: Node): Node {
  const cache = emptyCache();
  if (node.kind === "all") return { ...node, cache, parts: node.parts.map(openToContainers) };
  if (node.kind === "union") return { ...node, cache, branches: node.branches.map(openToContainers) };
  return node.kind === "shape" && node.isWary ? { ...node, cache, isWary: false } : node;
}

export function intersection(given: Node[]): Node {
  if (given.length < 2) return given[0]!;
  // In `promise & { cancel?: function }`, or beside a class or a required key, a promise comes on purpose.
  const isPromiseMeant = given.some(({ categories }) => categories & PROMISE && !(categories & PRIMITIVES));
  let parts = isPromiseMeant ? given.map(openToPromises) : given;
  // So does a container in `Map & { name?: string }`.
  if (given.some(namesKind)) parts = parts.map(openToContainers);
  const categories = parts.reduce((mask, node) => mask & node.categories, EVERYTHING);
  const node = make<Intersection>({ kind: "all", parts }, categories, parts);
  refuseConflicts(node);
  return node;
}

/** The intersection of words side by side. Unlike with `&`, one that is sure to be empty is a forgotten `|`. */
export function phrase(parts: Node[]): Node {
  // Among objects a category is only a hint.
  const widened = parts.map(({ categories }) => (categories & OBJECTS ? categories | OBJECTS : categories));
  const common = widened.reduce((mask, categories) => mask & categories, EVERYTHING);
  if (!common) invalid('No value fits all these words. For one or the other, put "|" between them.');
  return intersection(parts);
}

export const negation = (inner: Node): Node => make<Negation>({ kind: "not", inner }, EVERYTHING, [inner]);

export const promiseNode = (inner: Node): Node =>
  make<PromiseNode>({ kind: "promise", inner }, PROMISE, [inner], AWAITS, "a promise");

export const ref = (resolve: () => Node, flags = 0): Ref =>
  make<Ref>({ kind: "ref", resolve }, EVERYTHING, [], RECURSIVE | flags);

export const restNotLast = (): never => invalid("A rest spec must come last.");

/** A tuple of `params`, of which the last may be a spread. `rest` stands in where there is no spread. */
export function tuple(params: Node[], rest?: Node): Tuple {
  const items = [...params];
  if (items.at(-1)?.spread) rest = items.pop();
  if (items.some((item) => item.spread)) restNotLast();
  return make<Tuple>({ kind: "tuple", items, rest }, ARRAY, params);
}

export function spread(node: Node): Node {
  if (!(node.categories & ARRAY)) invalid('A rest spec describes an array, as in "...string[]".');
  return { ...node, spread: true };
}

export function shape(fields: Field[], others?: IndexSignature[]): Shape {
  const isBlind = mayPassUnread({ fields, others });
  // A map has `toString` too, though no shape reads it from Object.prototype.
  const isWary = (isBlind && !fields.some(([key]) => key in {})) || mistakesForms({ fields, others });
  const own = {
    kind: "shape" as const,
    fields,
    others,
    isWary,
  };
  return make<Shape>(own, OBJECTS & ~(isBlind ? ARRAY | PROMISE : ARRAY), [
    ...fields.map((field) => field[1]),
    ...(others?.flat() ?? []),
  ]);
}
