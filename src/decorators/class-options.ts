import { type AnyFunction, isFunction } from "../is";
import { ownValue } from "../is/native";
import { importTree } from "../spec/tree/exchange";
import type { Node } from "../spec/tree/node";
import { type ClassListener, type InferSpecs, shared } from "../interop/record";
import { findMembers, type FoundMembers, holderIn, redefine } from "./class-members";
import { deferClassOptions, setClassOptions, takePendingOptions } from "./decorate";
import { guardedGetter } from "./fields";
import { descriptorOf, type Member, memberName, type MemberOptions, PARTS, partsOf } from "./member";

// How the options of `@guarded` on a class reach its members.

/** Puts a member under the options of the class `made`. `inferred` has the specs that its types imply. */
function applyClassOptions(
  member: Member,
  made: AnyFunction,
  options: MemberOptions,
  inferred?: Node[],
): void {
  const holder = holderIn(made, member);
  const descriptor = descriptorOf(member.isPrivate ? {} : holder, member.key!);
  const part = partsOf(descriptor).find((each) => PARTS[each] === member.kind);
  const top = part && descriptor[part];
  const outer = setClassOptions(member, top, holder, options, inferred);
  if (part && outer !== top) redefine(holder, member.key!, { [part]: outer });
  // Another decorator has made an accessor of the method.
  if (member.kind === "method" && descriptor.get)
    redefine(holder, member.key!, { get: guardedGetter(member, descriptor.get) });
}

function applyToMembers(
  made: AnyFunction,
  { certain, likely }: FoundMembers,
  options: MemberOptions,
  infer: InferSpecs,
): number {
  // These get the options once their first instance has shown that they belong here.
  for (const member of likely) deferClassOptions(member, made, options);
  for (const member of certain) {
    const { kind, key, declared } = member;
    const infers = kind !== "getter" && (ownValue(member.options, "infer") ?? options.infer);
    const inferred = infers
      ? infer(member.holder ?? made, key!, declared, memberName(member, made))
      : undefined;
    applyClassOptions(member, made, options, inferred?.map(importTree));
  }
  return certain.length;
}

const ownListener: ClassListener = (made, classKey, options, infer) =>
  applyToMembers(made, findMembers(made, classKey), options, infer);

/** One for each copy of argward that has decorated something. */
const classListeners = /* @__PURE__ */ shared("classListeners", new Set());

export function listenForClassOptions(): void {
  classListeners.add(ownListener);
}

/** Gives the options of a class to the members that any copy guards, and counts those. `found` are this copy's. */
export function announceClassOptions(
  made: AnyFunction,
  found: FoundMembers,
  options: MemberOptions,
  infer: InferSpecs,
): number {
  let count = 0;
  for (const listener of classListeners) {
    count +=
      listener === ownListener
        ? applyToMembers(made, found, options, infer)
        : listener(made, found.classKey, options, infer);
  }
  return count;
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
