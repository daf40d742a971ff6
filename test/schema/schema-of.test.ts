import { expect, test } from "vitest";
import { createGuards, exact, guard, is, optional } from "argward";
import { schemaOf, toJsonSchema } from "argward/schema";

test("it is a plain object that validates at once, and gives back the value itself", () => {
  const schema = schemaOf({ qty: "int{1,99}" });
  const good = { qty: 1, more: true };
  expect(Object.getPrototypeOf(schema)).toBe(Object.prototype);
  expect(schema["~standard"]).toMatchObject({ version: 1, vendor: "argward" });
  expect(schema["~standard"].validate(good).value).toBe(good);
  expect(schema["~standard"].validate({ qty: 0 }).issues).toMatchObject([
    { path: ["qty"], message: "value.qty must be an integer from 1 to 99 (received a number below 1)" },
  ]);
});

test("it is a spec, with its structure", () => {
  const point = schemaOf({ x: "int" });
  expect([{ x: 1 }, { x: 1, y: 1 }].map((value) => is(value, exact(point)))).toEqual([true, false]);
  expect(() => guard((_) => {}, point)({})).toThrow(".x is missing");
  expect(toJsonSchema(optional(point))).toEqual(toJsonSchema({ x: "int" }));
});

test("it gives the JSON Schema for the target that a tool asks for, and refuses one that it does not know", () => {
  const { input, output } = schemaOf("positive")["~standard"].jsonSchema;
  for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
    const expected = toJsonSchema("positive", { target });
    expect([input({ target }), output({ target })]).toEqual([expected, expected]);
  }
  expect(() => input({ target: "draft-04" })).toThrow('"target" must be');
});

test("a spec without a JSON Schema still validates", () => {
  const target = "openapi-3.0";
  const { validate, jsonSchema } = schemaOf(Date)["~standard"];
  expect(validate(new Date()).issues).toBeUndefined();
  expect(() => jsonSchema.input({ target })).toThrow("cannot say");
  expect(jsonSchema.input({ target, libraryOptions: { unrepresentable: "any", other: 1 } })).toEqual({});
  expect(schemaOf(Date, { unrepresentable: "any" })["~standard"].jsonSchema.input({ target })).toEqual({});
});

test("a spec with an instance's own names goes in as its predicate", () => {
  const { predicate } = createGuards({ types: { sku: "string{8}" } });
  expect(toJsonSchema(schemaOf(predicate("sku")))).toMatchObject({ minLength: 8, maxLength: 8 });
  expect(() => schemaOf("sku")).toThrow('Unknown type "sku"');
});

test("toJsonSchema keeps its options, for it alone", () => {
  const lenient = schemaOf({ due: Date }, { unrepresentable: "any" });
  expect(toJsonSchema(lenient).properties).toEqual({ due: {} });
  expect(toJsonSchema({ task: lenient }).properties.task.properties).toEqual({ due: {} });
  expect(() => toJsonSchema({ task: lenient, at: Date })).toThrow("value.at");
  expect(toJsonSchema(schemaOf("'a' | null", { target: "openapi-3.0" })).nullable).toBe(true);
});

test("a recursive name and its closed form are not filed under one name", () => {
  const tree = createGuards({ types: { tree: { children: "tree[]" } } }).predicate("tree");
  const namesIn = (spec) => Object.keys(toJsonSchema(spec).$defs);
  expect(namesIn(tree)).toEqual(["tree"]);
  expect(namesIn(exact(tree, { deep: true }))).not.toContain("tree");
});
