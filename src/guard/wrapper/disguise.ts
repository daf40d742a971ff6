import type { AnyFunction } from "../../is";
import { shared } from "../../interop/record";
import { copyMetadata, hasUnlistedMetadata } from "./metadata";

/** What each guarded function, class and prototype stands in for. */
export const originals = /* @__PURE__ */ shared("originals", new WeakMap());

/** How `argward/schema`, of any copy, reads the contracts of a function. */
export const contracts = /* @__PURE__ */ shared("contracts", new WeakMap());

/** What is under all the guards that `standIn` is made of. */
export function originalOf<T extends object>(standIn: T): T {
  const inner = originals.get(standIn) as T | undefined;
  return inner ? originalOf(inner) : standIn;
}

/** `Reflect.defineProperty`, out of reach of a polluted `Object.prototype`. A copy of `descriptor` would take twice as long. */
export const defineOwn = (object: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean =>
  Reflect.defineProperty(object, key, Object.setPrototypeOf(descriptor, null) as PropertyDescriptor);

/** Defines a property as `class` defines a method. */
export const defineHidden = (object: object, key: PropertyKey, value: unknown): boolean =>
  defineOwn(object, key, { value, writable: true, configurable: true });

export function copyProperties(from: object, to: object, keys = Reflect.ownKeys(from)): void {
  for (const key of keys) defineOwn(to, key, Object.getOwnPropertyDescriptor(from, key)!);
}

/** The `toString` of wrappers. Containers read the names of parameters from it. */
export function toStringUnder(parent: object): (this: object) => unknown {
  return function toString(): unknown {
    const inherited = Reflect.get(parent, "toString") as AnyFunction;
    return Reflect.apply(inherited, inherited === Function.prototype.toString ? originalOf(this) : this, []);
  };
}

/** The `bind` of wrappers. Nothing else can tell what a function was bound from. */
function bindUnder(parent: object): (this: object, ...given: unknown[]) => object {
  return function bind(...given): object {
    const bound = Reflect.apply(Reflect.get(parent, "bind") as AnyFunction, this, given) as object;
    // Bound arguments would shift the others.
    const read = given.length < 2 && contracts.get(this);
    if (read) contracts.set(bound, read);
    return bound;
  };
}

/** For each kind of function, the prototype of its wrappers. With `toString` there, they have no property of ours. */
const wrapperPrototypes = new WeakMap<object, object>();

function wrapperPrototypeUnder(parent: object): object {
  let prototype = wrapperPrototypes.get(parent);
  if (!prototype) {
    prototype = Object.create(parent) as object;
    defineHidden(prototype, "toString", toStringUnder(parent));
    if ("bind" in parent) defineHidden(prototype, "bind", bindUnder(parent));
    wrapperPrototypes.set(parent, prototype).set(prototype, prototype);
  }
  return prototype;
}

/** Whether `value` is a wrapper, or was bound from one. */
export function comesFromWrapper(value: object): boolean {
  const prototype = Reflect.getPrototypeOf(value);
  return !!prototype && wrapperPrototypes.get(prototype) === prototype;
}

/** Gives `to` the name, length and other own properties of `from`, and its metadata. */
export function copyTraits(from: AnyFunction, to: AnyFunction): void {
  copyProperties(from, to);
  copyMetadata(from, to);
}

/** Makes `wrapper` look like `body`: its traits, its kind and its source. */
export function disguise(wrapper: AnyFunction, body: AnyFunction): void {
  copyTraits(body, wrapper);
  originals.set(wrapper, body);
  // What cannot be copied can still be inherited. But a proxy would then answer `call` and `apply` unguarded.
  const inherits = hasUnlistedMetadata() && body.call === Function.prototype.call;
  const parent = inherits ? body : Reflect.getPrototypeOf(body);
  Reflect.setPrototypeOf(wrapper, parent && wrapperPrototypeUnder(parent));
}
