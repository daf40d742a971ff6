import { invalid } from "../../core";
import type { Dialect } from "../options";
import { either } from "./combine";
import { Definitions, type JsonSchema } from "./definitions";
import {
  ANYTHING,
  type Case,
  constraintsOf,
  type JsonForm,
  isNothing,
  joinDescriptions,
  type Keys,
  limit,
  takesEvery,
} from "./model";

// A form becomes the keywords of one dialect. No object is used twice, since tools change what they are given.

interface Writer {
  root: JsonForm;
  dialect: Dialect;
  definitions: Definitions;
  /** The cases that have been written. */
  count: number;
}

/** What is used twice is written twice, so a small spec can stand for a huge schema. */
const MAX_CASES = 1e6;

const META_SCHEMAS: Record<Dialect, JsonSchema> = {
  "draft-2020-12": { $schema: "https://json-schema.org/draft/2020-12/schema" },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#" },
  "openapi-3.0": {},
};

const SIZES = new Map([
  ["string", "Length"],
  ["array", "Items"],
  ["object", "Properties"],
]);

const isOpenApi = ({ dialect }: Writer): boolean => dialect === "openapi-3.0";

function writeLimits(writer: Writer, { type, min, max }: Case): JsonSchema {
  const size = SIZES.get(type!);
  if (size)
    return { ...(min && min.at > 0 && { [`min${size}`]: min.at }), ...(max && { [`max${size}`]: max.at }) };
  const schema: JsonSchema = {};
  for (const [given, inwards, closed, open] of [
    [min, 1, "minimum", "exclusiveMinimum"],
    [max, -1, "maximum", "exclusiveMaximum"],
  ] as const) {
    if (!given) continue;
    // More readers know a closed limit, and for integers there is one that says the same.
    const next = inwards * Math.floor(inwards * given.at) + inwards;
    const end = given.isOpen && type === "integer" && Number.isSafeInteger(next) ? limit(next) : given;
    if (!end.isOpen || isOpenApi(writer)) schema[closed] = end.at;
    if (end.isOpen) schema[open] = isOpenApi(writer) || end.at;
  }
  return schema;
}

/** For the keywords that every dialect lets be `false`. */
const writeOrFalse = (writer: Writer, form: JsonForm): JsonSchema | false =>
  !isNothing(form) && writeForm(writer, form);

function writeItems(writer: Writer, { items }: Case): JsonSchema {
  const { first, rest } = items ?? { first: [], rest: ANYTHING };
  if (!first.length)
    return {
      items: writeForm(writer, isNothing(rest) ? ANYTHING : rest),
      ...(isNothing(rest) && { maxItems: 0 }),
    };
  if (isOpenApi(writer)) return { items: writeForm(writer, either([...new Set([...first, rest])])) };
  const [firstItems, restItems] = [first.map((item) => writeForm(writer, item)), writeOrFalse(writer, rest)];
  return writer.dialect === "draft-07"
    ? { items: firstItems, additionalItems: restItems }
    : { prefixItems: firstItems, items: restItems };
}

function writeKeys(writer: Writer, { named, required, patterned, others, spelling }: Keys): JsonSchema {
  const writeAll = (entries: [string, JsonForm][]): JsonSchema =>
    Object.fromEntries(entries.map(([key, form]) => [key, writeForm(writer, form)]));
  return {
    ...((named.size > 0 || isNothing(others)) && { properties: writeAll([...named]) }),
    ...(required.length > 0 && { required: [...required] }),
    ...(patterned.length > 0 && { patternProperties: writeAll(patterned) }),
    ...(spelling && { propertyNames: writeForm(writer, spelling) }),
    ...((!takesEvery(others) || others.description) && {
      additionalProperties: writeOrFalse(writer, others),
    }),
  };
}

function writeType(writer: Writer, { type, values }: Case, isNullable: boolean): JsonSchema {
  // OpenAPI 3.0 has no type for null, and `nullable` counts only beside a type.
  if (type === "null" && isOpenApi(writer)) return { type: "object", nullable: true, enum: [null] };
  // More readers know `enum` than `const`.
  const listed = values && { enum: isNullable ? [...values, null] : [...values] };
  if (!isNullable) return { ...(type && { type }), ...listed };
  return isOpenApi(writer) ? { type, nullable: true, ...listed } : { type: [type, "null"], ...listed };
}

/** `schema`, with `keywords` beside it. Before draft 2019, what stands beside a `$ref` is ignored. */
function beside(writer: Writer, schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  if (!Object.keys(keywords).length) return schema;
  if (!Object.hasOwn(schema, "$ref")) return { ...schema, ...keywords };
  return writer.dialect === "draft-2020-12"
    ? Object.assign(schema, keywords)
    : { allOf: [schema], ...keywords };
}

const withDescription = (writer: Writer, schema: JsonSchema, description: string): JsonSchema =>
  beside(writer, schema, description ? { description } : {});

function writeCase(writer: Writer, each: Case, isNullable: boolean): JsonSchema {
  if (++writer.count > MAX_CASES) invalid("The JSON Schema of this spec is too large.");
  const { type, step, pattern, format, keys, not, definition, foreign, also = [] } = each;
  const own = {
    ...writeType(writer, each, isNullable),
    ...(format && { format }),
    ...(pattern !== undefined && { pattern }),
    ...writeLimits(writer, each),
    ...(step && { multipleOf: step }),
    ...(type === "array" && writeItems(writer, each)),
    ...(keys && writeKeys(writer, keys)),
    ...(not && { not: writeForm(writer, not) }),
  };
  const parts = also.map((form) => writeForm(writer, form));
  if (foreign) parts.unshift(writer.definitions.adopt(foreign));
  if (definition)
    parts.unshift(
      writer.definitions.refer(definition, definition.name, () => writeForm(writer, definition.form)),
    );
  if (parts.length === 1 && !Object.keys(own).length) return parts[0]!;
  return parts.length ? { ...own, allOf: parts } : own;
}

/** Whether null would pass all that `each` says, but for its type and its list of values. */
const canTakeNull = (each: Case): boolean =>
  !!each.type &&
  each.type !== "null" &&
  !constraintsOf(each).some((key) => ["not", "definition", "foreign", "also"].includes(key));

function writeCases(writer: Writer, form: JsonForm): JsonSchema {
  const { cases, description } = form;
  if (!cases.length) return withDescription(writer, { not: {} }, description);
  const plainNull = cases.find(
    (each) => each.type === "null" && !each.description && !constraintsOf(each).length,
  );
  // OpenAPI has no better place for null than another type. Elsewhere, some readers skip the parts of a list of types.
  // But programs look for the `properties` of a whole schema at its top.
  const hasParts = ({ type }: Case): boolean =>
    type === "array" || (type === "object" && form !== writer.root);
  const isOneType = cases.length === 2 && !cases.some(hasParts);
  const host = plainNull && (isOneType || isOpenApi(writer)) ? cases.find(canTakeNull) : undefined;
  const written = cases.filter((each) => !host || each !== plainNull);
  const write = (each: Case, outer = ""): JsonSchema =>
    withDescription(
      writer,
      writeCase(writer, each, each === host),
      joinDescriptions(outer, each.description),
    );
  if (written.length === 1) return write(written[0]!, description);
  return withDescription(writer, { anyOf: written.map((each) => write(each)) }, description);
}

const writeForm = (writer: Writer, form: JsonForm): JsonSchema =>
  beside(
    writer,
    writeCases(writer, form),
    form.defaultValue === undefined ? {} : { default: form.defaultValue },
  );

export function writeSchema(form: JsonForm, dialect: Dialect): JsonSchema {
  const writer: Writer = { dialect, root: form, definitions: new Definitions(dialect), count: 0 };
  const root = writeForm(writer, form);
  const schema = beside(writer, root, writer.definitions.finish());
  return { ...META_SCHEMAS[dialect], ...schema };
}
