import { containerTag, isMap, isSet, itemSourceOf, put } from "../../core";
import type { AnyObject } from "../../engine/access";
import { isArray, isFunction, isObject, isObjectLike } from "../../is";

/** Below this depth, nobody pays to look for a cycle. */
const SHALLOW = 32;

/**
 * What `JSON.stringify` would write for a result, and what `decode` reads for a bigint, a set and a map.
 * `name` is that of the method, for an error.
 */
export function toJson(result: unknown, name: string): unknown {
  let holders: Set<object> | undefined;

  function refuse(what: string): never {
    throw new TypeError(`The result of ${name}() has no JSON form: it holds ${what}.`);
  }

  function fromEntries(entries: Iterable<[unknown, unknown]>, depth: number): AnyObject {
    const object: AnyObject = {};
    for (const [key, value] of entries) {
      if (isObject(key)) refuse("a Map with an object as a key");
      const json = encode(value, depth);
      if (json !== undefined) put(object, String(key), json);
    }
    return object;
  }

  function fromObject(value: object, depth: number): unknown {
    const item = (each: unknown): unknown => encode(each, depth) ?? null;
    if (isArray(value)) return Array.from(value, item);
    if (Symbol.toStringTag in value) {
      if (isSet(value)) return Array.from(itemSourceOf(value, Set.prototype).values.call(value), item);
      if (isMap(value)) return fromEntries(itemSourceOf(value, Map.prototype).entries.call(value), depth);
      // It would come out as `{}`.
      if (containerTag(value) || "then" in value)
        refuse(`a value of the class ${String(value[Symbol.toStringTag])}`);
    }
    return fromEntries(Object.entries(value), depth);
  }

  function encode(given: unknown, depth: number): unknown {
    const own = isObjectLike(given) && (given as AnyObject).toJSON;
    // The map of a store may have a `toJSON` that gives pairs.
    const value: unknown = isFunction(own) && !isMap(given) ? Reflect.apply(own, given, []) : given;
    if (typeof value === "number") return Number.isFinite(value) ? value + 0 : null;
    if (typeof value === "bigint") return `${value}`;
    if (typeof value === "function" || typeof value === "symbol") return undefined;
    if (!isObjectLike(value)) return value;
    if (depth < SHALLOW) return fromObject(value, depth + 1);
    if ((holders ??= new Set()).has(given as object)) refuse("itself");
    holders.add(given as object);
    const json = fromObject(value, depth + 1);
    holders.delete(given as object);
    return json;
  }

  return encode(result, 0);
}
