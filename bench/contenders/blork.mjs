import blork from "blork";
import { byValidator, eachWorkload } from "./forms.mjs";

const types = {
  scalars: ["string", "number?"],
  nested: [
    '{ "id": string, "total": number, "paid": boolean, "customer": { "name": string, "age": int, "address": { "city": string, "zip": string } } }',
  ],
  rows: ['({ "sku": string, "price": number, "qty": int{1,99} })[]'],
};

const compiled = (list) => list.map((type) => ({ type, test: blork.checker(type) }));
const refuse = ({ type }, value) => blork.check(value, type);

export const guards = eachWorkload(types, (list, body) =>
  byValidator.measured(compiled(list), (checker, value) => checker.test(value), refuse, body),
);

export const distinct = (key, body) =>
  byValidator.other(
    compiled(["string", `{ "${key}": number, "note": string? }`]),
    (checker, value) => checker.test(value),
    refuse,
    body,
  );
