import { isFunction, isObjectLike } from "./basic";
import type { Branded } from "./brands";
import { hasBrand } from "./native";
import type { AsDeclared } from "../static/basics/as-declared";
import type { AnyFunction } from "../static/basics/values";
import type { TypeGuard } from "../static/narrow/narrow";

/** Instances of a global class, or `Missing` where the project's `lib` and `types` do not declare it. */
export type Platform<Name extends string, Missing = Branded<object, Lowercase<Name>>> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Missing;

const hasMethod = (value: unknown, key: PropertyKey): boolean =>
  isObjectLike(value) && isFunction((value as Record<PropertyKey, unknown>)[key]);

/** A `URL` object. */
export const isUrl = (value: unknown): value is Platform<"URL"> => hasBrand(value, "URL", "href");
/** A `URLSearchParams`. */
export const isUrlSearchParams = (value: unknown): value is Platform<"URLSearchParams"> =>
  hasBrand(value, "URLSearchParams", "getAll");
/** A `FormData`. */
export const isFormData = (value: unknown): value is Platform<"FormData"> =>
  hasBrand(value, "FormData", "getAll");
/** A `Blob` or a `File`. */
export const isBlob = (value: unknown): value is Platform<"Blob"> => hasBrand(value, "Blob", "size");
/** A `File`. */
export const isFile = (value: unknown): value is Platform<"File"> =>
  // In Bun every Blob has the members of a File, but no name.
  hasBrand(value, "File", "lastModified") && hasBrand(value, "File", "name");
/** An `AbortSignal`. */
export const isAbortSignal = (value: unknown): value is Platform<"AbortSignal"> =>
  hasBrand(value, "AbortSignal", "aborted");
/** An `HTMLElement`. */
export const isHtmlElement = (value: unknown): value is Platform<"HTMLElement"> =>
  hasBrand(value, "HTMLElement", "title");
/** A Node.js stream: an object with `pipe` and `on` methods. */
export const isNodeStream = (value: unknown): value is { pipe: AnyFunction; on: AnyFunction } =>
  hasMethod(value, "pipe") && hasMethod(value, "on");
/** An observable: an object with `subscribe` and the interop method that RxJS and its kin provide. */
export const isObservable: TypeGuard<{ subscribe: AnyFunction }> = (value: unknown): value is AsDeclared => {
  if (!hasMethod(value, "subscribe")) return false;
  if (hasMethod(value, "@@observable")) return true;
  const { observable } = Symbol as { observable?: symbol };
  return observable !== undefined && hasMethod(value, observable);
};
