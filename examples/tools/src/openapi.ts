import { type Schema, toJsonSchema } from "argward/schema";
import type { Operation } from "./operations.js";

/** An OpenAPI 3.0 document with a POST for each operation. */
export function openApiOf(title: string, operations: Operation[]) {
  const schemas = {};

  function contentOf(spec: Schema) {
    // The definitions of recursive types belong to the document.
    const { components, ...schema } = toJsonSchema(spec, { target: "openapi-3.0" });
    Object.assign(schemas, (components as { schemas: object } | undefined)?.schemas);
    return { "application/json": { schema } };
  }

  const paths = operations.map(({ name, description, input, returns }) => {
    const post = {
      operationId: name,
      description,
      requestBody: { required: true, content: contentOf(input) },
      responses: {
        200: { description: "The result.", content: returns && contentOf(returns) },
        400: { description: "The request does not fit the schema." },
      },
    };
    return [`/${name}`, { post }];
  });
  const info = { title, version: "1.0.0" };
  return { openapi: "3.0.3", info, paths: Object.fromEntries(paths), components: { schemas } };
}
