import { shared } from "../../interop/record";

const platform = /* @__PURE__ */ shared("platform", { isForbidden: false, generated: 0 });

/** False once the platform has refused to make code from a string. */
export const canGenerate = (): boolean => !platform.isForbidden;

/**
 * workerd makes code only while modules load, so there `generate` cannot wait for a spec to prove hot. It runs once the
 * present module is through, when decorators have settled their options. Anywhere else it never runs.
 */
export function beforeRequests(generate: () => unknown): void {
  const { navigator } = globalThis as { navigator?: { userAgent: string } };
  if (canGenerate() && navigator?.userAgent === "Cloudflare-Workers") void Promise.resolve().then(generate);
}

/**
 * The only place where text becomes code. `source` is an expression made of our own fragments, of counters and of
 * keys that are plain identifiers. Everything else is in `constants`, which it knows as `c0`, `c1` and so on.
 * It returns nothing where the platform forbids this.
 */
export function compile<T>(source: string, constants: unknown[]): T | undefined {
  if (platform.isForbidden) return;
  let make: (...constants: unknown[]) => T;
  try {
    // Engines share compiled code and type feedback between equal sources. The number keeps them apart.
    const body = `"use strict";return(${source})//${platform.generated++}`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see above
    make = new Function(constants.map((_, index) => `c${index}`).join(), body) as typeof make;
  } catch (error) {
    // A full stack is no verdict on the platform.
    platform.isForbidden = !(error instanceof RangeError);
    return;
  }
  return make(...constants);
}
