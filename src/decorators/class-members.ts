import { invalid } from "../errors/spec-error";
import { defineOwn, originals } from "../guard/wrapper/disguise";
import { type AnyFunction, isFunction } from "../is";
import { somePrototype } from "../is/native";
import { signsOfMember } from "../interop/source/questions";
import { type Descriptor, descriptorOf, type Member, type Part, partsOf } from "./member";
import { memberBehind, membersOf } from "./registry";

// How a class decorator finds and changes the members of its class.

/**
 * Changes a member of a class, and says whether that was allowed. The originals under a guarded class have the same
 * members, and change with it.
 */
export function redefine(holder: object, key: PropertyKey, changes: Descriptor): boolean {
  const original = isFunction(holder) ? undefined : originals.get(holder);
  const isShared = (part: Part): boolean =>
    descriptorOf(original!, key)[part] === descriptorOf(holder, key)[part];
  if (original && partsOf(changes).every(isShared)) redefine(original, key, changes);
  return defineOwn(holder, key, changes as PropertyDescriptor);
}

export const refuseLocked = (name: string): never =>
  invalid(`${name} cannot be guarded, since its class is frozen or sealed. Guard the class before that.`);

export const holderIn = (made: AnyFunction, { isStatic }: Pick<Member, "isStatic">): object =>
  isStatic ? made : (made.prototype as object);

/** The members whose functions stand in `holder`, with no foreign wrapper over them. */
function visibleIn(holder: object): Member[] {
  const members: Member[] = [];
  for (const key of Reflect.ownKeys(holder)) {
    const { value, get, set } = descriptorOf(holder, key);
    for (const part of value ? [value] : [get, set]) {
      const member = memberBehind(part!);
      if (member?.key === key && member.kind !== "class") members.push(member);
    }
  }
  return members;
}

const signOf = (made: object, { key, identity }: Member): number =>
  signsOfMember(made, String(key), identity);

/** A mixin in an `extends` clause is decorated after the decorators of its subclass are made, so order misleads. */
const isInherited = (made: AnyFunction, member: Member): boolean =>
  somePrototype(made, (base) => isFunction(base) && signOf(base, member) > signOf(made, member));

export interface FoundMembers {
  /** The key under which they were looked for. */
  classKey: object | undefined;
  certain: Member[];
  /** Where tsc gives no metadata: those that were decorated last and cannot be seen. They may be another class's. */
  likely: Member[];
}

/** The members of a class that this copy's decorators stand on. */
export function findMembers(made: AnyFunction, classKey: object | undefined): FoundMembers {
  const visible = [made, made.prototype as object].flatMap(visibleIn);
  if (classKey) return { classKey, certain: [...new Set([...visible, ...membersOf(classKey)])], likely: [] };
  const hasPlace = (member: Member): boolean =>
    member.kind === "field" || member.isPrivate || Object.hasOwn(holderIn(made, member), member.key!);
  const likely = membersOf(undefined).filter(
    (member) => hasPlace(member) && !visible.includes(member) && !isInherited(made, member),
  );
  return { classKey, certain: visible, likely };
}
