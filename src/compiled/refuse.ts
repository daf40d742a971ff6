import { CODE, GuardError } from "../errors/guard-error";
import { define, memberOf } from "./members";
import type { Options } from "./options";
import type { Refuse } from "./specs";

/** What deals with the faults of `target`. It leaves the throwing to its caller, as a function that throws is never optimised. */
export const refuserFor =
  (target: string, { error: make = GuardError, mode, report }: Options): Refuse =>
  (found, subject, kind, values) => {
    const keys = found.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
    // A key from the input can neither fill a log nor start a new line in it.
    const message = `${target}${subject}${keys.slice(0, 200).replace(/\p{C}|\s/gu, " ")} must be ${found.expected} (received ${found.received})`;
    const fields = { kind, target, issues: [found] };
    const isClass = make.prototype instanceof Error || memberOf(make, "prototype")?.writable === false;
    const error: unknown =
      (isClass
        ? new (make as ErrorConstructor)(message)
        : (make as (failure: object) => unknown)(
            define({ message, ...fields }, "values", { value: values }),
          )) || new GuardError(message);
    // As its own property, the code survives a spread and a logger. A subclass may have another.
    if (error instanceof GuardError) Object.assign(error, { code: error.code as typeof CODE }, fields);
    if (mode !== "report") return error as Error;
    (report ?? console.warn)(error);
    return undefined;
  };
