/** The descriptor of `key`, from `holder` or the nearest of its bases. An Object.prototype, of any realm, has none to give. */
export function memberOf(holder: object, key: PropertyKey): PropertyDescriptor | null | undefined {
  const base = Object.getPrototypeOf(holder) as object | null;
  if (!base && Object.hasOwn(holder, "isPrototypeOf")) return;
  return Object.getOwnPropertyDescriptor(holder, key) ?? (base && memberOf(base, key));
}

/** A descriptor that inherited `get` or `value` from a polluted prototype would be refused, or misread. */
export const define = <T>(holder: T, key: PropertyKey, descriptor: object): T =>
  Object.defineProperty(holder, key, { __proto__: null, ...descriptor } as PropertyDescriptor);
