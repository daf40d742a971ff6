import { type AnyFunction, isFunction } from "../is";
import type { Settings } from "../scope/options";
import { invalid } from "../spec/spec-error";
import { apply } from "./apply";
import { groupOf, isCertain } from "./groups";
import { inferHints, lackingMetadata } from "./infer";
import { type Member, members, refreshUnder } from "./member";
import { waitingIn } from "./parameters";
import { descriptorOf, legacySite, prototypeOf, type Site, SLOTS, slotsOf } from "./site";

export type GuardedSettings = Partial<Settings & { infer: boolean }>;

/** Gives each method that has only `@arg` parameters its wrapper. */
function applyWaiting(made: object): void {
  for (const { scope, key, isStatic } of waitingIn(made)) {
    if (key === undefined) continue;
    const holder = isStatic ? made : prototypeOf(made);
    const descriptor = descriptorOf(holder, key);
    const slot = slotsOf(descriptor).at(-1) ?? invalid(`@arg found no method "${String(key)}".`);
    descriptor[slot] = apply(scope, legacySite(holder, key, SLOTS[slot], descriptor[slot]), () => {});
    Object.defineProperty(holder, key, descriptor as PropertyDescriptor);
  }
}

/** The members whose functions stand in `holder`, with no foreign wrapper over them. */
const visibleIn = (holder: object): Member[] =>
  Reflect.ownKeys(holder).flatMap((key) => {
    const descriptor = descriptorOf(holder, key);
    return slotsOf(descriptor).flatMap((slot) => {
      const member = members.get(descriptor[slot] as object);
      return member?.site.key === key ? member : [];
    });
  });

/** Puts a member under the options of its class, and says whether it has types to infer. */
function configure(member: Member, holder: object, options: GuardedSettings): boolean {
  const { contract, site } = member;
  const infers =
    site.kind !== "getter" && !!((contract.ownOptions as GuardedSettings).infer ?? options.infer);
  contract.classOptions = { ...contract.classOptions, ...options };
  if (infers) contract.hints = inferHints(site) ?? lackingMetadata(site);
  member.holder ??= holder;
  const descriptor = descriptorOf(holder, site.key!);
  const slot = slotsOf(descriptor).find((slot) => SLOTS[slot] === site.kind);
  const top = slot && (descriptor[slot] as AnyFunction);
  const outer = refreshUnder(member, top);
  if (outer !== top)
    Object.defineProperty(holder, site.key!, { ...descriptor, [slot!]: outer } as PropertyDescriptor);
  return infers;
}

/** Applies `@guarded` on a class to its members, and says whether any had types to infer. */
export function applyToMembers(site: Site, options: GuardedSettings): boolean {
  const made = site.value!;
  const prototype = prototypeOf(made);
  if (!site.context) applyWaiting(made);
  const visible = [made, prototype].flatMap(visibleIn);
  let hasInferred = false;

  for (const member of new Set([...visible, ...groupOf(site)])) {
    const { isStatic, key, value, context } = member.site;
    const holder = isStatic ? made : prototype;
    if (isCertain(site) || visible.includes(member)) {
      if (configure(member, holder, options)) hasInferred = true;
    } else if (!value || context?.private || Object.hasOwn(holder, key!)) {
      member.claims.push((receiver) => {
        const link = isFunction(receiver) ? prototypeOf(receiver) : receiver;
        if (link === prototype || Object.prototype.isPrototypeOf.call(prototype, link))
          configure(member, holder, options);
      });
    }
  }
  return hasInferred;
}
