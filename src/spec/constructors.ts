import { type AnyFunction, isGeneratorFunction, isObject } from "../is";
import { inheritsNative, isNative } from "../is/native";
import { leaf } from "./build";
import { builtins } from "./builtins";
import { OBJECTS } from "./categories";
import type { Node } from "./node";
import { invalid } from "./spec-error";

export const canHaveInstances = (value: AnyFunction): boolean =>
  isObject(value.prototype) && !isGeneratorFunction(value);

/** A built-in constructor means the type of that name. Any other means `instanceof`. */
export function fromConstructor(maker: AnyFunction): Node {
  if (!canHaveInstances(maker)) {
    invalid(
      "This function is not a class. Write where(test) for a test, or lazy(() => spec) to defer a spec.",
    );
  }
  const name = String(maker.name);
  const builtin = builtins.get(name.toLowerCase());
  const native = isNative(maker, name);
  // Platforms write classes such as URL in JavaScript, and fake timers replace Date.
  const isGlobal = builtin && builtin.categories & OBJECTS && Reflect.get(globalThis, name) === maker;
  if (builtin && (native || isGlobal)) return builtin;
  const test = (value: unknown): boolean => value instanceof maker || (native && inheritsNative(value, name));
  return leaf(test, name || "instance of the given class", OBJECTS);
}
