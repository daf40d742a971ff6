import { isFunction, isObject, isObjectLike } from "./basic";
import {
  hasLegacyTag,
  inheritsNative,
  isNative,
  isNativePrototype,
  ownConstructor,
  somePrototype,
} from "./native";
import type { Callback, Constructor } from "../static/basics/values";
import type { TypeGuard } from "../static/narrow/narrow";

/** Any thenable. */
export const isPromise = ((value: unknown): boolean =>
  isObject(value) && isFunction((value as { then?: unknown }).then)) as TypeGuard<
  PromiseLike<unknown>,
  PromiseLike<unknown>
>;
/** A built-in `Promise`. It is known by its prototype: a brand check would have to call `then`. */
export const isNativePromise = ((value: unknown): boolean => inheritsNative(value, "Promise")) as TypeGuard<
  Promise<unknown>,
  Promise<unknown>
>;

/** A class or built-in constructor. */
export const isClass = ((value: unknown): boolean =>
  isFunction(value) &&
  // Only classes are born with a read-only prototype. The source settles it for a frozen function.
  Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false &&
  (!Object.isFrozen(value) ||
    isNative(value, value.name) ||
    /^class\b/.test(Function.prototype.toString.call(value)))) as TypeGuard<Constructor>;

/** An `async` function. */
export const isAsyncFunction = ((value: unknown): boolean =>
  isFunction(value) && inheritsNative(value, "AsyncFunction")) as TypeGuard<Callback<Promise<unknown>>>;
/** A `function*`. */
export const isGeneratorFunction = ((value: unknown): boolean =>
  isFunction(value) && inheritsNative(value, "GeneratorFunction")) as TypeGuard<Callback<Generator>>;
/** An `async function*`. */
export const isAsyncGeneratorFunction = ((value: unknown): boolean =>
  isFunction(value) && inheritsNative(value, "AsyncGeneratorFunction")) as TypeGuard<
  Callback<AsyncGenerator>
>;
/** A result of `Function.prototype.bind`. */
export const isBoundFunction = ((value: unknown): boolean =>
  isFunction(value) &&
  /^bound /.test(value.name) &&
  !Object.hasOwn(value, "prototype")) as TypeGuard<Callback>;

const isMadeBy = (value: unknown, maker: string): boolean =>
  isObjectLike(value) &&
  somePrototype(value, (ancestor) => isNativePrototype(ownConstructor(ancestor), maker));

/** What a generator function returns. */
export const isGenerator = (value: unknown): value is Generator => isMadeBy(value, "GeneratorFunction");
/** What an async generator function returns. */
export const isAsyncGenerator = (value: unknown): value is AsyncGenerator =>
  isMadeBy(value, "AsyncGeneratorFunction");

/** An `Error`, or an object that inherits from one, as `DOMException` and pre-class subclasses do. */
export const isError = ((value: unknown): boolean =>
  hasLegacyTag(value, "Error") || inheritsNative(value, "Error")) as TypeGuard<Error, Error>;
/** An `EvalError`. */
export const isEvalError = ((value: unknown): boolean =>
  inheritsNative(value, "EvalError")) as TypeGuard<EvalError>;
/** A `RangeError`. */
export const isRangeError = ((value: unknown): boolean =>
  inheritsNative(value, "RangeError")) as TypeGuard<RangeError>;
/** A `ReferenceError`. */
export const isReferenceError = ((value: unknown): boolean =>
  inheritsNative(value, "ReferenceError")) as TypeGuard<ReferenceError>;
/** A `SyntaxError`. */
export const isSyntaxError = ((value: unknown): boolean =>
  inheritsNative(value, "SyntaxError")) as TypeGuard<SyntaxError>;
/** A `TypeError`. */
export const isTypeError = ((value: unknown): boolean =>
  inheritsNative(value, "TypeError")) as TypeGuard<TypeError>;
/** A `URIError`. */
export const isUriError = ((value: unknown): boolean =>
  inheritsNative(value, "URIError")) as TypeGuard<URIError>;
/** An `AggregateError`. */
export const isAggregateError = ((value: unknown): boolean =>
  inheritsNative(value, "AggregateError")) as TypeGuard<AggregateError>;
