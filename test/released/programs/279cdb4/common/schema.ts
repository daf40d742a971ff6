import { deepEqual, equal, ok, throws } from "node:assert/strict";
import { test } from "node:test";
import {
  annotate,
  args,
  define,
  exact,
  guard,
  guardAll,
  guarded,
  GuardError,
  is,
  returns,
  SpecError,
} from "argward";
import {
  type Contract,
  contractOf,
  type JsonSchemaOptions,
  type Schema,
  schemaOf,
  toJsonSchema,
} from "argward/schema";
import { same } from "../../support.js";

const QTY = { type: "integer", minimum: 1, maximum: 99 };

test("toJsonSchema of a shape", () => {
  const line = exact({ qty: annotate("int{1,99}", { description: "How many." }), tags: "string[]?" });
  const { type, properties, required, additionalProperties } = toJsonSchema(line);
  deepEqual([type, required, additionalProperties], ["object", ["qty"], false]);
  deepEqual(properties, {
    qty: { ...QTY, description: "How many." },
    tags: { type: "array", items: { type: "string" } },
  });
});

test("each target", () => {
  const pair = (target: JsonSchemaOptions["target"]) => toJsonSchema("[string, boolean]", { target });
  const items = [{ type: "string" }, { type: "boolean" }];
  deepEqual([pair(undefined).prefixItems, pair("draft-2020-12").prefixItems], [items, items]);
  deepEqual(pair("draft-07").items, items);
  deepEqual(toJsonSchema("string | null", { target: "openapi-3.0" }), { type: "string", nullable: true });
});

test("what JSON Schema cannot say", () => {
  throws(() => toJsonSchema({ due: Date }), SpecError);
  deepEqual(toJsonSchema({ due: Date }, { unrepresentable: "any" }).properties, { due: {} });
});

test("it sees a defined name", () => {
  const name: string = "amount";
  define(name, "int{1,99}");
  deepEqual(toJsonSchema({ qty: name }).properties, { qty: QTY });
});

export const idSchema = schemaOf({ id: "int" });

test("schemaOf is a spec, a Standard Schema and a Standard JSON Schema", async () => {
  const typed: Schema<{ id: number }> = idSchema;
  const { version, vendor, validate, jsonSchema } = typed["~standard"];
  deepEqual([version, vendor, await validate({ id: 1 })], [1, "argward", { value: { id: 1 } }]);
  deepEqual(
    (await validate({ id: "1" })).issues?.map(({ path }) => path),
    [["id"]],
  );
  deepEqual(jsonSchema.input({ target: "draft-07" }).required, ["id"]);
  deepEqual([is({ id: 1 }, idSchema), is({}, idSchema)], [true, false]);
});

export class Stock {
  @guarded({ description: "Adds to the stock." })
  @args("sku: string+", "qty: int{1,99}", "note?: string")
  @returns("Promise<boolean>")
  async add(sku: string, qty: number, note?: string) {
    return !note;
  }
}

export const adding = contractOf(new Stock().add)!;

test("the contract of a method", () => {
  same<ReturnType<typeof adding.toArguments>, [sku: string, qty: number, note?: string]>(true);
  deepEqual([adding.name, adding.description], ["add", "Adds to the stock."]);
  deepEqual(
    adding.params.map(({ name, optional, rest }) => [name, optional, rest]),
    [
      ["sku", false, false],
      ["qty", false, false],
      ["note", true, false],
    ],
  );
  deepEqual(toJsonSchema(adding.input).required, ["sku", "qty"]);
  equal(toJsonSchema(adding.returns!).type, "boolean");
  deepEqual(adding.toArguments({ note: "a", qty: 2, sku: "tea" }), ["tea", 2, "a"]);
  throws(() => adding.toArguments({ sku: "tea", qty: 2, other: 1 }), GuardError);
});

test("the contracts of a function and of a row", () => {
  const sum = guard((...terms: number[]) => terms.length, { args: ["...terms: int[]"], name: "sum" });
  const { name, returns: result, toArguments }: Contract = contractOf(sum)!;
  deepEqual([name, result, toArguments({ terms: [1, 2] })], ["sum", undefined, [1, 2]]);
  const { half } = guardAll({ half: (size: number) => size / 2 }, { half: ["int"] });
  const [only] = contractOf(half)!.params;
  ok(only.name === "arg0" && is(1, only.schema) && !is(0.5, only.schema));
  equal(
    contractOf(() => {}),
    undefined,
  );
  throws(() => contractOf(guard((_id: unknown) => {}, { overloads: [["int"], ["string"]] })), SpecError);
});
