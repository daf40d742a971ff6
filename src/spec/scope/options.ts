import { type ErrorOption, GuardError } from "../../errors/guard-error";
import { isBoolean, isFunction, isInteger, isPlainObject, isString } from "../../is";
import { invalid } from "../../errors/spec-error";
import { literalText } from "../../errors/text/one-line";
import { suggest } from "../../errors/text/suggest";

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

type Rule = [test: (value: unknown) => boolean, expected: string];

const FLAG: Rule = [isBoolean, "true or false"];
const TEXT: Rule = [isString, "a string"];
const RULES: Record<string, Rule> = {
  error: [isFunction, "an Error class or a function"],
  mode: [(value) => value === "throw" || value === "report" || value === "off", '"throw", "report" or "off"'],
  report: [isFunction, "a function"],
  reveal: FLAG,
  exact: FLAG,
  jit: FLAG,
  maxDepth: [(value) => value === Infinity || (isInteger(value) && value > 0), "a positive integer"],
  infer: FLAG,
  name: TEXT,
  message: TEXT,
  description: TEXT,
};

/**
 * The options that are set in `given`, checked. `extraKeys` are allowed besides the common ones, and `advice` is for any other.
 * The result has no prototype, so a polluted one cannot switch a guard off.
 */
export function readOptions<Extra = unknown>(
  given: unknown,
  extraKeys: string[] = [],
  advice = "",
): Partial<Settings & Extra> {
  if (!isPlainObject(given))
    invalid(`Options must be a plain object, such as { ${extraKeys.at(-1) ?? "mode"} }.`);
  const options = Object.create(null) as Record<string, unknown>;
  for (const key of Object.keys(given)) {
    const value = given[key];
    if (!Object.hasOwn(DEFAULTS, key) && !extraKeys.includes(key)) {
      invalid(
        `Unknown option ${literalText(key)}.${suggest(key, [...Object.keys(DEFAULTS), ...extraKeys]) || advice}`,
      );
    }
    if (value === undefined) continue;
    if (Object.hasOwn(RULES, key) && !RULES[key]![0](value))
      invalid(`The option "${key}" must be ${RULES[key]![1]}.`);
    options[key] = value;
  }
  return options as Partial<Settings & Extra>;
}
