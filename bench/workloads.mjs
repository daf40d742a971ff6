// The inputs. Each workload gives the arguments of its i-th call, and `spoil` puts a fault in their last leaf.
// `revive` builds what JSON cannot hold, and `keeps` gives what a call must leave in `kept`.

const order = (i) => ({
  id: `order-${i}`,
  total: i + 0.5,
  paid: i % 2 === 0,
  customer: {
    name: `name ${i}`,
    age: 18 + (i % 60),
    address: { city: `city ${i % 9}`, zip: `${10000 + i}` },
  },
});

export const row = (i) => ({ sku: `sku-${i % 1000}`, price: (i % 500) + 0.25, qty: 1 + (i % 99) });

export const EVENT_KINDS = ["click", "key", "scroll", "focus", "resize", "submit", "paste", "close"];

const event = (i) => ({ kind: EVENT_KINDS[i % 8], at: i, [`${EVENT_KINDS[i % 8]}Target`]: `node ${i}` });

const tree = (levels, i) => ({
  value: i,
  children: levels > 1 ? [0, 1, 2].map((branch) => tree(levels - 1, i + branch)) : [],
});

const lastLeaf = (node) => (node.children.length ? lastLeaf(node.children.at(-1)) : node);

const hex = (i, length) =>
  (Math.imul(i + 1, 0x9e3779b1) >>> 0).toString(16).padStart(8, "0").repeat(2).slice(0, length);

const point = { make: (i) => [i, i + 1], spoil: (given) => (given[1] = NaN) };

const integer = { make: (i) => [i], spoil: (given) => (given[0] = 0.5) };

const integers = {
  make: (i) => [Array.from({ length: 100 }, (_, at) => i + at)],
  spoil: ([given]) => (given[99] = 0.5),
};

const mapOf = (length) => ({
  make: (i) => [Array.from({ length }, (_, at) => [`key${at}`, i + at])],
  revive: (entries) => new Map(entries),
  spoil: ([given]) => given.set(`key${length - 1}`, 0.5),
});

const sum = (list) => list.reduce((total, item) => total + item);

const moment = (i) => new Date(1.9e12 + i * 987_654_321).toISOString();

const search = (i) => ({
  q: `tea ${i}`,
  limit: `${1 + i}`,
  offset: `${20 * i}`,
  inStock: `${i % 2 === 0}`,
  since: moment(i).slice(0, 10),
});

const decodedSearch = ({ q, limit, offset, inStock, since }) => ({
  q,
  limit: Number(limit),
  offset: Number(offset),
  inStock: inStock === "true",
  since: new Date(since),
});

export const workloads = {
  query: { make: (i) => [search(i)], spoil: ([given]) => (given.since = "soon"), keeps: decodedSearch },
  "search-params": {
    make: (i) => [search(i)],
    revive: (entries) => new URLSearchParams(entries),
    spoil: ([given]) => given.set("since", "soon"),
    keeps: (given) => decodedSearch(Object.fromEntries(given)),
  },
  "dated-rows": {
    make: (i) => [Array.from({ length: 100 }, (_, at) => ({ ...row(i + at), due: moment(i + at) }))],
    spoil: ([given]) => (given.at(-1).due = "soon"),
    keeps: (given) => given,
  },
  operation: {
    make: (i) => [{ sku: `sku-${i}`, qty: 1 + i, due: moment(i) }],
    spoil: ([given]) => (given.qty = 100),
    isAsync: true,
  },
  scalars: {
    make: (i) => [`text ${i}`, i % 4 ? i + 0.5 : undefined],
    spoil: (given) => (given[1] = NaN),
  },
  point,
  statics: point,
  requires: { make: (i) => [i, i + 1], spoil: (given) => (given[1] = -1) },
  ensures: { make: (i) => [i, i + 1], spoil: (given) => (given[1] = -1) },
  yields: integers,
  "async-yields": { ...integers, isAsync: true },
  promise: { ...integer, isAsync: true },
  assert: integer,
  inline: { make: (i) => [{ id: i, name: `name ${i}` }], spoil: ([given]) => (given.name = 1) },
  signatures: {
    make: (i) => [[[i], [`file ${i}`, true], [`file ${i}`, i, false]][i % 3]],
    spoil: ([list]) => (list[list.length - 1] = null),
    keeps: (list) =>
      list.length === 1
        ? { index: 0, values: { id: list[0] } }
        : {
            index: 1,
            values: { path: list[0], retries: list.length === 3 ? list[1] : 3, sync: list.at(-1) },
          },
  },
  map: mapOf(10),
  "small-map": mapOf(3),
  nested: { make: (i) => [order(i)], spoil: ([given]) => (given.customer.address.zip = 1) },
  rows: {
    make: (i) => [Array.from({ length: 100 }, (_, at) => row(i + at))],
    spoil: ([given]) => (given.at(-1).qty = 100),
  },
  union: { make: (i) => [event(i)], spoil: ([given]) => (given[`${given.kind}Target`] = 1) },
  tree: { make: (i) => [tree(4, i)], spoil: ([given]) => (lastLeaf(given).value = 0.5) },
  record: {
    make: (i) => [Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`key${at + (i % 3)}`, i + 0.5]))],
    spoil: ([given]) => (given[Object.keys(given).at(-1)] = "1"),
  },
  format: {
    make: (i) => [`${hex(i, 8)}-${hex(i + 1, 4)}-4${hex(i + 2, 3)}-a${hex(i + 3, 3)}-${hex(i + 4, 12)}`],
    spoil: (given) => (given[0] = `${given[0].slice(0, -1)}g`),
  },
};

/** Arguments as they would come off the wire: flat strings, and objects laid out by JSON.parse. */
export function inputsOf(workload, i) {
  const { make, revive = (value) => value } = workloads[workload];
  return make(i).map((value) => (value === undefined ? value : revive(JSON.parse(JSON.stringify(value)))));
}

/** What each guarded function does. It depends on its input, so that the call cannot be dropped. */
export const bodies = {
  query: () => 1,
  "search-params": () => 1,
  "dated-rows": (given) => given.length,
  operation: (given) => given.qty,
  scalars: (text, times) => text.length + (times === undefined ? 0 : 1),
  point: (x, y) => x + y,
  statics: (x, y) => x + y,
  requires: (low, high) => high - low,
  ensures: (low, high) => high - low,
  yields: sum,
  "async-yields": sum,
  promise: async (n) => n,
  assert: (n) => n,
  inline: (user) => user.id,
  signatures: (list) => list.length,
  map: (given) => given.size,
  "small-map": (given) => given.size,
  nested: (given) => given.customer.age,
  rows: (given) => given.length,
  union: (given) => (given === null ? 0 : 1),
  tree: (given) => given.value,
  record: (given) => (given === null ? 0 : 1),
  format: (given) => given.length,
};
