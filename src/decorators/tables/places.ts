import { originals } from "../../guard/wrapper/disguise";
import { isPartOfDisguise } from "../../guard/wrapper/statics";
import { type AnyFunction, isClass, isFunction } from "../../is";
import { isNativePrototype, somePrototype } from "../../is/native";
import { declaredMethod } from "../adapters/legacy";
import { holderIn } from "../class-members";
import { descriptorOf, type Member, type Part, PARTS } from "../member";
import type { Key } from "./rows";

/** What a row's key names: `"place"`, `"static create"`, `"get total"` or `"static set rate"`. */
export interface Place {
  isStatic: boolean;
  part: Part;
  key: Key;
}

export function placeOf(made: AnyFunction, rowKey: Key): Place {
  // A method may have a space in its own name.
  if (typeof rowKey === "symbol" || Object.hasOwn(made.prototype as object, rowKey)) {
    return { isStatic: false, part: "value", key: rowKey };
  }
  const [, isStatic, half, key] = /^(static\s+)?(?:([gs]et)\s+)?(.*)$/s.exec(rowKey)!;
  return { isStatic: !!isStatic, part: (half as Part | undefined) ?? "value", key: key! };
}

export function rowKeyOf({ isStatic, part, key }: Place): Key {
  if (typeof key === "symbol") return key;
  return (isStatic ? "static " : "") + (part === "value" ? "" : `${part} `) + key;
}

/** The function that `holder` itself declares at a place. A field is none, nor is the constructor. */
function declaredAt(holder: object, { isStatic, part, key }: Place): AnyFunction | undefined {
  if (!Object.hasOwn(holder, key)) return;
  if (!isStatic && key === "constructor") return;
  // Standard mode has no static fields yet, so they count in neither mode. In a class they are the enumerable ones.
  if (isClass(holder) && Object.prototype.propertyIsEnumerable.call(holder, key)) return;
  const original = originals.get(holder);
  if (isStatic && original && isPartOfDisguise(key) && !Object.hasOwn(original, key)) return;
  const method = declaredMethod(holder, key);
  if (part === "value") return isFunction(method) ? method : undefined;
  return isFunction(method) ? undefined : descriptorOf(holder, key)[part];
}

/** A place, with the function that stands for it and the object that declares that. */
export interface Found extends Place {
  owner: object;
  declared: AnyFunction;
}

/** Looks for a place in the class itself, and then in the nearest of its bases that has the key. */
export function find(made: AnyFunction, place: Place): Found | undefined {
  let owner = holderIn(made, place);
  if (!Object.hasOwn(owner, place.key)) {
    somePrototype(owner, (ancestor) => {
      owner = ancestor;
      return Object.hasOwn(ancestor, place.key);
    });
    if (isNativePrototype(owner, "Object") || isNativePrototype(owner, "Function")) return;
  }
  const declared = declaredAt(owner, place);
  return declared && { isStatic: place.isStatic, part: place.part, key: place.key, owner, declared };
}

export const standsAt = (member: Member, { isStatic, part, key }: Place): boolean =>
  member.kind === PARTS[part] && member.key === key && member.isStatic === isStatic;

/** The places of the methods that a class declares under a string, but for those whose row key is `listed`. */
export function unlistedMethods(made: AnyFunction, listed: Set<Key | undefined>): Place[] {
  return [false, true].flatMap((isStatic) => {
    const holder = holderIn(made, { isStatic });
    return Object.getOwnPropertyNames(holder)
      .filter((key) => !listed.has(isStatic ? `static ${key}` : key))
      .map((key): Place => ({ isStatic, part: "value", key }))
      .filter((place) => declaredAt(holder, place));
  });
}
