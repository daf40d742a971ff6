import type { AnyFunction } from "../../is";
import { invalid } from "../../errors/spec-error";
import type { DecoratorInput } from "../decorate";
import type { Declaration, Member, MemberKind } from "../member";

/** One of our decorators, as an adapter gets it. */
export interface Usage extends DecoratorInput {
  /** As in `"@args"`. */
  name: string;
  /** Where it may stand. */
  kinds: MemberKind[];
  /** What else it does when it stands on a class, before that is wrapped. */
  onClass: (member: Member, made: AnyFunction, classKey: object | undefined) => void;
}

/** The usage of a decorator that only adds specs. */
export const usageOf = (
  name: string,
  kinds: MemberKind[],
  defaults: DecoratorInput["defaults"],
  addSpecs: DecoratorInput["addSpecs"],
): Usage => ({ name, kinds, defaults, addSpecs, options: {}, joinGuards: undefined, onClass() {} });

export function misplaced({ name }: Usage, kind: string, key: Declaration["key"], advice = ""): never {
  const member = key === undefined ? "" : ` "${String(key)}"`;
  return invalid(`${name} cannot decorate the ${kind}${member}.${advice}`);
}
