import type { AnyFunction } from "../../is";

type Member = PropertyKey | undefined;

/** What reflect-metadata adds to `Reflect`, if it is loaded. Smaller polyfills add a part of it. */
export interface MetadataApi {
  getOwnMetadataKeys?(target: object, member?: Member): unknown[];
  getOwnMetadata?(key: unknown, target: object, member?: Member): unknown;
  defineMetadata?(key: unknown, value: unknown, target: object, member?: Member): void;
  deleteMetadata?(key: unknown, target: object, member?: Member): boolean;
}

const api = Reflect as MetadataApi;

/** Where keys cannot be listed, those of the compiler and of tsyringe are copied. Any other is only inherited. */
const WELL_KNOWN_KEYS = ["design:type", "design:paramtypes", "design:returntype", "injectionTokens"];

export const hasUnlistedMetadata = (): boolean => !!api.getOwnMetadata && !api.getOwnMetadataKeys;

/** Copies the `Reflect` metadata that is filed on `from` itself, and under each of `members`, or of those of a function. */
export function copyMetadata(from: object, to: object, members?: PropertyKey[]): void {
  if (!api.getOwnMetadata) return;
  for (const member of [undefined, ...(members ?? memberKeys(from as AnyFunction))]) {
    const listed = api.getOwnMetadataKeys?.(from, member);
    for (const key of listed ?? WELL_KNOWN_KEYS) {
      const value = api.getOwnMetadata(key, from, member);
      if (listed || value !== undefined) api.defineMetadata!(key, value, to, member);
    }
  }
}

/** The same, but only the compiler's types stay on `from`. A library that reads each ancestor would see the rest twice. */
export function moveMetadata(from: object, to: object, members: PropertyKey[]): void {
  copyMetadata(from, to, members);
  for (const member of [undefined, ...members]) {
    for (const key of api.getOwnMetadataKeys?.(from, member) ?? []) {
      if (!WELL_KNOWN_KEYS.includes(key as string)) api.deleteMetadata?.(key, from, member);
    }
  }
}

/** Frameworks also file what they know of an instance method under the class. */
export const memberKeys = (from: AnyFunction): PropertyKey[] => [
  ...Reflect.ownKeys(from),
  ...Reflect.ownKeys(Object(from.prototype) as object),
];

/** How versions of reflect-metadata, from 0.2 on, share their stores. */
interface Registry {
  registerProvider(provider: object): void;
}

const REGISTRY = Symbol.for("@reflect-metadata:registry");
const standsFor = new WeakMap<object, object>();

const placeholder = { isProviderFor: () => false };

const provider = {
  isProviderFor: (target: object, member: Member) => member !== undefined && standsFor.has(target),
  OrdinaryOwnMetadataKeys: (target: object, member: Member) =>
    api.getOwnMetadataKeys!(standsFor.get(target)!, member),
  OrdinaryHasOwnMetadata: (key: unknown, target: object, member: Member) =>
    provider.OrdinaryOwnMetadataKeys(target, member).includes(key),
  OrdinaryGetOwnMetadata: (key: unknown, target: object, member: Member) =>
    api.getOwnMetadata!(key, standsFor.get(target)!, member),
  OrdinaryDefineOwnMetadata: (key: unknown, value: unknown, target: object, member: Member) =>
    api.defineMetadata!(key, value, standsFor.get(target)!, member),
  OrdinaryDeleteMetadata: (key: unknown, target: object, member: Member) =>
    api.deleteMetadata!(key, standsFor.get(target)!, member),
};

/** Nothing lists the fields of a class, so their metadata cannot be copied. `to` is given the store of `from`. */
export function shareFieldMetadata(from: object, to: object): void {
  standsFor.set(to, from);
  const registry = Reflect.get(Reflect, REGISTRY) as Registry | undefined;
  // In 0.2.2 the second provider of a registry is never used, so one that serves nothing takes that place.
  registry?.registerProvider(placeholder);
  registry?.registerProvider(provider);
}
