import { composed, predicateIn } from "../core";
import type { StandardResult } from "../spec/read/standard-schema";
import type { Scope } from "../spec/scope/scope";
import type { Node } from "../spec/tree/node";
import { jsonSchemaOf } from "./convert/convert";
import { type Choices, readChoices } from "./options";

/** What a tool passes to a Standard JSON Schema. `libraryOptions` may have `unrepresentable`. */
interface ConverterOptions {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** What `schemaOf` returns: a [Standard Schema and Standard JSON Schema](https://standardschema.dev), and a spec. */
export interface Schema<T = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "argward";
    /** It answers at once, with the value itself. */
    readonly validate: (value: unknown) => StandardResult<T>;
    /** The two are the same, since no value is changed. */
    readonly jsonSchema: {
      readonly input: (request: ConverterOptions) => Record<string, unknown>;
      readonly output: (request: ConverterOptions) => Record<string, unknown>;
    };
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
}

/** The JSON Schema is made only when a tool asks for it, so a spec that has none still validates. */
export function schemaOfNode(scope: Scope, node: Node, choices: Choices = readChoices()): Schema {
  const spec = composed(() => node);
  const convert = ({ target, libraryOptions }: Partial<ConverterOptions> = {}): Record<string, unknown> => {
    // The options of other libraries may be among them.
    const given = { target, unrepresentable: libraryOptions?.unrepresentable };
    return jsonSchemaOf(node, readChoices(given, choices));
  };
  const standard = {
    ...predicateIn(scope, spec)["~standard"],
    jsonSchema: { input: convert, output: convert },
  };
  return { ...spec, "~standard": standard };
}
