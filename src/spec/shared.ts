// Trees and records pass between the copies that meet here, so a change to their layout needs a new number.
const REGISTRY = Symbol.for("argward.shared.1");

/** The one `name` of this realm, whichever of the ESM and CommonJS builds asks first. */
export function shared<T>(name: string, first: T): T {
  const host = globalThis as { [REGISTRY]?: Map<string, unknown> };
  const registry = host[REGISTRY] ?? new Map<string, unknown>();
  // On a frozen global this fails quietly, and each copy keeps its own state.
  Reflect.defineProperty(host, REGISTRY, { value: registry });
  if (!registry.has(name)) registry.set(name, first);
  return registry.get(name) as T;
}

/** Shares an error class, under a name that survives minification. */
export function sharedError<T extends new (message?: string) => Error>(name: string, first: T): T {
  Object.defineProperty(first, "name", { value: name });
  Object.defineProperty(first.prototype, "name", { value: name, writable: true, configurable: true });
  return shared(name, first);
}
