import { defineOwn, originals } from "../guard/wrapper/disguise";
import { type AnyFunction, isFunction } from "../is";
import { somePrototype } from "../is/native";
import { type Descriptor, descriptorOf, type Member, partsOf } from "./member";
import { memberBehind, membersOf } from "./registry";

// How a class decorator finds and changes the members of its class.

/** Changes a member of a class. The originals under a guarded class have the same members, and change with it. */
export function redefine(holder: object, key: PropertyKey, changes: Descriptor): void {
  const original = isFunction(holder) ? undefined : originals.get(holder);
  const [now, underneath] = [descriptorOf(holder, key), original && descriptorOf(original, key)];
  if (original && partsOf(changes).every((part) => underneath![part] === now[part]))
    redefine(original, key, changes);
  defineOwn(holder, key, changes as PropertyDescriptor);
}

export const holderIn = (made: AnyFunction, { isStatic }: Pick<Member, "isStatic">): object =>
  isStatic ? made : (made.prototype as object);

/** The members whose functions stand in `holder`, with no foreign wrapper over them. */
const visibleIn = (holder: object): Member[] =>
  Reflect.ownKeys(holder).flatMap((key) => {
    const descriptor = descriptorOf(holder, key);
    const members = partsOf(descriptor).flatMap((part) => memberBehind(descriptor[part]!) ?? []);
    return members.filter((member) => member.key === key && member.kind !== "class");
  });

/** Whether the source of a class, as tsc writes it, declares `member`. */
export function declares(made: AnyFunction, { key, identity }: Member): boolean {
  const source = Function.prototype.toString.call(made);
  const test = String(identity);
  // From ES2022 on, the code that decorates a member is inside its class.
  if (source.includes(test)) return true;
  // Below that, the constructor assigns a field, or adds to the table that stands for a private name.
  const table = /\((\w+), ?\w+\)$/.exec(test)?.[1];
  const marks = table ? [`${table}.`] : [`this.${String(key)} =`, `this.${String(key)}=`, `"${String(key)}"`];
  return marks.some((mark) => source.includes(mark));
}

/** A mixin in an `extends` clause is decorated after the decorators of its subclass are made, so order misleads. */
const isInherited = (made: AnyFunction, member: Member): boolean =>
  !declares(made, member) && somePrototype(made, (base) => isFunction(base) && declares(base, member));

export interface FoundMembers {
  certain: Member[];
  /** Where tsc gives no metadata: those that were decorated last and cannot be seen. They may be another class's. */
  likely: Member[];
}

/** The members of a class that this copy's decorators stand on. */
export function findMembers(made: AnyFunction, classKey: object | undefined): FoundMembers {
  const visible = [made, made.prototype as object].flatMap(visibleIn);
  if (classKey) return { certain: [...new Set([...visible, ...membersOf(classKey)])], likely: [] };
  const hasPlace = (member: Member): boolean =>
    member.kind === "field" || member.isPrivate || Object.hasOwn(holderIn(made, member), member.key!);
  const likely = membersOf(undefined).filter(
    (member) => hasPlace(member) && !visible.includes(member) && !isInherited(made, member),
  );
  return { certain: visible, likely };
}
