import { type AnyFunction, isFunction, isObject, isObjectLike } from "./basic";
import type { Branded } from "./brands";
import { hasLegacyTag, inheritsNative, isNativePrototype, ownValue, somePrototype } from "./native";

/** Any thenable. */
export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && isFunction((value as { then?: unknown }).then);
/** A built-in `Promise`. It is known by its prototype: a brand check would have to call `then`. */
export const isNativePromise = (value: unknown): value is Promise<unknown> =>
  inheritsNative(value, "Promise");

/** A class or built-in constructor. */
export const isClass = (value: unknown): value is Branded<new (...args: never[]) => unknown, "class"> =>
  isFunction(value) &&
  // Only classes are born with a read-only prototype. The source settles it for a frozen function.
  Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false &&
  (!Object.isFrozen(value) || /^class\b/.test(Function.prototype.toString.call(value)));

/** An `async` function. */
export const isAsyncFunction = (
  value: unknown,
): value is Branded<(...args: never[]) => Promise<unknown>, "asyncfunction"> =>
  isFunction(value) && inheritsNative(value, "AsyncFunction");
/** A `function*`. */
export const isGeneratorFunction = (
  value: unknown,
): value is Branded<(...args: never[]) => Generator, "generatorfunction"> =>
  isFunction(value) && inheritsNative(value, "GeneratorFunction");
/** An `async function*`. */
export const isAsyncGeneratorFunction = (
  value: unknown,
): value is Branded<(...args: never[]) => AsyncGenerator, "asyncgeneratorfunction"> =>
  isFunction(value) && inheritsNative(value, "AsyncGeneratorFunction");
/** A result of `Function.prototype.bind`. */
export const isBoundFunction = (value: unknown): value is Branded<AnyFunction, "boundfunction"> =>
  isFunction(value) && /^bound /.test(value.name) && !Object.hasOwn(value, "prototype");

const isMadeBy = (value: unknown, maker: string): boolean =>
  isObjectLike(value) &&
  somePrototype(value, (link) => isNativePrototype(ownValue(link, "constructor"), maker));

/** What a generator function returns. */
export const isGenerator = (value: unknown): value is Generator => isMadeBy(value, "GeneratorFunction");
/** What an async generator function returns. */
export const isAsyncGenerator = (value: unknown): value is AsyncGenerator =>
  isMadeBy(value, "AsyncGeneratorFunction");

/** An `Error`, or an object that inherits from one, as `DOMException` and pre-class subclasses do. */
export const isError = (value: unknown): value is Error =>
  hasLegacyTag(value, "Error") || inheritsNative(value, "Error");
/** An `EvalError`. */
export const isEvalError = (value: unknown): value is Branded<EvalError, "evalerror"> =>
  inheritsNative(value, "EvalError");
/** A `RangeError`. */
export const isRangeError = (value: unknown): value is Branded<RangeError, "rangeerror"> =>
  inheritsNative(value, "RangeError");
/** A `ReferenceError`. */
export const isReferenceError = (value: unknown): value is Branded<ReferenceError, "referenceerror"> =>
  inheritsNative(value, "ReferenceError");
/** A `SyntaxError`. */
export const isSyntaxError = (value: unknown): value is Branded<SyntaxError, "syntaxerror"> =>
  inheritsNative(value, "SyntaxError");
/** A `TypeError`. */
export const isTypeError = (value: unknown): value is Branded<TypeError, "typeerror"> =>
  inheritsNative(value, "TypeError");
/** A `URIError`. */
export const isUriError = (value: unknown): value is Branded<URIError, "urierror"> =>
  inheritsNative(value, "URIError");
/** An `AggregateError`. */
export const isAggregateError = (value: unknown): value is Branded<AggregateError, "aggregateerror"> =>
  inheritsNative(value, "AggregateError");
