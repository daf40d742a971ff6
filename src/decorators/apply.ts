import { addParam, type Contract } from "../guard/contract";
import type { AnyFunction } from "../is";
import type { Scope } from "../scope/scope";
import { groupOf, isCertain } from "./groups";
import { createMember, initializeField, meet, members, refresh, refreshUnder } from "./member";
import { takeWaiting } from "./parameters";
import type { Site } from "./site";

/** What one decorator adds to a member's contract. */
export type Amend = (contract: Contract, site: Site) => void;

const isSamePlace = (one: Site, other: Site): boolean =>
  one.key === other.key &&
  one.kind === other.kind &&
  one.isStatic === other.isStatic &&
  // Without metadata, tsc still gives all decorators of one member the same accessors.
  (isCertain(one) || one.context!.access?.has === other.context?.access?.has);

/** Applies one decorator, and returns what it must return: the function to stand there, or a field's initializer. */
export function apply(scope: Scope, site: Site, amend: Amend): AnyFunction | undefined {
  // A place has several members if a foreign wrapper, or a decorator of another scope, stands between ours.
  const stack = groupOf(site).filter((member) => isSamePlace(site, member.site));
  const adjacent = (site.value ? [members.get(site.value)] : stack).find(
    (member) =>
      member &&
      member.contract.scope === scope &&
      member.outer === site.value &&
      isSamePlace(site, member.site),
  );
  const member = adjacent ?? createMember(scope, site);
  const { contract } = member;
  if (stack[0]) contract.ownOptions = stack[0].contract.ownOptions;
  if (site.holder && site.kind !== "getter") {
    for (const { index, node } of takeWaiting(site)) addParam(contract, index, node);
  }
  amend(contract, member.site);
  let outer = refresh(member);
  for (const other of stack) {
    other.contract.ownOptions = contract.ownOptions;
    if (other !== member) outer = refreshUnder(other, outer);
  }
  if (adjacent || site.kind === "class") return outer;
  groupOf(site).push(member);
  if (!outer) {
    return function (this: object, body: unknown): unknown {
      return initializeField(member, this, body);
    };
  }
  site.context?.addInitializer(function () {
    meet(member, this);
  });
  return outer;
}
