import { isArray, isMap, isObjectLike, isSet, isString, isTypedArray } from "../../is";
import { itemSourceOf } from "../../is/collections";
import { hasBrand } from "../../is/native";

type Measure = [className: string, getter: string];

/** These have no keys to count, and bounds on them can only mean their contents. */
const MEASURED: Measure[] = [
  ["ArrayBuffer", "byteLength"],
  ["SharedArrayBuffer", "byteLength"],
  ["DataView", "byteLength"],
  ["Blob", "size"],
  ["URLSearchParams", "size"],
];

/** A length, size or key count. `NaN`, which is outside every range, for a value that has none. */
export function sizeOf(value: unknown): number {
  if (isString(value) || isArray(value)) return value.length;
  if (!isObjectLike(value)) return NaN;
  // The built-in getters, since a property of the value's own could claim any size, or be a secret.
  if (isTypedArray(value)) return Reflect.get(Int8Array.prototype, "length", value);
  const builtIn = isMap(value) ? Map.prototype : isSet(value) && Set.prototype;
  if (builtIn) return Number(Reflect.get(itemSourceOf(value as typeof builtIn, builtIn), "size", value));
  const known = MEASURED.find(([name, getter]) => hasBrand(value, name, getter));
  if (!known) return Object.keys(value).length;
  const { prototype } = Reflect.get(globalThis, known[0]) as { prototype: object };
  return Reflect.get(prototype, known[1], value) as number;
}

/** A surrogate without its partner counts as one. */
export function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}
