import { type AnyFunction, isGeneratorFunction, isObject } from "../../is";
import { inheritsNative, isNative, isNativePrototype, ownValue } from "../../is/native";
import { leaf } from "../tree/build";
import { builtins } from "./builtins";
import { OBJECTS } from "../tree/categories";
import type { Leaf, Node, Test } from "../tree/node";
import { invalid } from "../../errors/spec-error";

/** The constructors that mean a built-in name. The list is closed, so that no new name captures a class. */
const NAMED = `String Number Boolean BigInt Symbol Object Function Array Date RegExp Map Set WeakMap WeakSet WeakRef
FinalizationRegistry Promise AsyncFunction GeneratorFunction AsyncGeneratorFunction Error EvalError RangeError
ReferenceError SyntaxError TypeError URIError AggregateError ArrayBuffer SharedArrayBuffer DataView TypedArray
Int8Array Uint8Array Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float16Array Float32Array
Float64Array BigInt64Array BigUint64Array Buffer URL URLSearchParams FormData Blob File AbortSignal HTMLElement`;

/** Whether `maker` is `Date`, or what fake timers put in its place. A spec may hold that after they have gone. */
const standsForDate = (maker: AnyFunction): boolean =>
  maker === Date ||
  isNativePrototype(maker.prototype, "Date") ||
  (ownValue(maker, "isFake") === true && inheritsNative(maker.prototype, "Date"));

export const canHaveInstances = (value: AnyFunction): boolean =>
  isObject(value.prototype) && !isGeneratorFunction(value);

/** The leaf for the instances of a class, whose `name` may be empty. */
export const instanceLeaf = (test: Test, name: string, isDirect = false): Leaf => ({
  ...leaf(test, `${isDirect ? "a direct" : "an"} instance of ${name || "the given class"}`, OBJECTS),
  rule: { name: "instanceOf", class: name, ...(isDirect && { direct: true }) },
});

/** A built-in constructor means the type of that name. Any other means `instanceof`. */
export function fromConstructor(maker: AnyFunction): Node {
  if (!canHaveInstances(maker)) {
    invalid(
      "This function is not a class. Write where(test) for a test, or lazy(() => spec) to defer a spec.",
    );
  }
  if (standsForDate(maker)) return builtins.get("date")!;
  const name = String(maker.name);
  const native = isNative(maker, name);
  // Platforms write classes such as URL in JavaScript.
  if ((native || Reflect.get(globalThis, name) === maker) && NAMED.split(/\s/).includes(name)) {
    return builtins.get(name.toLowerCase())!;
  }
  const test = (value: unknown): boolean => value instanceof maker || (native && inheritsNative(value, name));
  return instanceLeaf(test, name);
}
