import type { ErrorOption } from "../errors/guard-error";
import { invalid } from "./invalid";

/** The options of `guard`, `guardAll`, `@guarded` and `check`. Nothing else changes a compiled guard. */
export interface Options {
  /** What errors call the function, the class or the value. */
  name?: string | undefined;
  /** An `Error` class, which gets the message, or a factory that returns what to throw. Default: `GuardError`. */
  error?: ErrorOption | undefined;
  /** `"report"` hands the error to `report` and lets the call go on. `"off"` leaves functions unwrapped. */
  mode?: "throw" | "report" | "off" | undefined;
  /** Gets the error in `"report"` mode. Default: `console.warn`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is whatever `error` makes
  report?: ((error: any) => unknown) | undefined;
}

/** The result has no prototype, so a polluted one cannot switch a guard off. */
export function readOptions(given: Options = {}): Options {
  for (const key of Object.keys(given))
    if (!/^(name|error|mode|report)$/.test(key)) invalid(`Unknown option "${key}".`);
  return { __proto__: null, ...given } as Options;
}
