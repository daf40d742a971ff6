import { defineOwn, originalOf } from "../../guard/wrapper/disguise";
import { type AnyFunction, isFunction, isObject } from "../../is";
import { ownConstructor } from "../../is/native";
import { declaresMethod } from "../../interop/source/parameter-list";
import { invalid } from "../../errors/spec-error";
import { decorate } from "../decorate";
import { guardedGetter } from "../fields";
import {
  classKeyOf,
  type Declaration,
  type Descriptor,
  descriptorOf,
  type Member,
  type MemberKind,
  PARTS,
  partsOf,
} from "../member";
import { classMember, memberFor, membersOf } from "../registry";
import { misplaced, type Usage } from "./usage";

// The adapter for `experimentalDecorators`, which get the class or its prototype, a key and a descriptor.

type Key = string | symbol;

const declare = (kind: MemberKind, holder: object, key: Key | undefined, declared: unknown): Declaration => ({
  kind,
  key,
  isStatic: isFunction(holder),
  isPrivate: false,
  isLegacy: true,
  declared: declared as AnyFunction,
  identity: undefined,
  holder,
});

/** The member that `holder` declares under `key`. */
export const legacyMember = (kind: MemberKind, holder: object, key: Key, declared: unknown): Member =>
  memberFor(declare(kind, holder, key, declared), classKeyOf(holder));

function decorateClass(usage: Usage, made: AnyFunction): unknown {
  if (!usage.kinds.includes("class")) misplaced(usage, "class", undefined);
  const member = classMember(declare("class", made, undefined, made));
  usage.onClass(member, made, classKeyOf(made));
  return decorate(member, made, usage);
}

/** The method that the class declares under `key`, even if a decorator has since made an accessor of it. */
export function declaredMethod(holder: object, key: Key): unknown {
  const known = membersOf(classKeyOf(holder)).find(
    (member) => member.kind === "method" && member.key === key && member.isStatic === isFunction(holder),
  );
  if (known) return known.declared;
  const { value, get } = descriptorOf(holder, key);
  // A decorator that redefines the property at once leaves only the source to tell, and its getter to stand for it.
  return get && isWrittenAsMethod(holder, key) ? get : value;
}

function isWrittenAsMethod(holder: object, key: Key): boolean {
  const made = isFunction(holder) ? holder : ownConstructor(holder);
  return (
    isFunction(made) && typeof key === "string" && declaresMethod(originalOf(made), key, made === holder)
  );
}

/** Decorates what `descriptor` holds, in place, since helpers that compose decorators drop what they return. */
export function decorateDescriptor(
  usage: Usage,
  holder: object,
  key: Key,
  descriptor: Descriptor,
  method = declaredMethod(holder, key),
): void {
  const present = partsOf(descriptor);
  if (present.includes("get") && isFunction(method)) {
    const member = legacyMember("method", holder, key, method);
    decorate(member, undefined, usage);
    descriptor.get = guardedGetter(member, descriptor.get!);
    return;
  }
  if (!present.length) {
    const advice = " Legacy decorators cannot reach its value: make it a method, or use guard().";
    misplaced(usage, "field", key, advice);
  }
  // One decorator covers both halves of an accessor.
  const fitting = present.filter((part) => usage.kinds.includes(PARTS[part]));
  if (!fitting.length) misplaced(usage, PARTS[present[0]!], key);
  for (const part of fitting) {
    const declared = part === "value" && isFunction(method) ? method : descriptor[part];
    const member = legacyMember(PARTS[part], holder, key, declared);
    descriptor[part] = decorate(member, descriptor[part], usage);
  }
}

export function applyLegacy(usage: Usage, holder: unknown, givenKey: unknown, detail: unknown): unknown {
  if (typeof detail === "number")
    invalid(`${usage.name} cannot decorate a parameter. Write @arg(spec) there.`);
  if (givenKey === undefined && isFunction(holder) && isObject(holder.prototype)) {
    return decorateClass(usage, holder);
  }
  if (givenKey === undefined || !isObject(holder)) {
    invalid(`${usage.name} is a decorator. For a plain function, use guard().`);
  }
  const key = typeof givenKey === "symbol" ? givenKey : `${givenKey as string}`;
  const descriptor = (detail ?? {}) as Descriptor;
  decorateDescriptor(usage, holder, key, descriptor);
  // A decorator further out may read the member from the class, and never look at the descriptor.
  const declaredParts = partsOf(descriptorOf(holder, key));
  for (const part of partsOf(descriptor)) {
    if (declaredParts.includes(part)) defineOwn(holder, key, { [part]: descriptor[part] });
  }
  return descriptor;
}
