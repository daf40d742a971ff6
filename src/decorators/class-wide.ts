import { isFunction } from "../is";
import type { Settings } from "../scope/options";
import { invalid } from "../spec/spec-error";
import { apply } from "./apply";
import { groupOf, isCertain } from "./groups";
import { inferHints, lackingMetadata } from "./infer";
import { type Member, members, refresh } from "./member";
import { waitingIn } from "./parameters";
import { type Descriptor, legacySite, prototypeOf, type Site, SLOTS, slotsOf } from "./site";

export type GuardedSettings = Partial<Settings & { infer: boolean }>;

/** Gives each method that has only `@arg` parameters its wrapper. */
function applyWaiting(site: Site): void {
  for (const { scope, key, isStatic } of waitingIn(site.value!)) {
    if (key === undefined) continue;
    const holder = isStatic ? site.value! : prototypeOf(site.value!);
    const descriptor: Descriptor = Object.getOwnPropertyDescriptor(holder, key) ?? {};
    const slot = slotsOf(descriptor).at(-1) ?? invalid(`@arg found no method "${String(key)}".`);
    descriptor[slot] = apply(scope, legacySite(holder, key, SLOTS[slot], descriptor[slot]), () => {});
    Object.defineProperty(holder, key, descriptor as PropertyDescriptor);
  }
}

/** Applies `@guarded` on a class to its members. It returns how many of them had types to infer. */
export function applyToMembers(site: Site, options: GuardedSettings): number {
  const prototype = prototypeOf(site.value!);
  const reached = new Set<Member>();
  let inferred = 0;

  function configure(member: Member): unknown {
    const { contract } = member;
    reached.add(member);
    contract.classOptions = { ...contract.classOptions, ...options };
    if (((contract.ownOptions as GuardedSettings).infer ?? options.infer) && member.site.kind !== "getter") {
      contract.hints = inferHints(member.site) ?? lackingMetadata(member.site);
      inferred++;
    }
    return refresh(member);
  }

  if (!site.context) applyWaiting(site);

  for (const holder of [site.value!, prototype]) {
    for (const key of Reflect.ownKeys(holder)) {
      const descriptor: Descriptor = Object.getOwnPropertyDescriptor(holder, key)!;
      for (const slot of slotsOf(descriptor)) {
        const member = members.get(descriptor[slot] as object);
        if (member?.site.key !== key) continue;
        member.holder = holder;
        const outer = configure(member);
        if (outer !== descriptor[slot])
          Object.defineProperty(holder, key, { ...descriptor, [slot]: outer } as PropertyDescriptor);
      }
    }
  }

  for (const member of groupOf(site)) {
    if (reached.has(member)) continue;
    if (isCertain(site)) {
      configure(member);
    } else {
      member.claims.push((receiver) => {
        const link = isFunction(receiver) ? prototypeOf(receiver) : receiver;
        if (link === prototype || Object.prototype.isPrototypeOf.call(prototype, link)) configure(member);
      });
    }
  }
  return inferred;
}
