import * as v from "valibot";
import { EVENT_KINDS } from "../workloads.mjs";
import { byValidator, eachWorkload, refuse } from "./forms.mjs";

const finite = v.pipe(v.number(), v.finite());
const integer = v.pipe(v.number(), v.integer());
const tree = v.object({ value: integer, children: v.array(v.lazy(() => tree)) });

const schemas = {
  scalars: [v.string(), v.optional(finite)],
  nested: [
    v.object({
      id: v.string(),
      total: finite,
      paid: v.boolean(),
      customer: v.object({
        name: v.string(),
        age: integer,
        address: v.object({ city: v.string(), zip: v.string() }),
      }),
    }),
  ],
  rows: [
    v.array(
      v.object({
        sku: v.string(),
        price: finite,
        qty: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(99)),
      }),
    ),
  ],
  union: [
    v.variant(
      "kind",
      EVENT_KINDS.map((kind) =>
        v.object({ kind: v.literal(kind), at: finite, [`${kind}Target`]: v.string() }),
      ),
    ),
  ],
  tree: [tree],
  record: [v.record(v.string(), finite)],
  format: [v.pipe(v.string(), v.uuid())],
};

export const guards = {
  ...eachWorkload(schemas, (list, body) => byValidator.measured(list, v.is, v.parse, body)),
  inline: (body) => (user) =>
    v.is(v.object({ id: v.pipe(v.number(), v.integer()), name: v.string() }), user) ? body(user) : refuse(),
};

export const distinct = (key, body) =>
  byValidator.other(
    [v.string(), v.object({ [key]: finite, note: v.optional(v.string()) })],
    v.is,
    v.parse,
    body,
  );
