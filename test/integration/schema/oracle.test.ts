import SwaggerParser from "@apidevtools/swagger-parser";
import { expect, test } from "vitest";
import { is, SpecError } from "argward";
import { toJsonSchema } from "argward/schema";
import { createRandom } from "./random";
import { compile, documentOf } from "./validators";

const SEED = Number(process.env.PROPERTY_SEED ?? 20);
const RUNS = Number(process.env.PROPERTY_RUNS ?? 800);

const random = createRandom(SEED);
const cases = Array.from({ length: RUNS }, () => {
  const { spec, text, value } = random.spec();
  const values = [
    ...Array.from({ length: 20 }, () => value()),
    ...Array.from({ length: 10 }, () => random.json()),
  ];
  return { spec, text, values: values.map((each) => [each, is(each, spec)]) };
});

function schemaOrNone(spec, options = {}) {
  try {
    return toJsonSchema(spec, options);
  } catch (error) {
    if (!(error instanceof SpecError) || !error.message.startsWith("JSON Schema cannot say")) throw error;
  }
}

/** The values on which ajv and the spec differ, and how many specs had a schema. */
function compare(options, mustAgree, chosen = cases) {
  const differences = [];
  let converted = 0;
  for (const { spec, text, values } of chosen) {
    const schema = schemaOrNone(spec, options);
    if (!schema) continue;
    converted++;
    expect(JSON.parse(JSON.stringify(schema)), text).toEqual(schema);
    const passes = compile(schema, options.target);
    const wrong = values.find(([value, verdict]) => mustAgree(verdict, text) && passes(value) !== verdict);
    if (wrong) differences.push(`${text}\n${JSON.stringify(schema)}\n${JSON.stringify(wrong)}`);
  }
  return { converted, differences: differences.sort((a, b) => a.length - b.length).slice(0, 3) };
}

test("both verdicts are common", () => {
  const verdicts = cases.flatMap(({ values }) => values.map(([, verdict]) => verdict));
  const share = verdicts.filter(Boolean).length / verdicts.length;
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.7);
});

/** An approximation that the manual lists. */
const hasNamedAndPatterned = (text) => text.includes("{ b?: p1, [k: lower]");

test.each(["draft-2020-12", "draft-07"])("in %s, a spec and its schema give the same verdict", (target) => {
  const { converted, differences } = compare(
    { target },
    (verdict, text) => verdict || !hasNamedAndPatterned(text),
  );
  expect(differences).toEqual([]);
  expect(converted).toBeGreaterThan(0.85 * RUNS);
});

test("in OpenAPI 3.0 they do too, but that tuples and the spelling of keys let more through", () => {
  const isApproximate = (text) => /tuple|\[p0|recordOf|Record|\[k/.test(text);
  const { converted, differences } = compare(
    { target: "openapi-3.0" },
    (verdict, text) => verdict || !isApproximate(text),
  );
  expect(differences).toEqual([]);
  expect(converted).toBeGreaterThan(0.85 * RUNS);
});

test('under unrepresentable: "any", a schema refuses no value that its spec accepts', () => {
  const unsayable = cases.filter(({ spec }) => !schemaOrNone(spec));
  const { converted, differences } = compare(
    { target: "draft-07", unrepresentable: "any" },
    (verdict) => verdict,
    unsayable,
  );
  expect(differences).toEqual([]);
  expect(converted).toBe(unsayable.length);
  expect(converted).toBeGreaterThan(0.02 * RUNS);
});

test("an OpenAPI 3.0 validator accepts them all in one document", async () => {
  const schemas = cases.map(({ spec }) =>
    toJsonSchema(spec, { target: "openapi-3.0", unrepresentable: "any" }),
  );
  await expect(SwaggerParser.validate(documentOf(schemas))).resolves.toHaveProperty("openapi");
});

test.each([["'a' | null"], ["[string, int]"], ["positive"]])(
  "that validator refuses draft 7 for %s",
  async (spec) => {
    const { $schema: _, ...schema } = toJsonSchema(spec, { target: "draft-07" });
    await expect(SwaggerParser.validate(documentOf([schema]))).rejects.toThrow("schema validation failed");
  },
);
