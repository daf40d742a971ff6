import { defineOwn, originals } from "../guard/wrapper/disguise";
import { type AnyFunction, isFunction } from "../is";
import { somePrototype } from "../is/native";
import { importTree } from "../tree/exchange";
import type { Node } from "../tree/node";
import { type ClassListener, shared } from "../copies/record";
import { deferClassOptions, setClassOptions, takePendingOptions } from "./decorate";
import { guardedGetter } from "./fields";
import {
  type Descriptor,
  descriptorOf,
  type Member,
  memberName,
  type MemberOptions,
  PARTS,
  partsOf,
} from "./member";
import { memberBehind, membersOf } from "./registry";

// How the options of `@guarded` on a class reach its members.

/** Changes a member of a class. The originals under a guarded class have the same members, and change with it. */
export function redefine(holder: object, key: PropertyKey, changes: Descriptor): void {
  const original = isFunction(holder) ? undefined : originals.get(holder);
  const [now, underneath] = [descriptorOf(holder, key), original && descriptorOf(original, key)];
  if (original && partsOf(changes).every((part) => underneath![part] === now[part]))
    redefine(original, key, changes);
  defineOwn(holder, key, changes as PropertyDescriptor);
}

const holderIn = (made: AnyFunction, { isStatic }: Member): object =>
  isStatic ? made : (made.prototype as object);

/** Puts a member under the options of the class `made`. `inferred` has the specs that its types imply. */
function applyClassOptions(
  member: Member,
  made: AnyFunction,
  options: MemberOptions,
  inferred?: Node[],
): void {
  const holder = holderIn(made, member);
  const descriptor = member.isPrivate ? {} : descriptorOf(holder, member.key!);
  const part = partsOf(descriptor).find((each) => PARTS[each] === member.kind);
  const top = part && descriptor[part];
  const outer = setClassOptions(member, top, holder, options, inferred);
  if (part && outer !== top) redefine(holder, member.key!, { [part]: outer });
  const isBound = member.kind === "method" && partsOf(descriptor).includes("get");
  if (isBound) redefine(holder, member.key!, { get: guardedGetter(member, descriptor.get!) });
}

/** The members whose functions stand in `holder`, with no foreign wrapper over them. */
const visibleIn = (holder: object): Member[] =>
  Reflect.ownKeys(holder).flatMap((key) => {
    const descriptor = descriptorOf(holder, key);
    const members = partsOf(descriptor).flatMap((part) => memberBehind(descriptor[part]!) ?? []);
    return members.filter((member) => member.key === key && member.kind !== "class");
  });

/** Whether the source of a class, as tsc writes it, declares `member`. */
function declares(made: AnyFunction, { key, identity }: Member): boolean {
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

/**
 * The decorated members of a class, as far as they are certain. Where tsc gives no metadata, any other that may be
 * one gets `options` once its first instance has shown that it is.
 */
function findMembers(made: AnyFunction, classKey: object | undefined, options: MemberOptions): Member[] {
  const visible = [made, made.prototype as object].flatMap(visibleIn);
  if (classKey) return [...new Set([...visible, ...membersOf(classKey)])];
  for (const member of membersOf(undefined)) {
    const hasPlace =
      member.kind === "field" || member.isPrivate || Object.hasOwn(holderIn(made, member), member.key!);
    if (hasPlace && !visible.includes(member) && !isInherited(made, member))
      deferClassOptions(member, made, options);
  }
  return visible;
}

const applyToMembers: ClassListener = (made, classKey, options: MemberOptions, infer) => {
  const members = findMembers(made, classKey, options);
  for (const member of members) {
    const { kind, key, declared } = member;
    const infers = kind !== "getter" && (member.options.infer ?? options.infer);
    const inferred = infers
      ? infer(member.holder ?? made, key!, declared, memberName(member, made))
      : undefined;
    applyClassOptions(member, made, options, inferred?.map(importTree));
  }
  return members.length;
};

/** One for each copy of argward that has decorated something. */
export const classListeners = shared("classListeners", new Set());

export function listenForClassOptions(): void {
  classListeners.add(applyToMembers);
}

/** Call this as an instance is made, or a class with a static member. */
export function applyPendingOptions(member: Member, receiver: object): void {
  if (member.holder && !member.pendingOptions.length) return;
  for (const [made, options] of takePendingOptions(member, receiver)) {
    const [prototype, received] = [
      made.prototype,
      isFunction(receiver) ? receiver.prototype : receiver,
    ] as object[];
    if (received === prototype || Object.prototype.isPrototypeOf.call(prototype, received!))
      applyClassOptions(member, made, options);
  }
}
