import { sharedError } from "../copies/record";
import type { Issue } from "./issue";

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

/** What a guard throws by default. It says what kind of value came and not the value, so it is safe to log. */
export interface GuardError extends TypeError {
  readonly kind: FailureKind;
  /** The function that refused, such as `"Orders.place"`. */
  readonly target: string;
  /** Every fault, up to 20. */
  readonly issues: Issue[];
}

/** What a guard throws by default. It says what kind of value came and not the value, so it is safe to log. */
export const GuardError: {
  new (message?: string): GuardError;
  readonly prototype: GuardError;
} = sharedError(
  "GuardError",
  class extends TypeError {
    kind: FailureKind = "value";
    target = "";
    issues: Issue[] = [];
  },
);
