import { vi } from "vitest";

/**
 * A copy of the library that has never tried to generate code, and a list that gets each source it tries.
 * Where `refusal` gives an error, the platform throws that. `vi.unstubAllGlobals()` ends the watch.
 */
export async function freshCopy(refusal = () => undefined) {
  vi.resetModules();
  const { shared } = await import("../../src/interop/record");
  shared("platform", { isForbidden: false, generated: 0 }).isForbidden = false;
  const argward = await import("argward");
  const sources = [];
  const construct = (real, parts) => {
    sources.push(parts.join());
    const error = refusal();
    if (error) throw error;
    return new real(...parts);
  };
  vi.unstubAllGlobals();
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return { argward, sources };
}
