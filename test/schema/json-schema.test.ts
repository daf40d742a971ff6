import { describe, expect, test } from "vitest";
import * as v from "valibot";
import { z } from "zod";
import {
  allOf,
  annotate,
  anyOf,
  createGuards,
  define,
  enumOf,
  exact,
  explain,
  instanceOf,
  is,
  lazy,
  multipleOf,
  named,
  not,
  nullable,
  optional,
  OTHERS,
  partial,
  SpecError,
  where,
} from "argward";
import { toJsonSchema } from "argward/schema";
import { builtins } from "../../src/spec/names/builtins";
import { NAME_FORMS, nameForm } from "../../src/schema/convert/name-forms";
import { APPROXIMATE_NAMES } from "../../src/schema/convert/string-names";
import { thrown } from "../support/thrown";

// The verdicts of these schemas are held against ajv in test/integration/schema.

function convert(spec, options = {}) {
  const { $schema: _, ...schema } = toJsonSchema(spec, options);
  return schema;
}
const openApi = (spec) => toJsonSchema(spec, { target: "openapi-3.0" });
const [INT, STRING] = [{ type: "integer" }, { type: "string" }];

test("every built-in name has a decision", () => {
  const names = new Set([...builtins.values()].map(({ rule }) => rule.name));
  // Each is either stated or approximated, and not both.
  expect([...names].filter((name) => !!nameForm(name) === name in APPROXIMATE_NAMES)).toEqual([]);
  const listed = [...NAME_FORMS.keys(), ...Object.keys(APPROXIMATE_NAMES)];
  expect(listed.filter((name) => !names.has(name))).toEqual([]);
});

test.each([
  ["int{1,99}", { ...INT, minimum: 1, maximum: 99 }],
  ["number{>0,<1}", { type: "number", exclusiveMinimum: 0, exclusiveMaximum: 1 }],
  ["int{,9007199254740993}", { ...INT, maximum: 2 ** 53 }],
  ["int{9007199254740993,}", { ...INT, exclusiveMinimum: 2 ** 53 }],
  ["non-empty string", { ...STRING, minLength: 1 }],
  ["string | null", { type: ["string", "null"] }],
  ["'a' | 'b'", { ...STRING, enum: ["a", "b"] }],
  ["'a'", { ...STRING, enum: ["a"] }],
  ["positive int", { ...INT, minimum: 1 }],
  ["int{>-1.5,<0}", { ...INT, minimum: -1, maximum: -1 }],
  ["int{>-1,<0.5}", { ...INT, minimum: 0, maximum: 0 }],
  ["string[] | null", { anyOf: [{ type: "array", items: STRING }, { type: "null" }] }],
  ["plain | null", { type: ["object", "null"] }],
  ["(plain | null)[]", { type: "array", items: { anyOf: [{ type: "object" }, { type: "null" }] } }],
  ["array", { type: "array", items: {} }],
  ["[]", { type: "array", maxItems: 0, items: {} }],
  ["[string, int?]", { type: "array", minItems: 1, maxItems: 2, prefixItems: [STRING, INT], items: false }],
  ["never", { not: {} }],
  ["!assigned", { type: "null" }],
  [multipleOf(0.1), { type: "number", multipleOf: 0.1 }],
  [enumOf({ A: 1, B: 4 }, { flags: true }), { ...INT, enum: [0, 1, 4, 5] }],
  [enumOf({ A: 127, B: 128 }, { flags: true }), { ...INT, minimum: 0, maximum: 255 }],
  [instanceOf(Array), { type: "array", items: {} }],
  [{ [OTHERS]: "int" }, { type: "object", additionalProperties: INT }],
  [partial(exact({ a: "int" })), { type: "object", properties: { a: INT }, additionalProperties: false }],
])("%s", (spec, schema) => expect(convert(spec)).toEqual(schema));

test("a draft names its meta-schema", () => {
  expect(toJsonSchema("any")).toEqual({ $schema: "https://json-schema.org/draft/2020-12/schema" });
  expect(toJsonSchema("any", { target: "draft-07" })).toEqual({
    $schema: "http://json-schema.org/draft-07/schema#",
  });
});

test("a key called __proto__ is a key", () => {
  expect(JSON.stringify(convert("{ __proto__: int }").properties)).toBe('{"__proto__":{"type":"integer"}}');
});

describe("OpenAPI 3.0", () => {
  test.each([
    ["'a' | null", { ...STRING, nullable: true, enum: ["a", null] }],
    ["null", { type: "object", nullable: true, enum: [null] }],
    ["string | int | null", { anyOf: [{ ...STRING, nullable: true }, INT] }],
    ["[string, int]", { type: "array", minItems: 2, maxItems: 2, items: { anyOf: [STRING, INT] } }],
    ["positive", { type: "number", minimum: 0, exclusiveMinimum: true }],
    ["array", { type: "array", items: {} }],
    ["Record<uuid, int>", { type: "object", additionalProperties: INT }],
  ])("%s", (spec, schema) => expect(openApi(spec)).toEqual(schema));
});

describe("objects", () => {
  test("an intersection is one object", () => {
    expect(convert("{ a: int } & { b: int }")).toEqual({
      type: "object",
      properties: { a: INT, b: INT },
      required: ["a", "b"],
    });
  });

  test("the literal keys of a record are required", () => {
    expect(convert("Record<'s' | 'm', int>")).toEqual({
      type: "object",
      properties: { s: INT, m: INT },
      required: ["s", "m"],
      additionalProperties: false,
    });
  });

  test("a shape that is used twice is inlined, as two objects that a tool may change", () => {
    const point = { x: "int" };
    const { properties, ...others } = convert({ from: point, to: lazy(() => point) });
    expect(others).toEqual({ type: "object", required: ["from", "to"] });
    expect(properties.to).toEqual(convert(point));
    properties.from.properties.x.type = "changed";
    expect([properties.to.properties.x, convert("int")]).toEqual([INT, INT]);
  });
});

describe("recursion", () => {
  const tree = createGuards({ types: { Tree: { kids: "tree[]" } } }).predicate("tree");
  const body = ($ref) => ({
    type: "object",
    properties: { kids: { type: "array", items: { $ref } } },
    required: ["kids"],
  });

  test("is a reference to a named definition", () => {
    expect(convert(tree)).toEqual({ $ref: "#/$defs/tree", $defs: { tree: body("#/$defs/tree") } });
    const [old, component] = ["#/definitions/tree", "#/components/schemas/tree"];
    expect(convert(tree, { target: "draft-07" })).toEqual({
      allOf: [{ $ref: old }],
      definitions: { tree: body(old) },
    });
    expect(openApi(tree)).toEqual({
      allOf: [{ $ref: component }],
      components: { schemas: { tree: body(component) } },
    });
  });

  test("namesakes stay apart", () => {
    const other = createGuards({ types: { tree: "int | tree[]" } }).predicate("tree");
    const { properties, $defs } = convert({ a: tree, b: other });
    expect(properties).toEqual({ a: { $ref: "#/$defs/tree" }, b: { $ref: "#/$defs/tree.2" } });
    expect(Object.keys($defs)).toEqual(["tree", "tree.2"]);
  });

  test("a lazy spec is named after its content, so two can share a document", () => {
    const nameOf = (value) => {
      const list = { value, next: optional(lazy(() => list)) };
      return Object.keys(convert(list).$defs).join();
    };
    expect(nameOf("int")).toMatch(/^Recursive-\w+$/);
    expect(nameOf("int")).toBe(nameOf("integer"));
    expect(nameOf("int")).not.toBe(nameOf("string"));
  });

  test("a lazy spec with a label is named after that, once for all the ways to it", () => {
    const branch = () => optional(lazy(() => named("Tree", tree)));
    const tree = { left: branch(), right: branch() };
    const $ref = "#/$defs/Tree";
    const body = { type: "object", properties: { left: { $ref }, right: { $ref } } };
    expect(convert(tree)).toEqual({ ...body, $defs: { Tree: body } });
  });

  test("namesakes that differ only in what they refer to stay apart", () => {
    const nodeOf = (leaf) =>
      createGuards({ types: { node: "(node | other)[]", other: { next: "other?", leaf } } }).predicate(
        "node",
      );
    const { $defs } = convert([nodeOf("int"), nodeOf("string"), nodeOf("int")]);
    expect(Object.keys($defs).sort()).toEqual(["node", "node.2", "other", "other.2"]);
  });

  test("another library's definitions keep their names", () => {
    const address = z.object({ city: z.string() }).meta({ id: "Address" });
    const { properties, $defs } = convert({ home: address, work: z.object({ address }) });
    expect(properties.home).toEqual({ $ref: "#/$defs/Address" });
    expect(Object.keys($defs)).toEqual(["Address"]);
  });

  test("one that never comes round is a SpecError", () => {
    const endless = () => ({ next: optional(lazy(() => endless())) });
    expect(() => toJsonSchema(endless())).toThrow("never comes back to itself");
  });
});

describe("what JSON Schema cannot say", () => {
  test.each([
    ["string | Date"],
    ["string | bigint | Map<int, int> | 1n"],
    ["string | { getTime: function }"],
  ])("%s drops what JSON cannot hold", (spec) => expect(convert(spec)).toEqual(STRING));

  test.each([
    [{ lines: [{ at: Date }] }, "value.lines[].at must be a valid Date"],
    [{ at: "Date?" }, "value.at must be a valid Date"],
    ["at: Date | null", "at must be a valid Date or null"],
    ["string | { at: Date }", "value.at must be a valid Date"],
    [["int", where(() => true, "lucky")], "value[1] must be lucky"],
    [
      anyOf(
        "int",
        where(() => true, "lucky"),
      ),
      "value must be lucky",
    ],
    ["!ean13", "value must not be an EAN-13 barcode"],
    ["undefined", "value must be undefined"],
    ["ArrayLike<int>", "value must be an array-like value"],
    [v.string(), "It is no Standard JSON Schema"],
    [z.date(), "Its library says: Error: Date cannot be represented"],
  ])("is a SpecError with its path: %#", (spec, words) => {
    const error = thrown(() => toJsonSchema(spec));
    expect(error).toBeInstanceOf(SpecError);
    expect(error.message).toContain(words);
  });

  test('is {} under "any", also below a negation', () => {
    const lucky = where(() => true);
    const spec = {
      a: annotate(Date, { description: "When." }),
      b: allOf("int", lucky),
      c: not({ d: lucky }),
      e: "Date?",
    };
    const { properties } = convert(spec, { unrepresentable: "any" });
    expect(properties).toMatchObject({ c: { not: { properties: { d: { not: {} } }, required: ["d"] } } });
    expect([properties.a, properties.b, properties.e]).toEqual([{ description: "When." }, INT, {}]);
  });
});

describe("a description", () => {
  const note = (spec, description = "D") => annotate(spec, { description });
  define("noted", note("string | int[]"));
  define("notedtree", note({ kids: "notedtree[]" }));

  test.each([
    ["optional", optional(note("string"))],
    ["an optional union", optional(note("string | int"))],
    ["a nullable union", nullable(optional(note("'a' | 1")))],
    ["exact", exact(note({ a: "int" }))],
    ["deep exact", exact(note({ a: { b: "int" } }), { deep: true })],
    ["a label", named("a", note("int"))],
    ["a name", "noted"],
    ["bounds", "noted{1,3}?"],
    ["allOf", allOf(note("int"), "positive")],
    ["lazy", lazy(() => note("int"))],
  ])("survives %s", (_, spec) => expect(convert(spec).description).toBe("D"));

  test("stays with a recursive name", () =>
    expect(convert("notedtree").$defs.notedtree.description).toBe("D"));

  test("stays with its branch, literals included", () => {
    expect(
      convert(anyOf(note("'asc'", "Up"), note("'desc'", "Down"), "'none'", note("int | boolean"))).anyOf,
    ).toEqual([
      { ...STRING, enum: ["asc"], description: "Up" },
      { ...STRING, enum: ["desc"], description: "Down" },
      { ...STRING, enum: ["none"] },
      { ...INT, description: "D" },
      { type: "boolean", description: "D" },
    ]);
  });

  test("changes no verdict and no message", () => {
    const build = (wrap) =>
      createGuards({ types: { a: anyOf(wrap("string?"), wrap("'x' | 'y'"), "int[]") } }).predicate("a{1,}");
    const [plain, noted] = [build((spec) => spec), build(note)];
    expect(is(undefined, noted)).toBe(true);
    for (const value of [undefined, "", 1, [], ["a"]])
      expect(explain(value, noted)).toEqual(explain(value, plain));
  });
});

test.each([
  [{ target: "draft-04" }, 'The option "target" must be "draft-2020-12", "draft-07" or "openapi-3.0".'],
  [{ traget: "draft-07" }, 'Unknown option "traget". Did you mean "target"?'],
  ["draft-07", "Options must be a plain object, such as { target }."],
])("the options %j are refused", (options, message) => {
  expect(() => toJsonSchema("int", options)).toThrow(new SpecError(message));
});
