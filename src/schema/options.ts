import { literalText, readOptions, series } from "../core";
import type { OptionRule } from "../spec/read/options";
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

const among = (...allowed: unknown[]): OptionRule => [
  (value) => allowed.includes(value),
  series(allowed, "or", literalText),
];

const RULES = {
  unrepresentable: among("throw", "any"),
  target: among("draft-2020-12", "draft-07", "openapi-3.0"),
};

export const readChoices = (given: unknown = {}, defaults = DEFAULT_CHOICES): Choices => ({
  ...defaults,
  ...readOptions<Choices>(given, RULES),
});

/** The options of each `schemaOf`, by the cache of its tree, which a copy under another label shares. */
export const ownChoices = new WeakMap<Node["cache"], Choices>();
