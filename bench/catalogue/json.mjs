// Values that come as JSON or text.
import { decode } from "../../dist/index.js";
import { operationsOf } from "../../dist/schema.js";
import { serviceWith, siblings } from "../contenders/decoding.mjs";
import { runSiblings } from "../trial.mjs";

const order = { sku: "string+", qty: "int{1,99}", due: Date };
const good = (n) => ({ sku: "tea", qty: n, due: "2030-01-31T09:00:00Z" });

const service = serviceWith(({ qty }) => qty);
const place = () => operationsOf(service, ["place"])[0];

export const runOthers = () => runSiblings(siblings.query, 40);

export const head = ["Work", "argward"];

export const rows = [
  {
    title: "`decode(json, order)`",
    cells: [{ good, bad: good(100), make: () => (json) => decode(json, order) }],
  },
  { title: '`operationsOf(service, ["place"])`', cells: [{ good, make: () => place }] },
  {
    title: "its `call`",
    covers: ["operationsOf.call"],
    cells: [{ good, bad: good(100), isAsync: true, make: () => place().call }],
  },
];
