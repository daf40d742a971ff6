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
import { sizeOf } from "../spec/tree/size";
import { categoryOf, DATE } from "../spec/tree/categories";
import { counted, withArticle } from "../errors/text/english";
import { oneLine } from "../errors/text/one-line";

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

/** These values tell no more than their type does, so they are shown as they are. */
const tellsNothing = (value: unknown): boolean =>
  typeof value === "number" ? !Number.isFinite(value) : isBoolean(value) || isNullish(value);

/** What follows a type to give its size: `" of length 3"`, or nothing for a value that has none. */
function sizeText(value: unknown, type: string): string {
  if (!isString(value) && !isObjectLike(value)) return "";
  try {
    if (isString(value) || isArray(value) || isTypedArray(value)) return ` of length ${sizeOf(value)}`;
    if (isMap(value) || isSet(value)) return ` of size ${sizeOf(value)}`;
    return type === "object" ? ` with ${counted(sizeOf(value), "key")}` : "";
  } catch {
    return "";
  }
}

/** A value by type and size, with nothing of its contents: `"array of length 2"`. It never throws. */
export function summarize(value: unknown): string {
  if (tellsNothing(value)) return String(value);
  const type = oneLine(typeOf(value), 60);
  return categoryOf(value) === DATE && !isDate(value) ? "invalid Date" : type + sizeText(value, type);
}

/** The same as words that follow "received": `"an empty array"`, `"an instance of User"`. */
export function kindInWords(value: unknown): string {
  const summary = summarize(value);
  if (tellsNothing(value)) return summary;
  const empty = /^(.+) (?:of \w+ 0|with 0 keys)$/.exec(summary);
  if (empty) return `an empty ${empty[1]}`;
  if (summary === "Promise") return "a promise";
  const isInstance = isObjectLike(value) && !/ |^(object|Date)$/.test(summary);
  return isInstance ? `an instance of ${summary}` : withArticle(summary);
}
