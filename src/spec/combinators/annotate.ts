import type { Issue, Message } from "../../errors/issue";
import { invalid } from "../../errors/spec-error";
import { isFunction, isPlainObject, isString } from "../../is";
import { ownValue } from "../../is/native";
import type { Combinator, Given } from "../../static/parse/spec";
import { combinator } from "./combinator";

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
  if (!isPlainObject(notes) || Object.keys(notes).some((key) => key !== "message" && key !== "description")) {
    invalid("annotate() takes a spec, then { message, description }.");
  }
  const message = ownValue(notes, "message") as Message | undefined;
  const description = ownValue(notes, "description");
  if (message !== undefined && !isFunction(message) && !(isString(message) && message)) {
    invalid("A message is a string that is not empty, or a function of the issue.");
  }
  if (description !== undefined && !isString(description)) invalid("A description is a string.");
  return combinator(
    (read) => {
      const node = read(spec);
      return { ...node, message: message ?? node.message, description: description ?? node.description };
    },
    [annotate, spec, { message, description }],
  );
}
