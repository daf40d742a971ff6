import { isFunction, isObjectLike } from "./basic";
import { isNative } from "./native";

// Stores hand out collections whose items are not in the built-in storage: Vue's are proxies, MobX's are classes of
// its own, and Immer's are empty subclasses.

/** Whether `value` stands in for the collection `tag`: it has that tag, and working versions of `methods`. */
export function standsInFor(value: unknown, tag: string, methods: string): boolean {
  const members = value as Record<PropertyKey, unknown>;
  return (
    isObjectLike(value) &&
    Symbol.toStringTag in value &&
    members[Symbol.toStringTag] === tag &&
    methods.split(" ").every((name) => isFunction(members[name])) &&
    // The engine's own method would throw here. To call it would count as a read in a store.
    !isNative(members.has, "has")
  );
}

/**
 * The object whose methods list the items of a map or set. That is `builtIn` if the built-in storage holds any, so that
 * none can be hidden. If it holds none, the value's class may keep them elsewhere. A stand-in has no such storage.
 */
export function itemSourceOf<T extends { has: unknown }>(collection: T, builtIn: T): T {
  // The usual case, and much quicker to tell.
  if (collection.has === builtIn.has) return builtIn;
  try {
    const builtInSize = Reflect.get(builtIn, "size", collection) as number;
    return builtInSize > 0 ? builtIn : (Object.getPrototypeOf(collection) as T);
  } catch {
    return collection;
  }
}
