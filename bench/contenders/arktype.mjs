import { scope, type } from "arktype";
import { EVENT_KINDS } from "../workloads.mjs";
import { eachWorkload } from "./forms.mjs";

export const types = {
  scalars: [type("string"), type("number | undefined")],
  nested: [
    type({
      id: "string",
      total: "number",
      paid: "boolean",
      customer: { name: "string", age: "number.integer", address: { city: "string", zip: "string" } },
    }),
  ],
  rows: [type({ sku: "string", price: "number", qty: "1 <= number.integer <= 99" }).array()],
  union: [
    type.or(...EVENT_KINDS.map((kind) => ({ kind: `'${kind}'`, at: "number", [`${kind}Target`]: "string" }))),
  ],
  tree: [scope({ tree: { value: "number.integer", children: "tree[]" } }).export().tree],
  record: [type("Record<string, number>")],
  format: [type("string.uuid")],
};

export const distinctDefinitions = (key) => ["string", { [key]: "number", "note?": "string" }];

export const guards = eachWorkload({ ...types, scalars: ["string", "(number | undefined)?"] }, (list, body) =>
  type.fn(...list)(body),
);

export const distinct = (key, body) => type.fn(...distinctDefinitions(key))(body);
