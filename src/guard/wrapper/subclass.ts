import { type AnyFunction, isArray, isClass, isObject, isPlainObject } from "../../is";
import { ownValue } from "../../is/native";
import type { Plan, Target } from "../plan";
import { createCheckedCall } from "./checked-call";
import { copyProperties, defineHidden, defineOwn, originals, toStringUnder } from "./disguise";
import { wrapFunction, type Wrapper } from "./function-wrapper";
import { copyMetadata, memberKeys, moveMetadata, shareFieldMetadata } from "./metadata";
import {
  emptySubclass,
  expectsLaterStatics,
  forwardStatic,
  isForwarding,
  isPartOfDisguise,
  moveLateStatics,
  moveStatics,
  watchingSubclass,
} from "./statics";

// A decorator that guards a constructor must replace the class. By then other libraries have filed what they know
// under the original, and they look for it among a class's ancestors. So the replacement is a real subclass.
// Libraries also list a class's own members, so the subclass has all those of the original as its own.

type Class = new (...args: unknown[]) => object;

const valuesIn = (holder: object): unknown[] => Reflect.ownKeys(holder).map((key) => ownValue(holder, key));

/** A constant such as `static ZERO = new Money(0)` is made by the original, and must see what the wrapper gets later. */
function adoptConstants(original: AnyFunction, wrapper: AnyFunction): void {
  const isList = (value: unknown): value is object => isArray(value) || isPlainObject(value);
  const constants = valuesIn(wrapper).flatMap((value) => (isList(value) ? valuesIn(value) : [value]));
  for (const value of constants) {
    if (
      isObject(value) &&
      value !== wrapper.prototype &&
      Reflect.getPrototypeOf(value) === original.prototype
    )
      Reflect.setPrototypeOf(value, wrapper.prototype as object);
  }
}

function lockAlike(original: object, standIn: object): void {
  if (Object.isExtensible(original)) return;
  if (Object.isFrozen(original)) Object.freeze(standIn);
  else if (Object.isSealed(original)) Object.seal(standIn);
  else Object.preventExtensions(standIn);
}

/** What has to wait until the static fields are defined. */
function finishClass(original: AnyFunction, wrapper: AnyFunction): void {
  adoptConstants(original, wrapper);
  lockAlike(original, wrapper);
  lockAlike(original.prototype as object, wrapper.prototype as object);
}

/* eslint-disable prefer-rest-params -- forwarding `arguments` allocates nothing */
function checkedSubclass(original: AnyFunction, plan: Plan, target: Target, isLegacy: boolean): Wrapper {
  let isDefined = isLegacy;
  function construct(this: AnyFunction): unknown {
    // A static field may hold an instance, whose constructor reads the fields before it.
    if (!isDefined) moveLateStatics(outer);
    return Reflect.construct(original, arguments, this);
  }
  const { call, setPlan } = createCheckedCall(construct, plan, target, () => outer, original);
  // It calls no `super`, since its parent may be a proxy. But only a derived class is a fast `new.target`.
  const outer: AnyFunction = class extends (original as Class) {
    // @ts-expect-error -- see above
    constructor() {
      // Not a tail call: JavaScriptCore would drop this frame, at which the stack is cut.
      const made = Reflect.apply(call.run, new.target, arguments) as object;
      return made;
    }
  };
  function onDefined(): void {
    moveLateStatics(outer);
    finishClass(original, outer);
    isDefined = true;
  }
  return { outer, setPlan, onDefined };
}
/* eslint-enable */

/** MobX refuses an instance whose class has a superclass, unless that prints as `Object` does. */
function hideSuperclass(prototype: object, original: AnyFunction): void {
  if (Reflect.getPrototypeOf(original.prototype as object) !== Object.prototype) return;
  const between = emptySubclass(original);
  defineHidden(between, "toString", () => String(Object));
  Reflect.setPrototypeOf(prototype, between.prototype as object);
}

/** Some compilers bind a class's own name to the original. What it makes that way counts as the wrapper's. */
function adoptInstances(original: AnyFunction, wrapper: AnyFunction): void {
  const prototype = original.prototype as object;
  defineOwn(prototype, "constructor", {
    get(this: object) {
      return this === prototype ? original : wrapper;
    },
    set(this: object, value: unknown) {
      defineHidden(this, "constructor", value);
    },
  });
  const hasInstance = wrapper[Symbol.hasInstance];
  const isUsual = hasInstance === Function.prototype[Symbol.hasInstance];
  const adopting = function (this: AnyFunction, value: unknown): boolean {
    return hasInstance.call(this === wrapper ? original : this, value);
  };
  if (isUsual || !Object.hasOwn(wrapper, Symbol.hasInstance))
    defineHidden(wrapper, Symbol.hasInstance, adopting);
}

const membersOf = (prototype: object): (string | symbol)[] =>
  Reflect.ownKeys(prototype).filter((key) => key !== "constructor");

/** Replaces a class. In standard mode the compiler moves `static #private` members, and in legacy mode it does not. */
export function wrapClass(original: AnyFunction, plan: Plan, target: Target, isLegacy: boolean): Wrapper {
  // A class that is compiled to ES5 is a function, which its subclasses call without `new`.
  const wrapper = isClass(original)
    ? checkedSubclass(original, plan, target, isLegacy)
    : wrapFunction(original, plan, target, true);
  const { outer } = wrapper;
  const [from, to] = [original.prototype, outer.prototype] as [object, object];
  originals.set(outer, original).set(to, from);

  moveMetadata(original, outer, memberKeys(original));
  copyMetadata(from, to, membersOf(from));
  shareFieldMetadata(from, to);
  copyProperties(from, to, membersOf(from));
  moveStatics(original, outer, isLegacy);
  adoptInstances(original, outer);
  if (!Object.hasOwn(outer, "toString")) defineHidden(outer, "toString", toStringUnder(original));

  Reflect.setPrototypeOf(to, from);
  hideSuperclass(to, original);
  // Some libraries look no further than a class's parent, so that is the original wherever it can be.
  const mustWatch = !isLegacy || expectsLaterStatics(original);
  const forwardLater = (key: PropertyKey): boolean => forwardStatic(original, outer, key);
  Reflect.setPrototypeOf(outer, mustWatch ? watchingSubclass(original, outer, forwardLater) : original);
  if (isLegacy) finishClass(original, outer);
  return wrapper;
}

/** Undoes `wrapClass`. The original gets what other decorators have done to the wrapper meanwhile. */
export function unwrapClass(wrapper: AnyFunction, original: AnyFunction): void {
  const [from, to] = [wrapper.prototype, original.prototype] as [object, object];
  const statics = Reflect.ownKeys(wrapper).filter((key) => {
    const isOurs = isPartOfDisguise(key) && !Object.hasOwn(original, key);
    return key !== "prototype" && !isOurs && !isForwarding(Object.getOwnPropertyDescriptor(wrapper, key)!);
  });
  copyProperties(wrapper, original, statics);
  copyProperties(from, to, membersOf(from));
  defineHidden(to, "constructor", original);
  copyMetadata(wrapper, original);
  copyMetadata(from, to, membersOf(from));
}
