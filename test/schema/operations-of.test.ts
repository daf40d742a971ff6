import { describe, expect, test } from "vitest";
import * as a from "argward";
import { guardAll, GuardError, named, SpecError } from "argward";
import { contractOf, operationsOf, toJsonSchema } from "argward/schema";
import * as released from "../released/programs/279cdb4/generated/docs.gen";
import { thrown } from "../support/thrown";

// These schemas are held against ajv and their real readers in test/integration/schema.

const ISO = "2024-02-29T10:20:30.000Z";
const [INT, STRING] = [{ type: "integer" }, { type: "string" }];
const DATE = { type: "string", format: "date-time", pattern: expect.any(String) };
const BIGINT = { ...STRING, pattern: "^[+-]?[0-9]+$" };

const operation = (row, body = (...given) => given, options = {}) =>
  operationsOf(guardAll({ run: body }, { run: row }, options), ["run"])[0];

function convert(schema) {
  const { $schema: _, ...rest } = toJsonSchema(schema);
  return rest;
}
const closed = (properties, required) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
const formOf = (spec) => convert(operation([named("x", spec), "y: int"]).input).properties.x;

test("it serves the listed methods of an instance, and no other", async () => {
  class Diary {
    #days = [];
    add(day, tags) {
      return this.#days.push({ day, tags });
    }
    async list() {
      return this.#days;
    }
    clear() {}
  }
  guardAll(Diary, {
    add: { description: "Adds a day.", args: ["day: Date", "tags?: Set<string>"] },
    list: { args: [], returns: "Promise<{ day: Date }[]>" },
    clear: [],
  });
  const [add, list, ...more] = operationsOf(new Diary(), ["add", "list"]);
  expect([add.name, add.description, add.returns, more]).toEqual(["add", "Adds a day.", undefined, []]);
  expect(convert(add.input)).toEqual(closed({ day: DATE, tags: { type: "array", items: STRING } }, ["day"]));
  expect(convert(list.returns).items.properties).toEqual({ day: DATE });
  await add.call({ day: ISO, tags: ["a"] });
  expect(await list.call({})).toStrictEqual([{ day: ISO, tags: ["a"] }]);
  expect(() => toJsonSchema(contractOf(Diary.prototype.add).input)).toThrow(SpecError);
});

test.each([
  [["nope"], '"nope" is no method'],
  [["plain"], '"plain" has no guard'],
  [["toString"], '"toString" has no guard'],
  [["run", "run"], "listed twice"],
  [["many"], "many() has overloads"],
  [undefined, "the methods to publish"],
])("the names %j are a SpecError", (names, words) => {
  const functions = { run() {}, plain() {}, many() {} };
  const target = guardAll(functions, { run: [], plain: false, many: { overloads: [["int"], []] } });
  const error = thrown(() => operationsOf(target, names));
  expect([error instanceof SpecError, error.message]).toEqual([true, expect.stringContaining(words)]);
});

test.each([
  ["Date | null", { ...DATE, type: ["string", "null"] }],
  [URL, { ...STRING, format: "uri", pattern: expect.any(String) }],
  ["bigint", BIGINT],
  ["bigint{1,}", { ...BIGINT, description: "Must be a bigint of at least 1." }],
  ["future", { ...DATE, description: "Must be a future Date." }],
  ["1n | 2n", { ...STRING, enum: ["1", "2"] }],
  ["Set<bigint>{1,}", { type: "array", minItems: 1, items: BIGINT }],
  [Set, { type: "array", items: {} }],
  ["Map<string, Date>", { type: "object", additionalProperties: DATE }],
  ["int | Blob", INT],
  [
    { n: "int", done: "function?" },
    { type: "object", properties: { n: INT }, required: ["n"] },
  ],
  [/^a$/i, { ...STRING, description: "Must be a string matching /^a$/i." }],
  [a.allOf("int", a.where(Boolean, "lucky")), { ...INT, description: "Must be lucky." }],
  [
    a.annotate("Date?", { description: "When.", default: ISO }),
    { ...DATE, description: "When.", default: ISO },
  ],
  [a.annotate("int | null", { default: null }), { type: ["integer", "null"], default: null }],
])("a part has its JSON form: %#", (spec, schema) => expect(formOf(spec)).toEqual(schema));

test("it takes the specs of a released generator", async () => {
  expect(formOf(released.Payment).anyOf.map(({ properties }) => properties)).toEqual([
    { by: { ...STRING, enum: ["card"] }, expires: DATE },
    { by: { ...STRING, enum: ["voucher"] }, codes: { type: "array", items: STRING } },
  ]);
  const { call, input } = operation(released.Shop["static open"], (map) => map.get("tea"));
  const tea = { name: "tea", children: [] };
  expect(convert(input).properties._categories.additionalProperties.required).toEqual(["name", "children"]);
  expect(await call({ _categories: { tea } })).toEqual(tea);
});

describe("the input", () => {
  const tree = { at: Date, more: a.optional([a.lazy(() => tree)]), signal: "AbortSignal?" };

  test.each([
    ["a shape", [tree]],
    ["a lazy shape", [a.lazy(() => tree)]],
    ["an intersection", [a.allOf({ at: Date }, a.omit(tree, "at"), a.where(Boolean))]],
    ["a shape beside what is left out", [tree, "done?: function"]],
  ])("is itself %s that stands alone, and only its top is closed", async (_, row) => {
    const { input, call } = operation(row, (given) => given.more[0].at.getTime());
    const schema = convert(input);
    expect(schema).toMatchObject({ type: "object", required: ["at"], additionalProperties: false });
    expect(Object.keys(schema.properties)).toEqual(["at", "more"]);
    expect(await call({ at: ISO, more: [{ at: ISO, other: 1 }] })).toBe(Date.parse(ISO));
    for (const key of ["other", "signal"]) {
      const { issues } = await call({ at: ISO, more: [], [key]: 1 }).catch((error) => error);
      expect(issues).toContainEqual(expect.objectContaining({ code: "unexpected", path: [key] }));
    }
  });

  test.each([
    [a.optional({ a: "int" })],
    ["{ a: int } | { b: int }"],
    ["Map<string, int>"],
    [a.builtIn("{ getTime: function, toISOString: function }")],
  ])("has a key for a lone parameter of any other kind: %#", (spec) =>
    expect(Object.keys(convert(operation([named("x", spec)]).input).properties)).toEqual(["x"]),
  );

  test("keeps the index signature of a lone record", async () => {
    expect(await operation(["Record<string, bigint>"]).call({ a: "1" })).toEqual([{ a: "1" }]);
  });

  test("leaves out an optional parameter that has no JSON form, and spreads a rest", async () => {
    const { input, call } = operation(["id: int", "done?: function", "...days: Date[]"]);
    expect(convert(input)).toEqual(closed({ id: INT, days: { type: "array", items: DATE } }, ["id"]));
    expect(await call({ id: 1, days: [ISO] })).toEqual([1, null, ISO]);
    expect(await call({ id: 1 })).toEqual([1]);
    await expect(call({ id: 1, done: null })).rejects.toThrow(GuardError);
  });

  test.each([
    ["function"],
    ["Blob[]"],
    ["Blob | null"],
    ["Map<int, int>"],
    [{ a: { b: class {} } }],
    [{ f: "function" }],
  ])("is a SpecError for a required parameter with no JSON form: %#", (spec) =>
    expect(() => operation([named("file", spec)])).toThrow(/^run\(\) .* parameter "file" .* no JSON form\.$/),
  );

  test("validates JSON, and hands it on as it came", () => {
    const { validate } = operation(["at: Date"]).input["~standard"];
    expect(validate({ at: ISO })).toEqual({ value: { at: ISO } });
    expect(validate({ at: "soon" }).issues).toMatchObject([{ path: ["at"] }]);
  });
});

describe.each(["throw", "report", "off"])('under the mode "%s"', (mode) => {
  test("a call enforces the specs and requires", async () => {
    const [ran, reported] = [[], []];
    const row = {
      args: ["from: Date", "to: Date"],
      requires: [(from, to) => from.getTime() <= to.getTime(), "from is not after to"],
      returns: "int{,1}",
    };
    const { call } = operation(row, (from) => ran.push(from), {
      mode,
      report: (error) => reported.push(error),
    });
    await expect(call({ from: 1, to: ISO })).rejects.toThrow("input.from must be a valid Date");
    await expect(call({ from: ISO, to: "2000-01-01" })).rejects.toThrow("from is not after to");
    expect([ran, reported]).toEqual([[], []]);
    expect(await call({ from: ISO, to: ISO })).toBe(1);
    await expect(call({ from: ISO, to: ISO })).rejects.toMatchObject({ kind: "return" });
  });

  test("that holds after the mode is changed, and the guard's error is thrown", async () => {
    const guards = a.createGuards({ mode, error: RangeError });
    const target = guards.guardAll(
      { run() {} },
      { run: { args: ["n: int"], requires: [(n) => n > 0, "n > 0"] } },
    );
    guards.configure({ mode: "throw" });
    for (const n of [0, "1"])
      await expect(operationsOf(target, ["run"])[0].call({ n })).rejects.toThrow(RangeError);
  });
});

describe("the result", () => {
  const resultOf = (value) => operation([], () => value).call();

  test("is in its JSON form, and is not filtered", async () => {
    class Order {
      id = 1n;
      #secret = 1;
      note = undefined;
      at = new Date(ISO);
      size = () => this.#secret;
    }
    const value = [new Order(), new Set([new URL("a:b")]), new Map([["__proto__", NaN]]), undefined];
    expect(JSON.stringify(await resultOf(value))).toBe(
      `[{"id":"1","at":"${ISO}"},["a:b"],{"__proto__":null},null]`,
    );
    expect(await operation({ returns: { a: "int" } }, () => ({ a: 1, b: 2 })).call()).toEqual({ a: 1, b: 2 });
  });

  test("is refused where JSON would lose it", async () => {
    const loop = {};
    loop.next = [loop];
    for (const value of [loop, new Map([[{}, 1]]), [1].values(), { later: Promise.resolve() }])
      await expect(resultOf(value)).rejects.toThrow("The result of run() has no JSON form");
  });

  test.each(["void", "Promise<void>", "Blob"])("has no schema for %s", (returns) =>
    expect(operation({ returns }).returns).toBeUndefined(),
  );
});
