import { isAssigned, isFunction, isObjectLike, isString } from "./basic";
import { standsInFor } from "./collections";
import { hasBrand, hasLegacyTag } from "./native";
import { isSafeInteger } from "./numbers";
import type { TypeGuard } from "../static/narrow/narrow";

/** An object literal or an object with no prototype, from any realm. */
export const isPlainObject = ((value: unknown): boolean => {
  if (!isObjectLike(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    (!prototype || !Object.getPrototypeOf(prototype)) &&
    Object.prototype.toString.call(value) === "[object Object]"
  );
}) as TypeGuard<Record<string, unknown>>;

/** An array, subclasses included. */
export const isArray = ((value: unknown): boolean => Array.isArray(value)) as TypeGuard<
  unknown[],
  readonly unknown[]
>;

/** A string, or an object whose `length` is a safe integer of 0 or more. */
export const isArrayLike = ((value: unknown): boolean => {
  const length = (isString(value) || isObjectLike(value)) && (value as { length?: unknown }).length;
  return isSafeInteger(length) && length >= 0;
}) as TypeGuard<ArrayLike<unknown>>;

/** A function's `arguments` object. */
export const isArguments = (value: unknown): value is IArguments => hasLegacyTag(value, "Arguments");
/** A value that `for...of` can read. */
export const isIterable = ((value: unknown): boolean =>
  isAssigned(value) && isFunction((value as Partial<Iterable<unknown>>)[Symbol.iterator])) as TypeGuard<
  Iterable<unknown>,
  Iterable<unknown>
>;
/** A value with a `Symbol.asyncIterator` method. */
export const isAsyncIterable = ((value: unknown): boolean =>
  isAssigned(value) &&
  isFunction((value as Partial<AsyncIterable<unknown>>)[Symbol.asyncIterator])) as TypeGuard<
  AsyncIterable<unknown>,
  AsyncIterable<unknown>
>;

function timeOf(value: unknown): number {
  try {
    return isObjectLike(value) && "getTime" in value ? Date.prototype.getTime.call(value) : NaN;
  } catch {
    return NaN;
  }
}

/** A valid `Date`. */
export const isDate = ((value: unknown): boolean => !Number.isNaN(timeOf(value))) as TypeGuard<Date>;
/** A `Date` later than now. */
export const isFuture = ((value: unknown): boolean => timeOf(value) > Date.now()) as TypeGuard<Date>;
/** A `Date` earlier than now. */
export const isPast = ((value: unknown): boolean => timeOf(value) < Date.now()) as TypeGuard<Date>;

/** A `RegExp`. */
export const isRegExp = (value: unknown): value is RegExp => hasBrand(value, "RegExp", "global");

const ITERATING = "has delete clear keys values entries forEach";

/** A `Map`, or a store's stand-in with the tag and the methods of one. */
export const isMap = ((value: unknown): boolean =>
  isObjectLike(value) &&
  "get" in value &&
  (hasBrand(value, "Map", "size") || standsInFor(value, "Map", `get set ${ITERATING}`))) as TypeGuard<
  Map<unknown, unknown>,
  ReadonlyMap<unknown, unknown>
>;
/** A `Set`, or a store's stand-in with the tag and the methods of one. */
export const isSet = ((value: unknown): boolean =>
  isObjectLike(value) &&
  "add" in value &&
  (hasBrand(value, "Set", "size") || standsInFor(value, "Set", `add ${ITERATING}`))) as TypeGuard<
  Set<unknown>,
  ReadonlySet<unknown>
>;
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
export const isGlobalThis = ((value: unknown): boolean => value === globalThis) as TypeGuard<object>;

/** A string, array, map, set or plain object with nothing in it. */
export const isEmpty = ((value: unknown): boolean =>
  isString(value) || isArray(value)
    ? !value.length
    : isPlainObject(value)
      ? !Object.keys(value).length
      : (isMap(value) || isSet(value)) && !value.size) as TypeGuard<"" | object, "">;
