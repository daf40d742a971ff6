import { isAssigned, isFunction, isObjectLike, isString } from "./basic";
import { standsInFor } from "./collections";
import { hasBrand, hasLegacyTag } from "./native";
import { isSafeInteger } from "./numbers";
import type { AsDeclared } from "../static/basics/as-declared";
import type { TypeGuard } from "../static/narrow/narrow";

/** An object literal or an object with no prototype, from any realm. */
export const isPlainObject: TypeGuard<Record<string, unknown>> = (value: unknown): value is AsDeclared => {
  if (!isObjectLike(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The `Object.prototype` of any realm has no prototype itself.
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) return false;
  return Object.prototype.toString.call(value) === "[object Object]";
};

/** An array, subclasses included. */
export const isArray: TypeGuard<unknown[], readonly unknown[]> = (value: unknown): value is AsDeclared =>
  Array.isArray(value);

/** A string, or an object whose `length` is a safe integer of 0 or more. */
export const isArrayLike: TypeGuard<ArrayLike<unknown>> = (value: unknown): value is AsDeclared => {
  if (!isString(value) && !isObjectLike(value)) return false;
  const { length } = value as { length?: unknown };
  return isSafeInteger(length) && length >= 0;
};

/** A function's `arguments` object. */
export const isArguments = (value: unknown): value is IArguments => hasLegacyTag(value, "Arguments");
/** A value that `for...of` can read. */
export const isIterable: TypeGuard<Iterable<unknown>, Iterable<unknown>> = (
  value: unknown,
): value is AsDeclared =>
  isAssigned(value) && isFunction((value as Partial<Iterable<unknown>>)[Symbol.iterator]);
/** A value with a `Symbol.asyncIterator` method. */
export const isAsyncIterable: TypeGuard<AsyncIterable<unknown>, AsyncIterable<unknown>> = (
  value,
): value is AsDeclared =>
  isAssigned(value) && isFunction((value as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator]);

function timeOf(value: unknown): number {
  try {
    return isObjectLike(value) && "getTime" in value ? Date.prototype.getTime.call(value) : NaN;
  } catch {
    return NaN;
  }
}

/** A valid `Date`. */
export const isDate: TypeGuard<Date> = (value: unknown): value is AsDeclared => !Number.isNaN(timeOf(value));
/** A `Date` later than now. */
export const isFuture: TypeGuard<Date> = (value: unknown): value is AsDeclared => timeOf(value) > Date.now();
/** A `Date` earlier than now. */
export const isPast: TypeGuard<Date> = (value: unknown): value is AsDeclared => timeOf(value) < Date.now();

/** A `RegExp`. */
export const isRegExp = (value: unknown): value is RegExp => hasBrand(value, "RegExp", "global");

/** `hasBrand` for the two classes that are checked most, in a form that an optimiser sees through. */
function isKeyed(value: object, { prototype }: MapConstructor | SetConstructor): boolean {
  try {
    return "size" in value && (prototype.has.call(value, 0), true);
  } catch {
    return false;
  }
}

const COLLECTION_METHODS = "has delete clear keys values entries forEach";

/** A `Map`, or a store's stand-in with the tag and the methods of one. */
export const isMap: TypeGuard<Map<unknown, unknown>, ReadonlyMap<unknown, unknown>> = (
  value,
): value is AsDeclared =>
  isObjectLike(value) &&
  "get" in value &&
  (isKeyed(value, Map) || standsInFor(value, "Map", `get set ${COLLECTION_METHODS}`));
/** A `Set`, or a store's stand-in with the tag and the methods of one. */
export const isSet: TypeGuard<Set<unknown>, ReadonlySet<unknown>> = (value: unknown): value is AsDeclared =>
  isObjectLike(value) &&
  "add" in value &&
  (isKeyed(value, Set) || standsInFor(value, "Set", `add ${COLLECTION_METHODS}`));
/** A `WeakMap`. */
export const isWeakMap = (value: unknown): value is WeakMap<object, unknown> =>
  hasBrand(value, "WeakMap", "has") || standsInFor(value, "WeakMap", "get set has delete");
/** A `WeakSet`. */
export const isWeakSet = (value: unknown): value is WeakSet<object> =>
  hasBrand(value, "WeakSet", "has") || standsInFor(value, "WeakSet", "add has delete");
/** A `Map`, `Set`, `WeakMap` or `WeakSet`. */
export const isCollection = (
  value: unknown,
): value is Map<unknown, unknown> | Set<unknown> | WeakMap<object, unknown> | WeakSet<object> =>
  isMap(value) || isSet(value) || isWeakMap(value) || isWeakSet(value);
/** A `WeakRef`. */
export const isWeakRef = (value: unknown): value is WeakRef<object> => hasBrand(value, "WeakRef", "deref");
/** A `FinalizationRegistry`. */
export const isFinalizationRegistry = (value: unknown): value is FinalizationRegistry<unknown> =>
  hasBrand(value, "FinalizationRegistry", "unregister");
/** This realm's global object. */
export const isGlobalThis: TypeGuard<object> = (value: unknown): value is AsDeclared => value === globalThis;

/** A string, array, map, set or plain object with nothing in it. */
export const isEmpty: TypeGuard<"" | object, ""> = (value: unknown): value is AsDeclared => {
  if (isString(value) || isArray(value)) return value.length === 0;
  if (isPlainObject(value)) return Object.keys(value).length === 0;
  return (isMap(value) || isSet(value)) && !value.size;
};
