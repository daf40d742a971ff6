import { decode, guardAll } from "../../dist/index.js";
import { operationsOf } from "../../dist/schema.js";
import { converting } from "./forms.mjs";

export { distinct } from "./argward.mjs";

const query = { q: "string", limit: "int{1,100}", offset: "+int", inStock: "boolean", since: "Date?" };
const rows = [{ sku: "string", price: "number", qty: "int{1,99}", due: Date }];

export const serviceWith = (body) =>
  guardAll(
    { place: async (sku, qty, due) => body({ sku, qty, due }) },
    { place: { args: ["sku: string+", "qty: int{1,99}", "due: Date"], returns: "Promise<int>" } },
  );

export const guards = {
  query: converting((given) => decode(given, query, { from: "text" })),
  "search-params": converting((given) => decode(given, query)),
  "dated-rows": converting((given) => decode(given, rows)),
  operation: (body) => operationsOf(serviceWith(body), ["place"])[0].call,
};

function decoding(key) {
  const spec = [{ [key]: "int", at: "Date", note: "string?" }];
  return (given) => decode([{ [key]: `${given[key]}`, at: "2030-01-31" }], spec, { from: "text" });
}

export const siblings = {
  query: decoding,
  "search-params": decoding,
  "dated-rows": decoding,
  operation: (key) =>
    operationsOf(guardAll({ run: (given) => given }, { run: [{ [key]: "int" }] }), ["run"])[0].call,
};
