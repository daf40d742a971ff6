import { z } from "zod";
import { EVENT_KINDS } from "../workloads.mjs";
import { eachWorkload, refuse } from "./forms.mjs";

const tree = z.object({
  value: z.int(),
  get children() {
    return z.array(tree);
  },
});

export const schemas = {
  scalars: [z.string(), z.number().optional()],
  nested: [
    z.object({
      id: z.string(),
      total: z.number(),
      paid: z.boolean(),
      customer: z.object({
        name: z.string(),
        age: z.int(),
        address: z.object({ city: z.string(), zip: z.string() }),
      }),
    }),
  ],
  rows: [z.array(z.object({ sku: z.string(), price: z.number(), qty: z.int().min(1).max(99) }))],
  union: [
    z.discriminatedUnion(
      "kind",
      EVENT_KINDS.map((kind) =>
        z.object({ kind: z.literal(kind), at: z.number(), [`${kind}Target`]: z.string() }),
      ),
    ),
  ],
  tree: [tree],
  record: [z.record(z.string(), z.number())],
  format: [z.uuid()],
};

export const distinctSchemas = (key) => [
  z.string(),
  z.object({ [key]: z.number(), note: z.string().optional() }),
];

export const guards = {
  ...eachWorkload(schemas, (list, body) => z.function({ input: z.compile(z.tuple(list)) }).implement(body)),
  inline: (body) => (user) =>
    z.object({ id: z.int(), name: z.string() }).safeParse(user).success ? body(user) : refuse(),
};

export const distinct = (key, body) => z.function({ input: distinctSchemas(key) }).implement(body);
