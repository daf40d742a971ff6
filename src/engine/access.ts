import { isArray, isMap, isSet, isString, isTypedArray } from "../is";
import { itemSourceOf } from "../is/collections";
import { isNativePrototype, somePrototype } from "../is/native";
import { NUMBER, OBJECT, SYMBOL, UNDEFINED } from "../spec/tree/categories";
import { CUSTOM_TEST, type List, type Node, type Shape, UNSAFE_TO_PROBE } from "../spec/tree/node";

// How the engines read a value. All three go through these, so they cannot differ on what they see.

export type AnyObject = Record<PropertyKey, unknown>;

/** Whether `value` has `key`, as its own or from any prototype but an `Object.prototype`. */
export const hasField = (value: object, key: PropertyKey): boolean =>
  Object.hasOwn(value, key) ||
  (key in value &&
    (!(key in Object.prototype) ||
      somePrototype(
        value,
        (ancestor) => Object.hasOwn(ancestor, key) && !isNativePrototype(ancestor, "Object"),
      )));

export const readField = (value: AnyObject, key: PropertyKey): unknown =>
  key in Object.prototype && !hasField(value, key) ? undefined : value[key];

/** Whether `node` accepts `undefined`. A `where` test is not asked, since it may not expect that. */
export function mayBeAbsent(node: Node): boolean {
  switch (node.kind) {
    case "leaf":
      if (node.flags & UNSAFE_TO_PROBE) return false;
      try {
        return node.test(undefined);
      } catch {
        // The value is our own invention, so a foreign schema that throws on it only says no.
        return false;
      }
    case "union":
      return node.branches.some(mayBeAbsent);
    case "all":
      return node.parts.every(mayBeAbsent);
    case "not": {
      const { flags } = node.inner;
      const mayHoldWhere = flags & UNSAFE_TO_PROBE && flags & CUSTOM_TEST;
      return !mayHoldWhere && !mayBeAbsent(node.inner);
    }
    default:
      return node.kind === "ref" && mayBeAbsent(node.resolve());
  }
}

/** A function fits only a shape with a required key: it is then a client, not a callback in the wrong place. */
const takesFunctions = (shape: Shape): boolean => !shape.fields.every((field) => mayBeAbsent(field[1]));

export function canHaveShape(shape: Shape, value: unknown): value is AnyObject {
  if (typeof value === "object") return value !== null && !Array.isArray(value);
  return typeof value === "function" && takesFunctions(shape);
}

/** Whether a key spec asks for `category` by name, and not because it takes everything. */
export const asksFor = (key: Node, category: number): boolean =>
  (key.categories & (category | OBJECT)) === category;

/** The keys that a shape's index signatures look at: own and enumerable, and symbols only if asked for. */
export const keysOf = (shape: Shape, value: AnyObject): (string | symbol)[] =>
  shape.others!.some(([key]) => asksFor(key, SYMBOL))
    ? Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
    : Object.keys(value);

/** Property keys are strings, so a key spec for numbers is also asked about `"1"` as `1`. */
export const isNumericKey = (spec: Node, key: string | symbol): key is string =>
  asksFor(spec, NUMBER) && isString(key) && String(Number(key)) === key;

/** Up to this length, holes cost too little to be worth skipping. */
export const LONG = 1 << 16;

/** For a long array that is mostly holes: its first hole and the indexes that it has. */
export function sparseIndexes(items: ArrayLike<unknown>): number[] | undefined {
  const { length } = items;
  if (length <= LONG || isString(items)) return;
  let index = 0;
  let firstHole = -1;
  for (let holes = 0; holes <= LONG; index++) {
    if (index >= length) return;
    if (index in items) continue;
    if (holes === 0) firstHole = index;
    holes++;
  }
  const own = Object.getOwnPropertyNames(items).filter(
    (key) => /^(0|[1-9]\d*)$/.test(key) && Number(key) < length,
  );
  return [firstHole, ...own.map(Number)].sort((a, b) => a - b);
}

/** The indexes to visit where they are not all of them. An item spec that refuses holes stops by itself. */
export const indexesToVisit = (list: List, items: ArrayLike<unknown>): number[] | undefined =>
  list.item.categories & UNDEFINED ? sparseIndexes(items) : undefined;

/** `items.slice(from)`, in the time of the items that exist. */
export function tail(items: unknown[], from: number): unknown[] {
  const indexes = sparseIndexes(items);
  if (!indexes) return Array.prototype.slice.call(items, from) as unknown[];
  const rest = new Array<unknown>(items.length - from);
  for (const index of indexes) if (index >= from) rest[index - from] = items[index];
  return rest;
}

/** Whether a list is read by index. If not, `itemsOf` gives its items. */
export const isIndexed = ({ name }: List, value: unknown): value is ArrayLike<unknown> =>
  name === "array" ||
  name === "arraylike" ||
  (name === "iterable" && (isArray(value) || isTypedArray(value)));

/** The items of a set, map or string. Any other iterable gives none: to read it could use it up. */
export function itemsOf({ name }: Pick<List, "name">, value: unknown): Iterable<unknown> {
  // A brand check is slow, so that of the list's container is not repeated.
  if (name === "set" || (name === "iterable" && isSet(value))) {
    return itemSourceOf(value as Set<unknown>, Set.prototype).values.call(value);
  }
  if (name === "map" || isMap(value)) {
    return itemSourceOf(value as Map<unknown, unknown>, Map.prototype).entries.call(value);
  }
  return isString(value) ? value : [];
}
