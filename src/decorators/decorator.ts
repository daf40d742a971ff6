import { isFunction, isObject } from "../is";
import type { Scope } from "../scope/scope";
import { invalid } from "../spec/spec-error";
import { type Amend, apply } from "./apply";
import {
  type Descriptor,
  isContext,
  legacySite,
  misplaced,
  type Site,
  type SiteKind,
  SLOTS,
  slotsOf,
} from "./site";

/** A decorator of either mode, as it is called. */
export type Decorator = (first: unknown, second?: unknown, third?: unknown) => unknown;

/** Whether a decorator factory was itself used as the decorator, or `@guarded` stands bare. */
export const isApplication = ([first, second, third]: unknown[]): boolean =>
  (isContext(second) && isFunction(second.addInitializer)) ||
  (isObject(first) &&
    (typeof third === "number" || (isObject(third) && Object.hasOwn(third, "configurable"))));

/** A decorator for both modes, which may stand on the `kinds` of place. */
export function createDecorator(scope: Scope, name: string, kinds: SiteKind[], amend: Amend): Decorator {
  function applyAt(site: Site): unknown {
    return kinds.includes(site.kind) ? apply(scope, site, amend) : misplaced(name, site.kind, site.key);
  }

  return (first, second, third) => {
    if (isContext(second)) {
      const isClass = second.kind === "class";
      return applyAt({
        kind: second.kind as SiteKind,
        key: isClass ? undefined : second.name,
        isStatic: isClass || !!second.static,
        value: first as Site["value"],
        context: second,
        holder: isClass ? (first as object) : undefined,
      });
    }
    if (typeof third === "number") invalid(`${name} cannot decorate a parameter. Write @arg(spec) there.`);
    if (second === undefined && isFunction(first))
      return applyAt(legacySite(first, undefined, "class", first));
    if (second === undefined || !isObject(first))
      invalid(`${name} is a decorator. For a plain function, use guard().`);

    const key = typeof second === "symbol" ? second : `${second as string}`;
    const descriptor = (third ?? {}) as Descriptor;
    const present = slotsOf(descriptor);
    if (!present.length) {
      misplaced(
        name,
        "field",
        key,
        " Legacy decorators cannot reach its value: make it a method, or use guard().",
      );
    }
    // One legacy decorator covers both halves of an accessor.
    const fitting = present.filter((slot) => kinds.includes(SLOTS[slot]));
    for (const slot of fitting.length ? fitting : present) {
      // Changed in place, since helpers that compose decorators drop what they return.
      descriptor[slot] = applyAt(legacySite(first, key, SLOTS[slot], descriptor[slot]));
    }
    return descriptor;
  };
}
