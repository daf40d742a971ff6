import { type } from "arktype";
import { distinctDefinitions, types } from "./arktype.mjs";
import { byValidator, eachWorkload } from "./forms.mjs";

const refuse = (schema, value) => schema.assert(value);

export const guards = eachWorkload(types, (list, body) =>
  byValidator.measured(list, (schema, value) => schema.allows(value), refuse, body),
);

export const distinct = (key, body) =>
  byValidator.other(
    distinctDefinitions(key).map((definition) => type(definition)),
    (schema, value) => schema.allows(value),
    refuse,
    body,
  );
