// What an operation calls, with its date at hand.
import { serviceWith } from "./decoding.mjs";

export { distinct } from "./argward.mjs";

const DUE = new Date(0);

export const guards = {
  operation(body) {
    const service = serviceWith(body);
    return (given) => service.place(given.sku, given.qty, DUE);
  },
};
