import { type AnyFunction, isFunction, isNativePromise } from "../is";
import { somePrototype } from "../is/native";

// The promises that a guard hands out in place of the body's.

/** `Promise.resolve` would subscribe to a foreign thenable a tick later, and miss that it was cancelled meanwhile. */
export const asNative = (thenable: PromiseLike<unknown>): Promise<unknown> =>
  thenable instanceof Promise
    ? Promise.resolve(thenable)
    : new Promise((resolve, reject) => void thenable.then(resolve, reject));

/** The keys that `original` may have beyond a usual promise. */
function extraKeys(original: object): PropertyKey[] {
  // Any other thenable may be a query, which its own methods would return, to be run a second time.
  if (!isNativePromise(original)) return ["cancel", "abort"].filter((key) => key in original);
  const keys = Reflect.ownKeys(original);
  somePrototype(original, (ancestor) => {
    const isUsual = ancestor === Promise.prototype;
    if (!isUsual) keys.push(...Reflect.ownKeys(ancestor));
    return isUsual;
  });
  return keys;
}

/** Lets `derived` answer for the members that `original` has beyond a usual promise, such as `cancel`. */
export function keepMembers<T extends object>(original: object, derived: T): T {
  const isUsual =
    Object.getPrototypeOf(original) === Promise.prototype && !Object.getOwnPropertyNames(original).length;
  if (isUsual) return derived;
  for (const key of extraKeys(original)) {
    if (key in derived) continue;
    Object.defineProperty(derived, key, {
      __proto__: null,
      get() {
        const member: unknown = Reflect.get(original, key);
        return isFunction(member) ? (member.bind(original) as AnyFunction) : member;
      },
      set: (value) => Reflect.set(original, key, value),
      enumerable: Object.prototype.propertyIsEnumerable.call(original, key),
      configurable: true,
    } as PropertyDescriptor);
  }
  return derived;
}

/** How an error of the check leaves an async function, which never throws. */
// eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a factory may make anything
export const rejection = (error: unknown): Promise<never> => Promise.reject(error);
