import type { Issue } from "../../errors/issue";
import { isBoolean, isFunction, isNumber, isString } from "../../is";
import { type OptionRule, readOptions, TEXT } from "../read/options";
import type { Combinator, Given } from "../../static/parse/spec";
import { combinator } from "./combinator";

const MESSAGE: OptionRule = [
  (message) => isFunction(message) || (isString(message) && message !== ""),
  "a string that is not empty, or a function of the issue",
];

const DEFAULT: OptionRule = [
  (value) => value === null || isString(value) || isNumber(value) || isBoolean(value),
  "a string, a finite number, a boolean or null",
];

/**
 * `spec`, with words of your own. It accepts the same values. `message` replaces the line of each issue at or
 * below it, and `description` and `default` are for tools that read a contract. A default stands outside any `optional`, and no check supplies it.
 *
 * @example
 * annotate("string{8,}", { message: "Choose a password of 8 characters or more." })
 */
export function annotate<const S extends Given>(
  spec: S,
  notes: {
    message?: string | ((issue: Issue) => string) | undefined;
    description?: string | undefined;
    default?: string | number | boolean | null | undefined;
  },
): Combinator<"named", S> {
  const given = readOptions<typeof notes>(notes, { default: DEFAULT, description: TEXT, message: MESSAGE });
  const { message, description } = given;
  return combinator(
    (read) => {
      const node = read(spec);
      return {
        ...node,
        message: message ?? node.message,
        description: description ?? node.description,
        defaultValue: given.default === undefined ? node.defaultValue : given.default,
      };
    },
    [annotate, spec, { ...given }],
  );
}
