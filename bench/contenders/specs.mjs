import { lazy, anyOf } from "../../dist/index.js";
import { EVENT_KINDS } from "../workloads.mjs";

const tree = lazy(() => ({ value: "int", children: [tree] }));

/** argward's specs for each workload. */
export const specs = {
  scalars: ["string", "number?"],
  nested: [
    {
      id: "string",
      total: "number",
      paid: "boolean",
      customer: { name: "string", age: "int", address: { city: "string", zip: "string" } },
    },
  ],
  rows: [[{ sku: "string", price: "number", qty: "int{1,99}" }]],
  union: [
    anyOf(...EVENT_KINDS.map((kind) => ({ kind: `'${kind}'`, at: "number", [`${kind}Target`]: "string" }))),
  ],
  tree: [tree],
  record: ["Record<string, number>"],
  map: ["Map<string, int>"],
  "small-map": ["Map<string, int>"],
  format: ["uuid"],
};

export const distinctSpecs = (key) => ["string", { [key]: "number", note: "string?" }];
