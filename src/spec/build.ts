import { isAny, isNever, isNull, isString, isUndefined } from "../is";
import {
  ARRAY,
  categoryOf,
  EVERYTHING,
  NULL,
  NULLISH,
  OBJECTS,
  PRIMITIVES,
  PROMISE,
  UNDEFINED,
} from "./categories";
import { refuseConflicts } from "./conflicts";
import { mayPassUnread } from "./idle";
import type {
  Common,
  Eventual,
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
import { AWAITS, CUSTOM, MISPLACED_PROMISE, RECURSIVE, UNTRIABLE } from "./node";
import { invalid } from "./spec-error";
import { literalText } from "./text";

/** Room for 100 levels of nesting, each with a union, an intersection and bounds. */
const MAX_HEIGHT = 512;
/** Parts that are shared over and over make a small definition stand for a huge tree. */
const MAX_SIZE = 1e6;

/** Completes a node with what follows from its children. */
export function make<N extends Node>(
  own: Omit<N, keyof Common>,
  categories: number,
  children: Node[],
  flags = 0,
  expected = "",
): N {
  let height = 0;
  let size = 1;
  for (const child of children) {
    flags |= child.flags & AWAITS && own.kind !== "union" ? child.flags | MISPLACED_PROMISE : child.flags;
    height = Math.max(height, child.height);
    size += child.size;
  }
  if (++height > MAX_HEIGHT || size > MAX_SIZE) invalid("The spec is too large or too deep. Use lazy().");
  const common: Common = {
    categories,
    flags,
    height,
    size,
    expected,
    label: "",
    spread: false,
    cache: { closure: undefined, generated: undefined, uses: 0 },
  };
  return Object.assign(common, own) as N;
}

export const leaf = (test: Test, expected: string, categories: number, refines = false, flags = 0): Leaf =>
  make<Leaf>(
    { kind: "leaf", test, refines, values: undefined, range: undefined, foreignIssues: undefined },
    categories,
    [],
    flags,
    expected,
  );

export const ANY = leaf(isAny, "anything", EVERYTHING);
export const NEVER = leaf(isNever, "never", 0);
export const UNDEFINED_LEAF = leaf(isUndefined, "undefined", UNDEFINED);
export const NULL_LEAF = leaf(isNull, "null", NULL);

/** A string cut out of a spec compares by content. As a property key it is interned, and compares by address. */
export const intern = (text: string): string => Object.keys({ [text]: 0 })[0]!;

export function literals(given: unknown[]): Leaf {
  const members = new Set(given.map((value) => (isString(value) ? intern(value) : value)));
  const values = [...members];
  const categories = values.reduce((mask: number, value) => mask | categoryOf(value), 0);
  const shown = values.slice(0, 12).map(literalText);
  if (values.length > 12) shown.push(`${values.length - 12} more`);
  return { ...leaf((value) => members.has(value), shown.join(" or "), categories, true), values };
}

export const valuesOf = (node: Node): unknown[] | undefined =>
  node.kind === "leaf" ? node.values : undefined;

export const branchesOf = (node: Node): Node[] => (node.kind === "union" ? node.branches : [node]);

export function union(given: Node[]): Node {
  const flat = [...new Set(given.flatMap((node) => (node.expected ? node : branchesOf(node))))];
  const sets = flat.filter(valuesOf);
  // Many literals become one lookup.
  const branches =
    sets.length > 1 ? [literals(sets.flatMap(valuesOf)), ...flat.filter((node) => !valuesOf(node))] : flat;
  // A `where` test or a foreign schema must not be shown the null or undefined that another branch is there for.
  if (branches.some((node) => node.flags & (UNTRIABLE | CUSTOM))) {
    branches.sort((a, b) => +!(b.categories & ~NULLISH) - +!(a.categories & ~NULLISH));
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
  const { cache } = shape(node.fields, node.others);
  return { ...node, categories: node.categories | PROMISE, cache };
}

export function intersection(given: Node[]): Node {
  if (given.length < 2) return given[0]!;
  // In `promise & { cancel?: function }`, or beside a class or a required key, a promise comes on purpose.
  const isPromiseMeant = given.some(({ categories }) => categories & PROMISE && !(categories & PRIMITIVES));
  const parts = isPromiseMeant ? given.map(openToPromises) : given;
  const categories = parts.reduce((mask, node) => mask & node.categories, EVERYTHING);
  const node = make<Intersection>({ kind: "all", parts }, categories, parts);
  refuseConflicts(node);
  return node;
}

/** The intersection of words side by side. Unlike with `&`, one that is sure to be empty is a forgotten `|`. */
export function phrase(parts: Node[]): Node {
  // Among objects a category is only a hint.
  const shared = parts.reduce(
    (mask, { categories }) => mask & (categories & OBJECTS ? categories | OBJECTS : categories),
    EVERYTHING,
  );
  if (!shared) invalid('No value fits all these words. For one or the other, put "|" between them.');
  return intersection(parts);
}

export const negation = (inner: Node): Node => make<Negation>({ kind: "not", inner }, EVERYTHING, [inner]);

export const eventual = (inner: Node): Node =>
  make<Eventual>({ kind: "promise", inner }, PROMISE, [inner], AWAITS, "promise");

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
  const refused = mayPassUnread({ fields, others }) ? ARRAY | PROMISE : ARRAY;
  return make<Shape>({ kind: "shape", fields, others }, OBJECTS & ~refused, [
    ...fields.map((field) => field[1]),
    ...(others?.flat() ?? []),
  ]);
}
