import { isFunction, isObject, isObjectLike } from "./basic";

/** A proxy can invent an endless prototype chain. */
const LONGEST_CHAIN = 1000;

/** An own data property, read without running a getter. */
export const ownValue = (object: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value;

/** The real source of a function, whatever its `toString` says. */
export const sourceOf = (body: object): string => Function.prototype.toString.call(body);

/** The `constructor` that a prototype has itself. It is a getter under frozen intrinsics, and for a guarded class. */
export function ownConstructor(ancestor: object): unknown {
  try {
    return Object.hasOwn(ancestor, "constructor") ? ancestor.constructor : undefined;
  } catch {
    return undefined;
  }
}

/** Whether `test` holds for a prototype of `value`, nearest first. */
export function somePrototype(value: object, test: (ancestor: object) => unknown): boolean {
  let current = value;
  for (let count = 0; count < LONGEST_CHAIN; count++) {
    const ancestor = Object.getPrototypeOf(current) as object | null;
    if (!ancestor) return false;
    if (test(ancestor)) return true;
    current = ancestor;
  }
  return false;
}

/** To print a function is slow, and gives the same each time. */
const printedNames = /* @__PURE__ */ new WeakMap<object, string | undefined>();

/** Whether `value` is a function of the engine's, in any realm. Bound functions and proxies print no name. */
export function isNative(value: unknown, name: string): boolean {
  if (!isFunction(value) || value.name !== name) return false;
  if (!printedNames.has(value))
    printedNames.set(value, /^\s*function (\w+)\(\) \{\s*\[native code\]/.exec(sourceOf(value))?.[1]);
  return printedNames.get(value) === name;
}

/** Whether `ancestor` is the prototype of the built-in `name`, in any realm. */
export function isNativePrototype(ancestor: unknown, name: string): boolean {
  if (!isObject(ancestor)) return false;
  const maker = ownConstructor(ancestor);
  return isNative(maker, name) && (maker as { prototype: unknown }).prototype === ancestor;
}

/** `instanceof` for the built-in `name`, in any realm. */
export const inheritsNative = (value: unknown, name: string): boolean =>
  isObject(value) && somePrototype(value, (ancestor) => isNativePrototype(ancestor, name));

/** Whether `Object.prototype.toString` reports `tag` from an internal slot, with no `Symbol.toStringTag` in play. */
export const hasLegacyTag = (value: unknown, tag: string): boolean =>
  isObjectLike(value) &&
  !(Symbol.toStringTag in value) &&
  Object.prototype.toString.call(value) === `[object ${tag}]`;

/**
 * Whether `value` has the internal slots of the global class `name`.
 * `probe` is a getter or a harmless method of that class, which throws on any other receiver.
 */
export function hasBrand(value: unknown, name: string, probe: string): boolean {
  try {
    // Throwing is slow, so values that plainly lack the member leave first.
    if (!isObjectLike(value) || !(probe in value)) return false;
    const { prototype } = (globalThis as unknown as Record<string, { prototype: object }>)[name]!;
    const member: unknown = Reflect.get(prototype, probe, value);
    // Every probe takes `Math` for a key: it is an object, and it converts to a string.
    if (isFunction(member)) member.call(value, Math);
    return member !== undefined;
  } catch {
    return false;
  }
}
