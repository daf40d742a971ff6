import { describe, expect, test } from "vitest";
import { annotate, createGuards, guard, guardAll, GuardError, promiseOf, requires } from "argward";
import { contractOf, toJsonSchema } from "argward/schema";

// Decorators are in test/decorators/suite/common/contracts.ts.

const json = (schema) => toJsonSchema(schema, { target: "openapi-3.0" });
const issuesOf = (schema, value) => schema["~standard"].validate(value).issues?.map(({ message }) => message);

const tag = guard(
  function tag(...given) {
    return given.length;
  },
  { args: ["id: int", "string?", "...tags: string[]"], returns: "int", description: "Adds tags." },
);

test("it lists what a function asks and gives", () => {
  const { name, description, params, returns, input } = contractOf(tag);
  expect([name, description, json(returns)]).toEqual(["tag", "Adds tags.", { type: "integer" }]);
  const schemas = [{ type: "integer" }, { type: "string" }, { type: "array", items: { type: "string" } }];
  expect(params.map((param) => ({ ...param, schema: json(param.schema) }))).toEqual([
    { name: "id", optional: false, rest: false, schema: schemas[0] },
    { name: "arg1", optional: true, rest: false, schema: schemas[1] },
    { name: "tags", optional: true, rest: true, schema: schemas[2] },
  ]);
  expect(json(input)).toEqual({
    type: "object",
    properties: { id: schemas[0], arg1: schemas[1], tags: schemas[2] },
    required: ["id"],
    additionalProperties: false,
  });
  expect(issuesOf(input, { id: 1, tags: [1] })).toEqual([
    "input.tags[0] must be a string (received a number)",
  ]);
});

test("a name is never read from the source", () => {
  expect(contractOf(guard((customer) => customer, ["string"])).params[0].name).toBe("arg0");
});

test("the input of a function with no parameters is an object", () => {
  const { input, returns, toArguments } = contractOf(guard(() => 1, []));
  expect(json(input)).toEqual({ type: "object", properties: {}, additionalProperties: false });
  expect([returns, toArguments({})]).toEqual([undefined, []]);
});

test("a rest that may not be empty is required", () => {
  expect(json(contractOf(guard(() => {}, ["...ids: int[]+"])).input).required).toEqual(["ids"]);
});

test("a parameter without a spec takes anything, unless extra arguments are refused", () => {
  const count = (exact) => contractOf(guard((_a, _b) => {}, { args: ["int"], exact })).params.length;
  expect([count(false), count(true)]).toEqual([2, 1]);
});

describe("toArguments", () => {
  const { toArguments } = contractOf(tag);

  test.each([
    [{ tags: ["a", "b"], id: 1 }, [1, undefined, "a", "b"]],
    [{ id: 1, tags: [] }, [1]],
    [{ id: "bad", arg1: null }, ["bad", null]],
    [{}, []],
  ])("makes of %j the arguments %j", (input, list) => expect(toArguments(input)).toStrictEqual(list));

  test.each([
    [{ id: 1, tag: [] }, "tag"],
    [{ id: 1, tags: "ab" }, "input.tags must be an array"],
    [null, "input must be an object"],
  ])("refuses %j, of which the guard would see nothing", (input, words) => {
    expect(() => toArguments(input)).toThrow(GuardError);
    expect(() => toArguments(input)).toThrow(words);
  });

  test("reads nothing from Object.prototype", () => {
    expect(contractOf(guard(() => {}, ["constructor?: string"])).toArguments({})).toEqual([]);
  });
});

test.each([
  ["Promise<int>", { type: "integer" }],
  ["string | Promise<int>", { anyOf: [{ type: "string" }, { type: "integer" }] }],
  ["promise", {}],
  [annotate(promiseOf("int"), { description: "D" }), { type: "integer", description: "D" }],
])("the result of %s is awaited", (returns, schema) => {
  expect(json(contractOf(guard(() => {}, { returns })).returns)).toEqual(schema);
});

test("a guard around a guard asks what both do", () => {
  const inner = guard((count) => count, { args: ["count: int"], returns: "int", description: "Inner." });
  const { description, input, returns } = contractOf(guard(inner, ["number{1,9}"]));
  expect([description, json(input).properties, json(returns)]).toEqual([
    "Inner.",
    { count: { type: "integer", minimum: 1, maximum: 9 } },
    { type: "integer" },
  ]);
});

test("it follows the names and options of the function's own guards", () => {
  const own = createGuards({ types: { sku: "string{3}" }, error: RangeError });
  const { input, toArguments } = contractOf(own.guard(() => {}, ["sku: sku"]));
  expect(issuesOf(input, { sku: "ab" })[0]).not.toContain('"ab"');
  own.configure({ reveal: true });
  expect(issuesOf(input, { sku: "ab" })[0]).toContain('"ab"');
  expect(() => toArguments(null)).toThrow(RangeError);
});

test.each(["throw", "off"])('it reads the functions of an object and a class, under mode "%s"', (mode) => {
  const { half } = guardAll({ half: (n) => n / 2 }, { half: ["n: positive"] }, { mode });
  expect(contractOf(half).name).toBe("half");
  expect(issuesOf(contractOf(half).input, { n: 0 })).toHaveLength(1);
  expect(contractOf(guard(class Box {}, { args: ["int"], mode })).name).toBe("Box");
});

test("a contract that checks nothing is no part of a later one", () => {
  const body = (value) => value;
  guard(body, { args: ["string"], mode: "off" });
  expect(json(contractOf(guard(body, ["int"])).params[0].schema)).toEqual({ type: "integer" });
});

test.each([[() => {}], [undefined], [{}], ["int"]])("%s has none", (value) => {
  expect(contractOf(value)).toBeUndefined();
});

test("what has no one answer is a SpecError", () => {
  const find = () => {};
  expect(() => contractOf(guard(find, { overloads: [["int"], ["string"]] }))).toThrow("find() has overloads");
  expect(() => contractOf(guard(find, ["arg1: int", "int"]))).toThrow('two parameters called "arg1"');
  for (const spec of ["int", "string"]) guard(find, { args: [spec], mode: "off" });
  expect(() => contractOf(find)).toThrow("guarded twice");
});

test("a constructor with only a rule has a contract", () => {
  const Positive = requires((count) => count > 0, "it is positive")(class Positive {});
  expect(contractOf(Positive).name).toBe("Positive");
});
