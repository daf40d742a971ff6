import type { AnyFunction } from "../../is";
import { copyProperties, defineHidden, defineOwn, originals, toStringUnder } from "./disguise";
import { copyMetadata, memberKeys } from "./metadata";
import { isVariable, keepPrivateAccess, lead, watchingStatics } from "./statics";

/**
 * Makes `wrapper` a second name for the class `original`, as `guard` returns it. The two have one prototype and
 * one set of statics, and the original stays as it is.
 */
export function aliasClass(wrapper: AnyFunction, original: AnyFunction): void {
  for (const key of Reflect.ownKeys(original)) {
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    if (keepPrivateAccess(descriptor, original, wrapper) || !isVariable(descriptor))
      defineOwn(wrapper, key, descriptor);
    else lead(wrapper, original, key);
  }
  // `instanceof` would otherwise ask through the proxy below.
  if (!Object.hasOwn(wrapper, Symbol.hasInstance))
    defineHidden(wrapper, Symbol.hasInstance, original[Symbol.hasInstance]);
  copyMetadata(original, wrapper, memberKeys(original));
  originals.set(wrapper, original);

  const parent = Object.create(original) as object;
  defineHidden(parent, "toString", toStringUnder(original));
  const moveToOriginal = (key: PropertyKey): void => {
    copyProperties(wrapper, original, [key as string]);
    if (Object.hasOwn(original, key)) lead(wrapper, original, key);
  };
  Reflect.setPrototypeOf(wrapper, watchingStatics(parent, wrapper, moveToOriginal));
}
