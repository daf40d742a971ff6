import { type Operation, type Schema, toJsonSchema } from "argward/schema";

export function openApiOf(operations: Operation[]) {
  const [paths, schemas]: Record<string, object>[] = [{}, {}];
  function body(spec: Schema) {
    const { components, ...schema } = toJsonSchema(spec, { target: "openapi-3.0" });
    Object.assign(schemas, Object(components).schemas); // Recursive types belong to the document.
    return { content: { "application/json": { schema } } };
  }
  for (const { name, description, input, returns } of operations) {
    const responses = { 200: { description: "The result.", ...(returns && body(returns)) } };
    paths[`/${name}`] = { post: { operationId: name, description, requestBody: body(input), responses } };
  }
  return { openapi: "3.0.3", info: { title: "Orders", version: "1.0.0" }, paths, components: { schemas } };
}
