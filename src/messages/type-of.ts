import {
  isArray,
  isBoolean,
  isDate,
  isNullish,
  isFunction,
  isMap,
  isObjectLike,
  isSet,
  isString,
  isTypedArray,
} from "../is";
import { ownConstructor, ownValue, somePrototype } from "../is/native";
import { sizeOf } from "../tree/size";
import { categoryOf, DATE } from "../tree/categories";
import { oneLine } from "../text/one-line";

function builtInTag(ancestor: object): unknown {
  const tag = Object.getOwnPropertyDescriptor(ancestor, Symbol.toStringTag);
  // Frozen intrinsics turn it into a getter.
  if (tag && Object.isFrozen(ancestor)) return Reflect.get(ancestor, Symbol.toStringTag);
  return tag?.writable === false && tag.value;
}

/** The name of the nearest named class. It is read from prototypes alone, so data cannot supply it. */
export function className(value: object): string {
  let name: unknown;
  somePrototype(value, (ancestor) => {
    const maker = ownConstructor(ancestor);
    // Generators and iterators have no class, but a built-in tag on a prototype.
    name = isFunction(maker) ? ownValue(maker, "name") : builtInTag(ancestor);
    return name;
  });
  return isString(name) ? name : "";
}

/**
 * The most specific name of a value's type. It never throws.
 *
 * @returns `"null"`, `"nan"`, `"array"`, `"object"` for a plain object, the class name of any other object
 * (`"Map"`, `"User"`), and otherwise what `typeof` says.
 */
export function typeOf(value: unknown): string {
  if (value === null) return "null";
  if (!isObjectLike(value)) return Number.isNaN(value) ? "nan" : typeof value;
  try {
    const name = className(value) || "Object";
    if (name !== "Object" && name !== "Array") return name;
    return isArray(value) ? "array" : "object";
  } catch {
    return "object";
  }
}

/** A value by type and size, with nothing of its contents. It never throws. */
export function summarize(value: unknown): string {
  const tellsNothing =
    typeof value === "number" ? !Number.isFinite(value) : isBoolean(value) || isNullish(value);
  if (tellsNothing) return String(value);
  const type = oneLine(typeOf(value), 60);
  try {
    if (isString(value) || isArray(value) || isTypedArray(value)) return `${type} of length ${sizeOf(value)}`;
    if (isMap(value) || isSet(value)) return `${type} of size ${sizeOf(value)}`;
    if (categoryOf(value) === DATE && !isDate(value)) return "invalid Date";
    return type === "object" ? `object with ${plural(sizeOf(value), "key")}` : type;
  } catch {
    return type;
  }
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
