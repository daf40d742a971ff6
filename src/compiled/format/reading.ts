import { type AnyObject, hasField, itemsOf, sparseIndexes } from "../../engine/access";
import { CONTAINER, containerTag, isThenable } from "../../engine/hidden-contents";
import { isArray, isTypedArray } from "../../is";
import { jsonChildrenOf, searchGraph } from "../../is/graph";
import { memberOf } from "../members";
import { type Demand, type Fault, fault, type Value } from "./faults";

// How compiled checks read a value. They see what the engines see, through `engine/access.ts`.

/** It has the keys of `value`, but none that this has from an Object.prototype. */
export const ownView = (value: Value): Value =>
  new Proxy(
    {},
    {
      get: (blank, key): unknown =>
        key in blank && !memberOf(value as object, key) ? undefined : (value as AnyObject)[key],
    },
  );

/** Whether `value` fits a shape whose keys are all optional, as far as its kind goes. */
export const isRecord = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The same for a shape with a required key, which a function may have too. */
export const isShape = (value: unknown): boolean => isRecord(value) || typeof value === "function";

/** A query or a form, whose members a shape could take for its entries. */
export const isForm = (value: object): boolean => /URLSearchParams|FormData/.test(containerTag(value));

/** Whether `value`, which fits the `keys` of a shape, is a promise or a container whose contents the shape would miss. */
export function hidesContents(
  keys: PropertyKey[],
  others: "open" | "closed" | "indexed",
  isWary: boolean,
  takesPromises: boolean,
  value: object,
): boolean {
  const isOpen = others === "open";
  const hasNone = !keys.some((key) => hasField(value, key));
  if ((isWary || !isOpen) && containerTag(value)) return hasNone || others === "indexed";
  // To an index signature, an own `then` is a key like any other.
  return hasNone && !takesPromises && isThenable(value) && (isOpen || !Object.hasOwn(value, "then"));
}

function isMapOrSet(value: object): boolean {
  return [Map, Set].some((made) => {
    try {
      made.prototype.has.call(value, value);
      return true;
    } catch {
      return false;
    }
  });
}

/** `hidesContents` for a record with no keys of its own, in a fraction of the bytes. */
export function hidesEntries(takesPromises: boolean, value: Value): boolean {
  const { then, [Symbol.toStringTag]: tag } = value as AnyObject;
  return (
    (typeof tag === "string" && (CONTAINER.test(tag) || isMapOrSet(value as object))) ||
    (!takesPromises && typeof then === "function" && !Object.hasOwn(value as object, "then"))
  );
}

/** The own enumerable keys, symbols too if asked for. */
export const keysOf = (value: object, withSymbols = false): Value[] =>
  withSymbols
    ? Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
    : Object.keys(value);

/** The number that a key spells, if it does. */
export const numberOf = (key: PropertyKey): Value =>
  typeof key === "string" && String(Number(key)) === key ? Number(key) : undefined;

/** The indexes to look at. Of a long run of holes, that is only the first. */
export const indexesOf = (items: ArrayLike<unknown>): Iterable<number> =>
  sparseIndexes(items) ?? Array.prototype.keys.call(items);

const SET = { name: "set" } as const;
const MAP = { name: "map" } as const;

/** The items of a set, whatever its own iterator would give. */
export const itemsOfSet = (value: unknown): Iterable<Value> => itemsOf(SET, value);
/** The same for the entries of a map. */
export const entriesOfMap = (value: unknown): Iterable<Value> => itemsOf(MAP, value);

/** An item, its position, and the list that it may be missing from. */
type Items = Iterable<[item: Value, at: number, holder: Value]>;

/** The items of anything with a `length`. */
export function* itemsByIndex(list: ArrayLike<unknown>): Items {
  for (const at of indexesOf(list)) yield [list[at], at, list];
}

/** Only an iterable that can be read without harm gives any. */
export function* itemsOfIterable(value: unknown): Items {
  let at = 0;
  if (isArray(value) || isTypedArray(value)) yield* itemsByIndex(value);
  else for (const item of itemsOf({ name: "iterable" }, value)) yield [item, at++, undefined];
}

/** How a path names the entry of a map. */
export const keyOrPosition = (key: unknown, at: number): PropertyKey =>
  ["string", "number", "symbol"].includes(typeof key) ? (key as PropertyKey) : at;

/** The first part of `value` that JSON cannot hold. */
export function notJson(demand: Demand, value: unknown): Fault | undefined {
  const way = searchGraph(value, jsonChildrenOf);
  const last = way?.at(-1);
  if (!last) return;
  const path = way!.slice(1).map(({ parent, at }) => (isArray(parent) ? at : Object.keys(parent!)[at]!));
  const found = fault(demand, last.children[last.at]);
  return path.length ? { ...found, path, code: "value" } : found;
}
