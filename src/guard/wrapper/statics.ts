import { type AnyFunction, isFunction } from "../../is";
import { defineOwn } from "./disguise";

// Code outside a guarded class holds its wrapper. Code inside may hold the original, as the compiler chooses.
// So each static lives on one of the two, and an accessor on the other leads there.

const leadingGetters = new WeakSet<object>();

/** Whether a descriptor only leads to the same static elsewhere. */
export const isLead = (descriptor: PropertyDescriptor): boolean =>
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is not called
  leadingGetters.has(descriptor.get!);

/** Makes `from[key]` lead to `home[key]`. It fails where `from` is sealed. */
export function lead(from: object, home: object, key: PropertyKey): boolean {
  // One of the two inherits from the other, so a static that was deleted must not be looked for.
  const get = (): unknown => (Object.hasOwn(home, key) ? Reflect.get(home, key) : undefined);
  leadingGetters.add(get);
  return defineOwn(from, key, {
    get,
    set(this: object, value: unknown) {
      if (this === from) (home as Record<PropertyKey, unknown>)[key] = value;
      else defineOwn(this, key, { value, writable: true, enumerable: true, configurable: true });
    },
    enumerable: Object.prototype.propertyIsEnumerable.call(home, key),
    configurable: true,
  });
}

/** Whether a function uses `this` for private fields, and for nothing that could construct the class. */
function onlyReadsPrivateFields(member: unknown): member is AnyFunction {
  if (!isFunction(member)) return false;
  const source = Function.prototype.toString.call(member);
  return source.includes("this.#") && !/\b(super|this\b(?!\.#[\w$]+\b(?!\s*(\?\.)?\()))/.test(source);
}

/**
 * A `static #field` is on the original alone, so a member that reads one through `this` must run there. Any other
 * member runs on the wrapper, where `new this()` is checked. It says whether it has changed `descriptor`.
 */
export function keepPrivateAccess(descriptor: object, original: object, wrapper: object): boolean {
  const affected = Object.entries(descriptor).filter(([, member]) => onlyReadsPrivateFields(member));
  for (const [part, member] of affected as [string, AnyFunction][]) {
    const apply = (_: unknown, receiver: unknown, args: unknown[]): unknown =>
      Reflect.apply(member, receiver === wrapper ? original : receiver, args);
    Reflect.set(descriptor, part, new Proxy(member, { apply }));
  }
  return affected.length > 0;
}

/** Whether a static can be assigned to, and so must be in one place. Any other can be copied. */
export const isVariable = (descriptor: PropertyDescriptor): boolean =>
  Object.hasOwn(descriptor, "value") && descriptor.writable === true;

/** `parent`, as the prototype of `wrapper`. It calls `onAdded` for each static that is first assigned later on. */
export const watchingStatics = (
  parent: object,
  wrapper: object,
  onAdded: (key: PropertyKey) => void,
): object =>
  new Proxy(parent, {
    __proto__: null,
    set(_, key, value, receiver) {
      const isSet = Reflect.set(parent, key, value, receiver);
      if (receiver === wrapper && Object.hasOwn(wrapper, key)) onAdded(key);
      return isSet;
    },
  } as ProxyHandler<object>);
