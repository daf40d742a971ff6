/** The descriptor of `key`, from `holder` or the nearest of its bases. An Object.prototype, of any realm, has none to give. */
export function memberOf(holder: object, key: PropertyKey): PropertyDescriptor | null | undefined {
  const base = Object.getPrototypeOf(holder) as object | null;
  if (!base && Object.hasOwn(holder, "isPrototypeOf")) return;
  return Object.getOwnPropertyDescriptor(holder, key) ?? (base && memberOf(base, key));
}

/** `descriptor` must be complete. If it inherits `get` or `value` from a polluted prototype, it is then refused. */
export function define<T>(holder: T, key: PropertyKey, descriptor: object): T {
  try {
    return Object.defineProperty(holder, key, descriptor);
  } catch {
    // Without a prototype, it is much slower to read.
    return Object.defineProperty(holder, key, { __proto__: null, ...descriptor } as PropertyDescriptor);
  }
}
