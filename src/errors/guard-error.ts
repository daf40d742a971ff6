import { sharedError } from "../interop/record";
import { isError, isObjectLike } from "../is";
import type { Issue } from "./issue";

export const CODE = "ERR_ARGWARD";

/** What failed: an argument, their count, every overload, the return value, or a value given to `assert`. */
export type FailureKind = "argument" | "arity" | "overload" | "return" | "value";

/** What an error factory is given. */
export interface Failure {
  readonly kind: FailureKind;
  /** The function that refused, such as `"Orders.place"`. */
  readonly target: string;
  readonly message: string;
  /** Every fault, up to 20. */
  readonly issues: Issue[];
  /** The raw arguments, or the one value that was checked. Not enumerable, and not safe to log. */
  readonly values: unknown[];
}

/** An `Error` class, which gets the message, or a function that returns what to throw. */
export type ErrorOption = (new (message: string) => unknown) | ((failure: Failure) => unknown);

/** The fields that every version has had. A subclass starts from these, so that it may have a `code` of its own. */
interface GuardErrorBase extends TypeError {
  readonly kind: FailureKind;
  /** The function that refused, such as `"Orders.place"`. */
  readonly target: string;
  /** Every fault, up to 20. */
  readonly issues: Issue[];
}

/** What a guard throws by default. It says what kind of value came and not the value, so it is safe to log. */
export interface GuardError extends GuardErrorBase {
  /* eslint-disable @typescript-eslint/no-explicit-any -- a subclass may have others, and a test double neither */
  /** `"ERR_ARGWARD"`. */
  code?: any;
  /** Gives `name`, `code`, `message`, `kind`, `target` and `issues`, and any property that was added. */
  toJSON?: any;
  /* eslint-enable @typescript-eslint/no-explicit-any */
}

/** What a guard throws by default. It says what kind of value came and not the value, so it is safe to log. */
export const GuardError = sharedError(
  "GuardError",
  class extends TypeError {
    kind: FailureKind = "value";
    target = "";
    issues: Issue[] = [];
  },
  { code: CODE, toJSON },
) as {
  // `new` takes the first signature. `extends` passes over one whose type argument it is not given.
  new <_ForNew>(message?: string): GuardError;
  new (message?: string): GuardErrorBase;
  readonly prototype: GuardError;
};

function toJSON(this: GuardError): object {
  // Its own properties are the fields, and what a subclass or a handler has added.
  return Object.assign({ name: this.name, code: this.code as unknown, message: this.message }, this);
}

/** What is sure to be left of a `GuardError` that JSON or an RPC layer has carried, and what may be. */
export interface CarriedGuardError extends Partial<
  Pick<GuardError, "name" | "message" | "kind" | "target" | "issues">
> {
  readonly code: "ERR_ARGWARD";
}

/**
 * Whether `value` is a `GuardError` of any copy or version of argward, or what JSON or an RPC layer has left of
 * one, if that kept its `code`. It never throws.
 */
export function isGuardError(value: unknown): value is CarriedGuardError {
  try {
    if (!isObjectLike(value)) return false;
    if (value instanceof GuardError || (value as CarriedGuardError).code === CODE) return true;
    // In another realm, version 0.1 has a class of its own and no code.
    return isError(value) && value.name === "GuardError" && "issues" in value;
  } catch {
    return false;
  }
}
