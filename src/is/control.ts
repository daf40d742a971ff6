import { isFunction, isObject, isObjectLike } from "./basic";
import {
  hasLegacyTag,
  inheritsNative,
  isNative,
  isNativePrototype,
  ownConstructor,
  somePrototype,
  sourceOf,
} from "./native";
import type { AsDeclared } from "../static/basics/as-declared";
import type { Callback, Constructor } from "../static/basics/values";
import type { TypeGuard } from "../static/narrow/narrow";

/** Any thenable. */
export const isPromise: TypeGuard<PromiseLike<unknown>, PromiseLike<unknown>> = (
  value,
): value is AsDeclared => isObject(value) && isFunction((value as { then?: unknown }).then);
/** A built-in `Promise`. It is known by its prototype: a brand check would have to call `then`. */
export const isNativePromise: TypeGuard<Promise<unknown>, Promise<unknown>> = (
  value: unknown,
): value is AsDeclared => inheritsNative(value, "Promise");

/** A class or built-in constructor. */
export const isClass: TypeGuard<Constructor> = (value: unknown): value is AsDeclared => {
  if (!isFunction(value)) return false;
  // Only classes are born with a read-only prototype.
  if (Object.getOwnPropertyDescriptor(value, "prototype")?.writable !== false) return false;
  if (!Object.isFrozen(value)) return true;
  // Freezing gives any function one, so the source must settle it.
  return isNative(value, value.name) || /^class\b/.test(sourceOf(value));
};

/** An `async` function. */
export const isAsyncFunction: TypeGuard<Callback<Promise<unknown>>> = (value: unknown): value is AsDeclared =>
  isFunction(value) && inheritsNative(value, "AsyncFunction");
/** A `function*`. */
export const isGeneratorFunction: TypeGuard<Callback<Generator>> = (value: unknown): value is AsDeclared =>
  isFunction(value) && inheritsNative(value, "GeneratorFunction");
/** An `async function*`. */
export const isAsyncGeneratorFunction: TypeGuard<Callback<AsyncGenerator>> = (
  value: unknown,
): value is AsDeclared => isFunction(value) && inheritsNative(value, "AsyncGeneratorFunction");
/** A result of `Function.prototype.bind`. */
export const isBoundFunction: TypeGuard<Callback> = (value: unknown): value is AsDeclared =>
  isFunction(value) && /^bound /.test(value.name) && !Object.hasOwn(value, "prototype");

const isMadeBy = (value: unknown, maker: string): boolean =>
  isObjectLike(value) &&
  somePrototype(value, (ancestor) => isNativePrototype(ownConstructor(ancestor), maker));

/** What a generator function returns. */
export const isGenerator = (value: unknown): value is Generator => isMadeBy(value, "GeneratorFunction");
/** What an async generator function returns. */
export const isAsyncGenerator = (value: unknown): value is AsyncGenerator =>
  isMadeBy(value, "AsyncGeneratorFunction");

/** An `Error`, or an object that inherits from one, as `DOMException` and pre-class subclasses do. */
export const isError: TypeGuard<Error, Error> = (value: unknown): value is AsDeclared =>
  hasLegacyTag(value, "Error") || inheritsNative(value, "Error");
/** An `EvalError`. */
export const isEvalError: TypeGuard<EvalError> = (value: unknown): value is AsDeclared =>
  inheritsNative(value, "EvalError");
/** A `RangeError`. */
export const isRangeError: TypeGuard<RangeError> = (value: unknown): value is AsDeclared =>
  inheritsNative(value, "RangeError");
/** A `ReferenceError`. */
export const isReferenceError: TypeGuard<ReferenceError> = (value: unknown): value is AsDeclared =>
  inheritsNative(value, "ReferenceError");
/** A `SyntaxError`. */
export const isSyntaxError: TypeGuard<SyntaxError> = (value: unknown): value is AsDeclared =>
  inheritsNative(value, "SyntaxError");
/** A `TypeError`. */
export const isTypeError: TypeGuard<TypeError> = (value: unknown): value is AsDeclared =>
  inheritsNative(value, "TypeError");
/** A `URIError`. */
export const isUriError: TypeGuard<URIError> = (value: unknown): value is AsDeclared =>
  inheritsNative(value, "URIError");
/** An `AggregateError`. */
export const isAggregateError: TypeGuard<AggregateError> = (value: unknown): value is AsDeclared =>
  inheritsNative(value, "AggregateError");
