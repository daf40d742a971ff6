import { type AnyFunction, isClass } from "../../is";
import type { Plan, Target } from "../plan";
import { createCheckedCall } from "./checked-call";
import { copyProperties, defineHidden, defineOwn, originals, toStringUnder } from "./disguise";
import { wrapFunction, type Wrapper } from "./function-wrapper";
import { copyMetadata, memberKeys, shareFieldMetadata } from "./metadata";
import { isLead, isVariable, keepPrivateAccess, lead, watchingStatics } from "./statics";

// A decorator that guards a constructor must replace the class. By then other libraries have filed what they know
// under the original, and they look for it among a class's ancestors. So the replacement is a real subclass:
//
//   wrapper -> middle -> original
//
// Libraries also list a class's own members, so the wrapper has all those of the original as its own.

type Class = new (...args: unknown[]) => object;

/* eslint-disable prefer-rest-params -- forwarding `arguments` allocates nothing */
function checkedSubclass(original: AnyFunction, plan: Plan, target: Target, isLegacy: boolean): Wrapper {
  let isDefined = isLegacy;
  function construct(this: AnyFunction): unknown {
    // A static field may hold an instance, whose constructor reads the fields before it.
    if (!isDefined) linkLateStatics(outer);
    return Reflect.construct(original, arguments, this);
  }
  const { call, setPlan } = createCheckedCall(construct, plan, target, () => outer);
  // It calls no `super`, which would go through the class in the middle. But only a derived class is a fast `new.target`.
  const outer: AnyFunction = class extends (original as Class) {
    // @ts-expect-error -- see above
    constructor() {
      // Not a tail call: JavaScriptCore would drop this frame, at which the stack is cut.
      const made = Reflect.apply(call.run, new.target, arguments) as object;
      return made;
    }
  };
  function onDefined(): void {
    linkLateStatics(outer);
    isDefined = true;
  }
  return { outer, setPlan, onDefined };
}
/* eslint-enable */

/** An empty class between the two. It sees statics that are added later, and gives the wrapper its source. */
function classBetween(wrapper: AnyFunction, original: AnyFunction): AnyFunction {
  const empty = class extends (original as Class) {};
  const middle = watchingStatics(empty, wrapper, (key) => lead(original, wrapper, key)) as AnyFunction;
  const toString = toStringUnder(original);
  // MobX refuses a class that has a superclass, unless that prints as `Object` does.
  const isBase = Reflect.getPrototypeOf(original.prototype as object) === Object.prototype;
  defineHidden(empty, "toString", function (this: object) {
    return this === middle && isBase ? String(Object) : toString.call(this);
  });
  defineHidden(empty.prototype, "constructor", middle);
  Reflect.deleteProperty(empty, "name");
  return middle;
}

/** Moves the statics of `original` to `wrapper`, and leaves the original leading to those that can change. */
function moveStatics(original: AnyFunction, wrapper: AnyFunction, hasOwnPrivates: boolean): void {
  for (const key of Reflect.ownKeys(original)) {
    if (key === "prototype") continue;
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    if (hasOwnPrivates) keepPrivateAccess(descriptor, original, wrapper);
    defineOwn(wrapper, key, descriptor);
    if (isVariable(descriptor) && !lead(original, wrapper, key)) lead(wrapper, original, key);
  }
}

/** Standard mode defines static fields after the decorators have run: on either class, as the compiler chooses. */
function linkLateStatics(wrapper: AnyFunction): void {
  const original = originals.get(wrapper) as AnyFunction | undefined;
  if (!original) return;
  for (const key of Reflect.ownKeys(wrapper)) {
    if (key !== Symbol.hasInstance && !Object.hasOwn(original, key)) lead(original, wrapper, key);
  }
  linkLateStatics(original);
  for (const key of Reflect.ownKeys(original)) {
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    const isLate = key !== Symbol.hasInstance && isVariable(descriptor) && descriptor.configurable;
    if (isLate && defineOwn(wrapper, key, descriptor)) lead(original, wrapper, key);
  }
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

  copyMetadata(original, outer, memberKeys(original));
  copyMetadata(from, to, membersOf(from));
  shareFieldMetadata(original, outer);
  shareFieldMetadata(from, to);
  copyProperties(from, to, membersOf(from));
  moveStatics(original, outer, isLegacy);
  adoptInstances(original, outer);

  const middle = classBetween(outer, original);
  Reflect.setPrototypeOf(outer, middle);
  Reflect.setPrototypeOf(to, middle.prototype as object);
  return wrapper;
}

/** Undoes `wrapClass`. The original gets what other decorators have done to the wrapper meanwhile. */
export function unwrapClass(wrapper: AnyFunction, original: AnyFunction): void {
  const [from, to] = [wrapper.prototype, original.prototype] as [object, object];
  const statics = Reflect.ownKeys(wrapper).filter((key) => {
    const isOurs = key === Symbol.hasInstance && !Object.hasOwn(original, key);
    return key !== "prototype" && !isOurs && !isLead(Object.getOwnPropertyDescriptor(wrapper, key)!);
  });
  copyProperties(wrapper, original, statics);
  copyProperties(from, to, membersOf(from));
  defineHidden(to, "constructor", original);
  copyMetadata(wrapper, original, memberKeys(wrapper));
  copyMetadata(from, to, membersOf(from));
}
