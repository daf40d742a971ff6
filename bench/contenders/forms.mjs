export const consume = (result) => (globalThis.consumed = result);

/** What is put here outlives the call, so that the optimiser has to make it. */
export const kept = { value: undefined };

export function keep(point) {
  kept.value = point;
  return point.x + point.y;
}

export function refuse() {
  throw new TypeError("bad argument");
}

/** For each workload of `schemas`, a function that guards a body. */
export const eachWorkload = (schemas, wrap) =>
  Object.fromEntries(Object.entries(schemas).map(([name, list]) => [name, (body) => wrap(list, body)]));

/**
 * A validator's fastest use: its boolean check at the top of a function, and its throwing one after a failure.
 * Users write that in each function, so the measured function gets code that the other functions do not share.
 */
export const byValidator = {
  measured: ([first, second], fits, refuse, body) =>
    second
      ? (a, b) => {
          if (!fits(first, a)) refuse(first, a);
          if (!fits(second, b)) refuse(second, b);
          return body(a, b);
        }
      : (a) => {
          if (!fits(first, a)) refuse(first, a);
          return body(a);
        },
  other:
    (schemas, fits, refuse, body) =>
    (...given) => {
      for (const [at, schema] of schemas.entries()) if (!fits(schema, given[at])) refuse(schema, given[at]);
      return body(...given);
    },
};

/** A function that adds up what `generate` yields for a list. */
export const summing = (generate) => (list) => {
  let sum = 0;
  for (const item of generate(list)) sum += item;
  return sum;
};

export const summingAsync = (generate) => async (list) => {
  let sum = 0;
  for await (const item of generate(list)) sum += item;
  return sum;
};

/** A function that keeps what `convert` makes of its input. */
export const converting = (convert) => (body) => (given) => {
  kept.value = convert(given);
  return body(given);
};

/** A function that reads its list of arguments with `read`, and keeps the result. */
export const reading = (read, body) => (list) => {
  kept.value = read(list);
  return body(list);
};
