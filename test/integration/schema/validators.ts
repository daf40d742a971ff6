import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";

// `strictSchema` refuses unknown and idle keywords. Without `ownProperties`, ajv finds "constructor" in every object.
const options = {
  strict: false,
  strictSchema: true,
  ownProperties: true,
  validateFormats: false,
  addUsedSchema: false,
};

export const validators = { "draft-2020-12": new Ajv2020(options), "draft-07": new Ajv(options) };

/** OpenAPI 3.0 for ajv, which knows `nullable` but not the older way to say that a limit is open. */
function withNewLimits(schema) {
  return JSON.parse(JSON.stringify(schema), (_key, part) => {
    if (part?.exclusiveMinimum === true) part = { ...part, exclusiveMinimum: part.minimum };
    return part?.exclusiveMaximum === true ? { ...part, exclusiveMaximum: part.maximum } : part;
  });
}

const openApi = new Ajv({ ...options, keywords: ["components"] });

/** ajv's test for a schema, which must pass its meta-schema. */
export function compile(schema, target) {
  if (target === "openapi-3.0") return openApi.compile(withNewLimits(schema));
  const ajv = validators[target];
  if (!ajv.validateSchema(schema)) throw new Error(ajv.errorsText());
  return ajv.compile(schema);
}

/** An OpenAPI document that has each schema as the body of a request. */
export function documentOf(schemas) {
  const document = {
    openapi: "3.0.3",
    info: { title: "t", version: "1" },
    paths: {},
    components: { schemas: {} },
  };
  for (const [at, { components, ...schema }] of schemas.entries()) {
    Object.assign(document.components.schemas, components?.schemas);
    const requestBody = { content: { "application/json": { schema } } };
    document.paths[`/${at}`] = { post: { requestBody, responses: { 200: { description: "Done" } } } };
  }
  return document;
}
