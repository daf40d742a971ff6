import type { AnyFunction } from "../is";

/** What reflect-metadata adds to `Reflect`, if it is loaded. */
export interface MetadataApi {
  getOwnMetadataKeys?(target: object, member?: PropertyKey): unknown[];
  getOwnMetadata?(key: unknown, target: object, member?: PropertyKey): unknown;
  defineMetadata?(key: unknown, value: unknown, target: object, member?: PropertyKey): void;
}

/** Copies the `Reflect` metadata of a function, and of its members and those of its prototype. */
export function copyMetadata(from: AnyFunction, to: AnyFunction): void {
  const api = Reflect as MetadataApi;
  if (!api.getOwnMetadataKeys) return;
  // Frameworks also file what they know of an instance method under the class.
  const members = [undefined, ...Reflect.ownKeys(from), ...Reflect.ownKeys(Object(from.prototype) as object)];
  for (const member of members) {
    for (const key of api.getOwnMetadataKeys(from, member)) {
      api.defineMetadata!(key, api.getOwnMetadata!(key, from, member), to, member);
    }
  }
}

/** Makes `to` look like `from`: its name, length and other own properties, its kind, and its metadata. */
export function copyTraits(from: AnyFunction, to: AnyFunction): void {
  for (const key of Reflect.ownKeys(from)) {
    const descriptor = Object.setPrototypeOf(
      Object.getOwnPropertyDescriptor(from, key),
      null,
    ) as PropertyDescriptor;
    Reflect.defineProperty(to, key, descriptor);
  }
  Reflect.setPrototypeOf(to, Reflect.getPrototypeOf(from));
  copyMetadata(from, to);
}
