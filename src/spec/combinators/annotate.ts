import type { Issue } from "../../errors/issue";
import { isFunction, isString } from "../../is";
import { type OptionRule, readOptions, TEXT } from "../read/options";
import type { Combinator, Given } from "../../static/parse/spec";
import { combinator } from "./combinator";

const MESSAGE: OptionRule = [
  (message) => isFunction(message) || (isString(message) && message !== ""),
  "a string that is not empty, or a function of the issue",
];

/**
 * `spec`, with words of your own. It accepts the same values. `message` replaces the line of each issue at or
 * below it, and `description` is for tools that read a contract.
 *
 * @example
 * annotate("string{8,}", { message: "Choose a password of 8 characters or more." })
 */
export function annotate<const S extends Given>(
  spec: S,
  notes: { message?: string | ((issue: Issue) => string) | undefined; description?: string | undefined },
): Combinator<"named", S> {
  const { message, description } = readOptions<typeof notes>(notes, { description: TEXT, message: MESSAGE });
  return combinator(
    (read) => {
      const node = read(spec);
      return { ...node, message: message ?? node.message, description: description ?? node.description };
    },
    [annotate, spec, { message, description }],
  );
}
