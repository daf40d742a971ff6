import { z } from "zod";
import { byValidator, eachWorkload } from "./forms.mjs";
import { distinctSchemas, schemas } from "./zod.mjs";

const compiled = (list) => list.map((schema) => z.compile(schema));
const refuse = (schema, value) => schema.parse(value);

export const guards = eachWorkload(schemas, (list, body) =>
  byValidator.measured(compiled(list), (schema, value) => schema.validate(value), refuse, body),
);

export const distinct = (key, body) =>
  byValidator.other(compiled(distinctSchemas(key)), (schema, value) => schema.validate(value), refuse, body);
