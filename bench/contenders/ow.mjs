import ow from "ow";
import { byValidator, eachWorkload } from "./forms.mjs";

const shape = (fields) => ow.object.partialShape(fields);

const predicates = {
  scalars: [ow.string, ow.optional.number.finite],
  nested: [
    shape({
      id: ow.string,
      total: ow.number.finite,
      paid: ow.boolean,
      customer: { name: ow.string, age: ow.number.integer, address: { city: ow.string, zip: ow.string } },
    }),
  ],
  rows: [
    ow.array.ofType(
      shape({ sku: ow.string, price: ow.number.finite, qty: ow.number.integer.inRange(1, 99) }),
    ),
  ],
};

// A label spares ow from capturing a stack to infer one. It throws by itself.
const fits = (predicate, value) => !ow(value, "argument", predicate);

export const guards = eachWorkload(predicates, (list, body) => byValidator.measured(list, fits, fits, body));

export const distinct = (key, body) =>
  byValidator.other(
    [ow.string, shape({ [key]: ow.number.finite, note: ow.optional.string })],
    fits,
    fits,
    body,
  );
