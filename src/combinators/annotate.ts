import { invalid } from "../errors/spec-error";
import { isPlainObject, isString } from "../is";
import { ownValue } from "../is/native";
import type { Combinator, Given } from "../static/parse/spec";
import { combinator } from "./combinator";

/** `spec`, with a `description` for tools that read a contract. It accepts the same values. */
export function annotate<const S extends Given>(
  spec: S,
  notes: { description?: string | undefined },
): Combinator<"named", S> {
  if (!isPlainObject(notes) || Object.keys(notes).some((key) => key !== "description")) {
    invalid("annotate() takes a spec, then { description }.");
  }
  const description = ownValue(notes, "description");
  if (description !== undefined && !isString(description)) invalid("A description is a string.");
  return combinator((read) => {
    const node = read(spec);
    return { ...node, description: description ?? node.description };
  });
}
