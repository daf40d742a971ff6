import { type AnyFunction, isClass, isFunction } from "../../is";
import { ownValue, somePrototype } from "../../is/native";
import { staticsByName, usesOnlyPrivateFields } from "../../interop/source/questions";
import { defineHidden, defineOwn, originalOf, originals, toStringUnder } from "./disguise";

// Code outside a guarded class holds its wrapper. Code inside may hold the original, as the compiler chooses.
// So each static lives on one of the two, and an accessor on the other forwards there.

const forwardingGetters = new WeakSet<object>();

export const isForwarding = (descriptor: PropertyDescriptor): boolean =>
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is not called
  forwardingGetters.has(descriptor.get!);

/** Makes `from[key]` forward to `home[key]`. It fails where `from` is sealed. */
export function forwardStatic(from: object, home: object, key: PropertyKey): boolean {
  // One of the two inherits from the other, so a static that was deleted must not be looked for.
  const get = (): unknown => (Object.hasOwn(home, key) ? Reflect.get(home, key) : undefined);
  forwardingGetters.add(get);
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

/**
 * A `static #field` is on the original alone, so a member that reads one through `this` must run there. A member
 * that uses `this` in any other way runs on the wrapper, where `new this()` is checked.
 */
export function withPrivateAccess(member: AnyFunction, original: object, wrapper: object): AnyFunction {
  if (isClass(member) || !usesOnlyPrivateFields(member)) return member;
  const apply = (_member: unknown, receiver: unknown, args: unknown[]): unknown =>
    Reflect.apply(member, receiver === wrapper ? original : receiver, args);
  return new Proxy<AnyFunction>(member, { apply });
}

/** Whether a static can be assigned to, and so must be in one place. Any other can be copied. */
const isVariable = (descriptor: PropertyDescriptor): boolean =>
  Object.hasOwn(descriptor, "value") && descriptor.writable === true;

/** Moves the statics of `original` to `wrapper`. `keepsPrivates` says that its `#private` ones stay behind. */
export function moveStatics(original: AnyFunction, wrapper: AnyFunction, keepsPrivates: boolean): void {
  for (const key of Reflect.ownKeys(original)) {
    if (key === "prototype") continue;
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    for (const [part, member] of Object.entries<unknown>({ ...descriptor })) {
      if (keepsPrivates && isFunction(member))
        Reflect.set(descriptor, part, withPrivateAccess(member, original, wrapper));
    }
    if (isVariable(descriptor)) descriptor.configurable = true;
    defineOwn(wrapper, key, descriptor);
    if (isVariable(descriptor) && !forwardStatic(original, wrapper, key))
      forwardStatic(wrapper, original, key);
  }
}

/** The statics that a wrapper has in order to pass for its original. */
export const isPartOfDisguise = (key: PropertyKey): boolean =>
  key === Symbol.hasInstance || key === "toString";

/** Standard mode defines static fields after the decorators have run: on either class, as the compiler chooses. */
export function moveLateStatics(wrapper: AnyFunction): void {
  const original = originals.get(wrapper) as AnyFunction | undefined;
  if (!original) return;
  for (const key of Reflect.ownKeys(wrapper)) {
    if (!isPartOfDisguise(key) && !Object.hasOwn(original, key)) forwardStatic(original, wrapper, key);
  }
  moveLateStatics(original);
  for (const key of Reflect.ownKeys(original)) {
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    const isLate = !isPartOfDisguise(key) && isVariable(descriptor) && descriptor.configurable;
    if (isLate && defineOwn(wrapper, key, descriptor)) forwardStatic(original, wrapper, key);
  }
}

/** Whether the code of a class reaches, by the class's own name, for a static that it may yet get as its own. */
export function expectsLaterStatics(made: AnyFunction): boolean {
  const isSettled = (key: string): boolean =>
    Object.hasOwn(made, key) || somePrototype(made, (base) => isFunction(ownValue(base, key)));
  return staticsByName(originalOf(made)).some((key) => !key || !isSettled(key));
}

/** An empty subclass of `original`, to be the parent of `wrapper`. It sees each static that is first assigned later. */
export function watchingSubclass(
  original: AnyFunction,
  wrapper: object,
  onAdded: (key: string | symbol) => void,
): AnyFunction {
  const empty = emptySubclass(original);
  const watching = new Proxy(empty, {
    __proto__: null,
    set(_empty, key, value, receiver) {
      const isSet = Reflect.set(empty, key, value, receiver);
      if (receiver === wrapper && Object.hasOwn(wrapper, key)) onAdded(key);
      return isSet;
    },
  } as ProxyHandler<AnyFunction>);
  defineHidden(empty, "toString", toStringUnder(original));
  originals.set(watching, original);
  return watching;
}

/** It has the name of `original`, since some libraries stop at an ancestor that has none. */
export function emptySubclass(original: AnyFunction): AnyFunction {
  const empty = class extends (original as new () => object) {};
  Reflect.deleteProperty(empty, "name");
  return empty;
}
