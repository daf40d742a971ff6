import { CODE, type FailureKind, GuardError } from "../errors/guard-error";
import type { Fault } from "./format/faults";
import { define, memberOf } from "./members";
import type { Options } from "./options";
import type { Parts, Thrown } from "./specs";

/** Says in `found` which of `count` arguments it is about, and gives the words for that one. */
function blameArgument(found: Fault, [labels, , , rest]: Parts, count: number): string {
  const index = (found.index = found.path.shift() as number);
  const label = labels!.at(index) ?? rest;
  if (label) found.label = label;
  if (!found.path.length && index >= count) found.code = "missing";
  return `(): ${labels!.at(index) || `arguments[${index}]`}`;
}

/**
 * Deals with a fault of `target`. `about` is the spec of its arguments, the words for its result, or empty for a value.
 * It leaves the throwing to its caller, as a function that throws is never optimised.
 */
export function refuse(
  target: string,
  { error: make = GuardError, mode, report }: Options,
  about: Parts | string,
  found: Fault,
  ...values: unknown[]
): Thrown {
  const isCall = typeof about !== "string";
  const subject = isCall ? blameArgument(found, about, values.length) : about;
  const kind: FailureKind = isCall ? ((about.at(4) as Parts[4]) ?? "argument") : about ? "return" : "value";
  const keys = found.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
  // A key from the input can neither fill a log nor start a new line in it.
  const message = `${target}${subject}${keys.slice(0, 200).replace(/\p{C}|\s/gu, " ")} must be ${found.expected} (received ${found.received})`;
  const fields = { kind, target, issues: [found] };
  const isClass = make.prototype instanceof Error || memberOf(make, "prototype")?.writable === false;
  const error: unknown =
    (isClass
      ? new (make as ErrorConstructor)(message)
      : (make as (failure: object) => unknown)(
          define({ message, ...fields }, "values", { __proto__: null, value: values }),
        )) || new GuardError(message);
  // As its own property, the code survives a spread and a logger. A subclass may have another.
  if (error instanceof GuardError) Object.assign(error, { code: error.code as typeof CODE }, fields);
  if (mode !== "report") return error as Error;
  (report ?? console.warn)(error);
  return undefined;
}
