import { invalid } from "../errors/spec-error";
import { isPlainObject } from "../is";
import { series } from "../errors/text/english";
import { literalText } from "../errors/text/one-line";
import { suggest } from "../errors/text/suggest";
import type { Node } from "../spec/tree/node";

/** The options of `toJsonSchema` and `schemaOf`. */
export interface JsonSchemaOptions {
  /** The dialect. Default: `"draft-2020-12"`. */
  target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** What becomes of a part that JSON Schema cannot say: a `SpecError`, or `{}`. Default: `"throw"`. */
  unrepresentable?: "throw" | "any" | undefined;
}

export type Choices = { [K in keyof JsonSchemaOptions]-?: NonNullable<JsonSchemaOptions[K]> };
export type Dialect = Choices["target"];

const DEFAULT_CHOICES: Choices = { target: "draft-2020-12", unrepresentable: "throw" };

const ALLOWED = new Map<string, unknown[]>([
  ["target", ["draft-2020-12", "draft-07", "openapi-3.0"]],
  ["unrepresentable", ["throw", "any"]],
]);

export function readChoices(given: unknown = {}, defaults = DEFAULT_CHOICES): Choices {
  if (!isPlainObject(given)) invalid("Options must be a plain object, such as { target }.");
  const choices = { ...defaults };
  for (const [key, value] of Object.entries(given)) {
    const allowed =
      ALLOWED.get(key) ?? invalid(`Unknown option ${literalText(key)}.${suggest(key, ALLOWED.keys())}`);
    if (value === undefined) continue;
    if (!allowed.includes(value))
      invalid(`The option "${key}" must be ${series(allowed, "or", literalText)}.`);
    Object.assign(choices, { [key]: value });
  }
  return choices;
}

/** The options of each `schemaOf`, by the cache of its tree, which a copy under another label shares. */
export const ownChoices = new WeakMap<Node["cache"], Choices>();
