import { type AnyFunction, isFunction, isObjectLike } from "../is";
import { invalid } from "../spec/spec-error";

export type SiteKind = "class" | "method" | "getter" | "setter" | "field";

/** A standard decorator's context, with the parameter proposal's members. */
export interface Context {
  kind: string;
  name: string | symbol | undefined;
  static?: boolean;
  private?: boolean;
  metadata?: object;
  access?: { has?: object };
  addInitializer: (initializer: (this: object) => void) => void;
  index?: number;
  rest?: boolean;
  function?: Pick<Context, "kind" | "name" | "static">;
}

/** Where a decorator stands, in either mode. */
export interface Site {
  kind: SiteKind;
  /** The member's key. A class has none. */
  key: string | symbol | undefined;
  isStatic: boolean;
  /** The function or class as the decorators further in have left it. A field has none yet. */
  value: AnyFunction | undefined;
  /** Set in standard mode. */
  context: Context | undefined;
  /** The prototype or class that declares the member. Standard mode does not tell. */
  holder: object | undefined;
}

/** The members of a descriptor that can hold a function, and the kind of site that each is. */
export const SLOTS = { value: "method", get: "getter", set: "setter" } as const;
export type SlotName = keyof typeof SLOTS;
export type Descriptor = Partial<Record<SlotName, unknown>>;

export const descriptorOf = (holder: object, key: PropertyKey): Descriptor =>
  Object.getOwnPropertyDescriptor(holder, key) ?? {};

export const slotsOf = (descriptor: Descriptor): SlotName[] =>
  (Object.keys(SLOTS) as SlotName[]).filter(
    (slot) => Object.hasOwn(descriptor, slot) && isFunction(descriptor[slot]),
  );

export const isContext = (second: unknown): second is Context =>
  isObjectLike(second) && Object.hasOwn(second, "kind");

/** The prototype that a class and its guarded proxy have in common. It identifies the class in legacy mode. */
export const prototypeOf = (holder: object): object =>
  isFunction(holder) ? (holder.prototype as object) : holder;

export const legacySite = (holder: object, key: Site["key"], kind: SiteKind, value: unknown): Site => ({
  kind,
  key,
  isStatic: isFunction(holder),
  value: value as AnyFunction,
  context: undefined,
  holder,
});

export function misplaced(decorator: string, kind: string, key: Site["key"], advice = ""): never {
  const name = key === undefined ? "" : ` "${String(key)}"`;
  return invalid(`${decorator} cannot decorate the ${kind}${name}.${advice}`);
}
