import Type from "typebox";
import { Compile } from "typebox/compile";
import { EVENT_KINDS } from "../workloads.mjs";
import { byValidator, eachWorkload } from "./forms.mjs";

const schemas = {
  scalars: [Type.String(), Type.Union([Type.Number(), Type.Undefined()])],
  nested: [
    Type.Object({
      id: Type.String(),
      total: Type.Number(),
      paid: Type.Boolean(),
      customer: Type.Object({
        name: Type.String(),
        age: Type.Integer(),
        address: Type.Object({ city: Type.String(), zip: Type.String() }),
      }),
    }),
  ],
  rows: [
    Type.Array(
      Type.Object({
        sku: Type.String(),
        price: Type.Number(),
        qty: Type.Integer({ minimum: 1, maximum: 99 }),
      }),
    ),
  ],
  union: [
    Type.Union(
      EVENT_KINDS.map((kind) =>
        Type.Object({ kind: Type.Literal(kind), at: Type.Number(), [`${kind}Target`]: Type.String() }),
      ),
    ),
  ],
  tree: [
    Type.Cyclic(
      { Tree: Type.Object({ value: Type.Integer(), children: Type.Array(Type.Ref("Tree")) }) },
      "Tree",
    ),
  ],
  record: [Type.Record(Type.String(), Type.Number())],
  format: [Type.String({ format: "uuid" })],
};

const compiled = (list) => list.map((schema) => Compile(schema));
const refuse = (schema, value) => schema.Parse(value);

export const guards = eachWorkload(schemas, (list, body) =>
  byValidator.measured(compiled(list), (schema, value) => schema.Check(value), refuse, body),
);

export const distinct = (key, body) =>
  byValidator.other(
    compiled([Type.String(), Type.Object({ [key]: Type.Number(), note: Type.Optional(Type.String()) })]),
    (schema, value) => schema.Check(value),
    refuse,
    body,
  );
