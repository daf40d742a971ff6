import { type ErrorOption, type FailureKind, GuardError } from "../errors/guard-error";
import type { Fault } from "./format/faults";
import { define, memberOf } from "./members";
import type { Options } from "./options";
import type { Parts } from "./specs";

/** The spec of the arguments, or else the words for a result. For a value there are none. */
type About = Parts | string;

/** It is made at the first refusal. For a literal, an engine would load its Unicode tables with this file. */
let unsafe: RegExp | undefined;

/** The message. For one of `count` arguments, it also says in `found` which that is. */
function messageFor(target: string, about: About, found: Fault, count: number): string {
  if (typeof about !== "string") {
    const [labels, , , rest] = about;
    const index = (found.index = found.path.shift() as number);
    const label = labels!.at(index) ?? rest;
    if (label) found.label = label;
    if (!found.path.length && index >= count) found.code = "missing";
    about = `(): ${labels!.at(index) || `arguments[${index}]`}`;
  }
  let keys = "";
  for (const key of found.path) keys += typeof key === "number" ? `[${key}]` : `.${String(key)}`;
  // A key from the input can neither fill a log nor start a new line in it.
  unsafe ??= RegExp("[\\p{C}\\s]", "gu");
  return `${target}${about}${keys.slice(0, 200).replace(unsafe, " ")} must be ${found.expected} (received ${found.received})`;
}

const isErrorClass = (make: ErrorOption): boolean =>
  make.prototype instanceof Error || memberOf(make, "prototype")?.writable === false;

type Fields = { -readonly [Key in keyof GuardError]: GuardError[Key] };

// `Object.assign` would make a refusal a tenth slower.
function complete(error: Fields, kind: FailureKind, target: string, found: Fault): void {
  // As its own property, the code survives a spread and a logger. A subclass may have another.
  error.code = error.code as unknown;
  error.kind = kind;
  error.target = target;
  error.issues = [found];
}

/**
 * Throws or reports a fault of `target`. A function that throws is never optimised, so this one does little. That
 * suits it: an optimised frame is slow to put into a stack.
 */
export function refuse(
  target: string,
  { error: make = GuardError, mode, report }: Options,
  kind: FailureKind,
  about: About,
  found: Fault,
  ...values: unknown[]
): void {
  const message = messageFor(target, about, found, values.length);
  const error: unknown =
    (isErrorClass(make)
      ? new (make as ErrorConstructor)(message)
      : (make as (failure: object) => unknown)(
          define({ message, kind, target, issues: [found] }, "values", { __proto__: null, value: values }),
        )) || new GuardError(message);
  if (error instanceof GuardError) complete(error, kind, target, found);
  if (mode !== "report") throw error;
  (report ?? console.warn)(error);
}
