import { type Contract, createContract } from "../guard/contract";
import { type Plan, planOf } from "../guard/plan";
import { copyMetadata, copyTraits } from "../guard/traits";
import { createWrapper, type Wrapper } from "../guard/wrapper";
import { type AnyFunction, isAsyncFunction, isFunction } from "../is";
import type { Scope } from "../scope/scope";
import { shared } from "../spec/shared";
import { invalid } from "../spec/spec-error";
import type { Site } from "./site";
import { findHolder, targetName } from "./target";

/** A class, or a member of one, with all that our adjacent decorators have asked of it. */
export interface Member {
  site: Site;
  contract: Contract;
  wrapper: Wrapper | undefined;
  /** What stands in the class: the wrapper's shell, or the body itself while nothing is checked. */
  outer: AnyFunction | undefined;
  /** The declaring prototype or class, once it is known. */
  holder: object | undefined;
  /** A field's plans, by the length and kind of the function that it holds. */
  fieldPlans: Map<number, Plan | undefined>;
  /** Class options that wait for a receiver to show whether the member belongs to their class. */
  claims: ((receiver: object) => void)[];
}

/** Each member, by the function that stands in its class. */
export const members = shared("members", new WeakMap<object, Member>());

export const createMember = (scope: Scope, site: Site): Member => ({
  site,
  contract: createContract(scope),
  wrapper: undefined,
  outer: site.value,
  holder: site.holder,
  fieldPlans: new Map(),
  claims: [],
});

function planFor({ contract }: Member, body: AnyFunction): Plan | undefined {
  const { params, hints } = contract;
  // A spec beyond an inferred rest parameter takes its place.
  if (params.length > hints.length && hints.at(-1)?.spread) hints.pop();
  return planOf(contract, body);
}

/** Brings the member's wrapper into line with its contract, and returns what should stand in the class. */
export function refresh(member: Member): AnyFunction | undefined {
  const { site, outer: before } = member;
  const { value: body, key, kind, context } = site;
  member.fieldPlans.clear();
  if (!body) return;
  const plan = planFor(member, body);
  const isClass = kind === "class";
  // A class decorator cannot replace a private method, so that always has a shell, whose plan it can change.
  if (!member.wrapper && (plan ?? context?.private)) {
    const target = (receiver: unknown): string =>
      targetName(
        site,
        member.holder ?? (context?.private ? receiver : findHolder(receiver, key!, member.outer)),
      );
    member.wrapper = createWrapper(body, plan, target, { isClass, replacesBody: true });
  }
  member.wrapper?.replan(plan);
  const outer = (member.outer = (plan ?? context?.private) ? member.wrapper!.shell : body);
  if (outer !== before) {
    (isClass ? copyMetadata : copyTraits)(before!, outer);
    // Frameworks find a class's metadata through its instances.
    if (isClass) Reflect.set(outer.prototype as object, "constructor", outer);
  }
  members.set(outer, member);
  return outer;
}

/** Like `refresh`, for a member that other wrappers may cover. `top` is what stands in the class, if it can be seen. */
export function refreshUnder(member: Member, top: AnyFunction | undefined): AnyFunction | undefined {
  const { site, outer, wrapper } = member;
  if (outer === top) return refresh(member);
  const plan = site.value && planFor(member, site.value);
  if (outer !== site.value) wrapper!.replan(plan);
  if (outer !== site.value || !plan || !top) return top;
  // It had nothing to check when it was covered, so there is no shell underneath. Its checks go on top.
  return refresh(Object.assign(member, { site: { ...site, value: top }, outer: top, wrapper: undefined }));
}

/** Standard mode shows a member its class only through the first instance, or the class itself if it is static. */
export function meet(member: Member, receiver: object): void {
  const { site } = member;
  if (member.claims.length) for (const claim of member.claims.splice(0)) claim(receiver);
  if (site.value && !site.context!.private) member.holder ??= findHolder(receiver, site.key!, member.outer);
}

/** Wraps the function that a field starts with. Instances share the plan, and so the generated code. */
export function initializeField(member: Member, receiver: object, body: unknown): unknown {
  const { site, contract, fieldPlans } = member;
  const target = (): string => targetName(site, member.holder ?? receiver);
  if (!isFunction(body)) invalid(`${target()} is guarded, so it must start with a function.`);
  meet(member, receiver);
  const variant = body.length * 2 + +isAsyncFunction(body);
  if (!fieldPlans.has(variant)) fieldPlans.set(variant, planOf(contract, body));
  const plan = fieldPlans.get(variant);
  if (!plan) return body;
  const { shell } = createWrapper(body, plan, target, { isClass: false, replacesBody: true });
  copyTraits(body, shell);
  return shell;
}
