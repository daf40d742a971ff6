import { type ErrorOption, GuardError } from "../../errors/guard-error";
import { isFunction, isInteger } from "../../is";
import { FLAG, type OptionRule } from "../read/options";

/** The options of `configure`, `createGuards`, `@guarded`, `guard` and `assert`. The nearest setting wins. */
export interface Options {
  /** An `Error` class, which gets the message, or a factory that returns what to throw. Default: `GuardError`. */
  error?: ErrorOption | undefined;
  /** `"report"` hands the error to `report` and lets the call go on. `"off"` leaves functions unwrapped. */
  mode?: "throw" | "report" | "off" | undefined;
  /** Gets the error in `"report"` mode. Default: `console.warn`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is whatever `error` makes
  report?: ((error: any) => unknown) | undefined;
  /** Show received values in errors, which are then no longer safe to log. Default: `false`. */
  reveal?: boolean | undefined;
  /** Refuse extra arguments. Default: `false`. */
  exact?: boolean | undefined;
  /** `false` never attempts to generate code. Default: `true`. */
  jit?: boolean | undefined;
  /** How deep a recursive spec follows a value. Default: 1000. */
  maxDepth?: number | undefined;
}

export type Settings = { [K in keyof Options]-?: NonNullable<Options[K]> };

export const DEFAULTS: Settings = {
  error: GuardError,
  mode: "throw",
  report: (error) => console.warn(error),
  reveal: false,
  exact: false,
  jit: true,
  maxDepth: 1000,
};

/** A guard fixes its options when it is defined, but for these, so that `configure` may come later. */
export const READ_AT_FAILURE: (keyof Settings)[] = ["error", "report", "reveal"];

/** A function that has options of its own adds their rules to these. */
export const OPTION_RULES: Record<keyof Options, OptionRule> = {
  error: [isFunction, "an Error class or a function"],
  report: [isFunction, "a function"],
  reveal: FLAG,
  exact: FLAG,
  jit: FLAG,
  maxDepth: [(value) => value === Infinity || (isInteger(value) && value > 0), "a positive integer"],
  mode: [(value) => value === "throw" || value === "report" || value === "off", '"throw", "report" or "off"'],
};
