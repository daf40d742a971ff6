import { addParam, type Contract } from "../guard/contract";
import type { AnyFunction } from "../is";
import type { Scope } from "../scope/scope";
import { groupOf } from "./groups";
import { createMember, initializeField, meet, type Member, members, refresh } from "./member";
import { takeWaiting } from "./parameters";
import type { Site } from "./site";

/** What one decorator adds to a member's contract. */
export type Amend = (contract: Contract, site: Site) => void;

/** The member that an adjacent decorator of ours has made for the same place. */
function adjacentMember(scope: Scope, site: Site): Member | undefined {
  const { value, key, kind, isStatic, context } = site;
  const isSamePlace = ({ contract, site: other }: Member): boolean =>
    contract.scope === scope && other.key === key && other.kind === kind && other.isStatic === isStatic;
  if (value) {
    const member = members.get(value);
    return member && member.outer === value && isSamePlace(member) ? member : undefined;
  }
  // A field has no value yet. Without metadata, tsc still gives all its decorators the same accessor.
  return groupOf(site).find(
    (member) =>
      isSamePlace(member) &&
      (!!context!.metadata || member.site.context!.access?.get === context!.access?.get),
  );
}

/** Applies one decorator, and returns what it must return: the function to stand there, or a field's initializer. */
export function apply(scope: Scope, site: Site, amend: Amend): AnyFunction | undefined {
  const adjacent = adjacentMember(scope, site);
  const member = adjacent ?? createMember(scope, site);
  if (site.holder && site.kind !== "getter") {
    for (const { index, node } of takeWaiting(site)) addParam(member.contract, index, node);
  }
  amend(member.contract, site);
  const outer = refresh(member);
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
