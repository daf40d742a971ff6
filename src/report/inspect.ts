import { isArray, isError, isFunction, isMap, isObject, isRegExp, isSet, isTypedArray } from "../is";
import { categoryOf, DATE } from "../spec/tree/categories";
import { cut, keyText, literalText, oneLine } from "../errors/text/one-line";
import { summarize, typeOf } from "./type-of";

const MAX_ITEMS = 5;
const MAX_LEVELS = 2;
const MAX_LENGTH = 200;

function listed<T>(items: Iterable<T>, show: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) return `${shown.join(", ")}, …`;
    shown.push(show(item));
  }
  return shown.join(", ");
}

/** The items or properties of an object. `inner` renders each. */
function contentsOf(value: object, inner: (item: unknown) => string): string {
  const property = (key: PropertyKey): string => {
    const found = Object.getOwnPropertyDescriptor(value, key);
    // A proxy, such as an array of MobX, may have items that it does not describe.
    return found?.get ? "getter" : inner(found ? found.value : Reflect.get(value, key));
  };
  const braced = (text: string): string => (text ? `{ ${text} }` : "{}");
  if (isArray(value) || isTypedArray(value)) return `[${listed(value.keys(), property)}]`;
  if (isMap(value)) return braced(listed(value, (entry) => entry.map(inner).join(" => ")));
  if (isSet(value)) return braced(listed(value, inner));
  const bareKey = (key: string): string => keyText(key).replace(/^[.[]|\]$/g, "");
  return braced(listed(Object.keys(value), (key) => `${bareKey(key)}: ${property(key)}`));
}

function render(value: unknown, level: number): string {
  if (!isObject(value)) return Object.is(value, -0) ? "-0" : literalText(value);
  const type = typeOf(value);
  try {
    if (isFunction(value)) return `function ${value.name}`.trim();
    if (categoryOf(value) === DATE) return (value as Date).toISOString();
    if (isRegExp(value) || isError(value)) return String(value);
    if (level < MAX_LEVELS) {
      const prefix = type === "array" || type === "object" ? "" : `${type} `;
      return prefix + contentsOf(value, (item) => render(item, level + 1));
    }
  } catch {
    // A hostile value is shown by its type.
  }
  return summarize(value);
}

/** A one-line rendering of at most 200 characters. It runs no getter of the value's own, and never throws. */
export const inspect = (value: unknown): string => cut(oneLine(render(value, 0), MAX_LENGTH), MAX_LENGTH);
