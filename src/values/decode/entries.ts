import type { AnyObject } from "../../engine/access";
import { isArray, isFunction, isObjectLike } from "../../is";

/** Sets an own key. To assign one that Object.prototype has could set the prototype, or throw if that is frozen. */
export function put(object: object, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) {
    const own = { __proto__: null, value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, key, own);
  } else (object as AnyObject)[key] = value;
}

// They are known by their tags, as a shape knows them. Frameworks and polyfills bring classes of their own.

export const isForm = (value: object): boolean =>
  Symbol.toStringTag in value && value[Symbol.toStringTag] === "FormData";

export const hasEntries = (value: unknown): value is URLSearchParams | FormData =>
  isObjectLike(value) &&
  Symbol.toStringTag in value &&
  (value[Symbol.toStringTag] === "URLSearchParams" || isForm(value)) &&
  isFunction((value as AnyObject).forEach);

/** The entries of a query or a form as an object, with an array for a key that is repeated. */
export function objectOf(entries: URLSearchParams | FormData): AnyObject {
  const object: AnyObject = {};
  entries.forEach((value: unknown, key: string) => {
    if (!(key in object)) object[key] = value;
    else if (!Object.hasOwn(object, key)) put(object, key, value);
    else if (isArray(object[key])) object[key].push(value);
    else object[key] = [object[key], value];
  });
  return object;
}
