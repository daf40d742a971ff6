import { keep, reading, summing, summingAsync } from "./forms.mjs";

const UUID = /^[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;

const isBag = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

function refuse() {
  throw new TypeError("bad argument");
}

function isTree(node) {
  if (!isBag(node) || !Number.isInteger(node.value)) return false;
  const { children } = node;
  if (!Array.isArray(children)) return false;
  for (let at = 0; at < children.length; at++) if (!isTree(children[at])) return false;
  return true;
}

function targetOf(event) {
  switch (event.kind) {
    case "click":
      return event.clickTarget;
    case "key":
      return event.keyTarget;
    case "scroll":
      return event.scrollTarget;
    case "focus":
      return event.focusTarget;
    case "resize":
      return event.resizeTarget;
    case "submit":
      return event.submitTarget;
    case "paste":
      return event.pasteTarget;
    case "close":
      return event.closeTarget;
  }
}

class Point {
  constructor(x, y) {
    if (!Number.isFinite(x) || !Number.isFinite(y)) refuse();
    this.x = x;
    this.y = y;
  }
}

class PointWithStatic {
  static dimensions = 2;
  constructor(x, y) {
    if (!Number.isFinite(x) || !Number.isFinite(y)) refuse();
    this.x = x;
    this.y = y;
  }
}

function readArguments(list) {
  if (!Array.isArray(list)) refuse();
  const first = list[0];
  if (list.length === 1 && Number.isInteger(first)) return { index: 0, values: { id: first } };
  if (list.length < 2 || list.length > 3 || typeof first !== "string") refuse();
  const retries = list.length === 3 && list[1] !== undefined ? list[1] : 3;
  const sync = list[list.length - 1];
  if (!Number.isInteger(retries) || typeof sync !== "boolean") refuse();
  return { index: 1, values: { path: first, retries, sync } };
}

const ofMap = (body) => (map) => {
  if (!(map instanceof Map)) refuse();
  for (const [key, value] of map) if (typeof key !== "string" || !Number.isInteger(value)) refuse();
  return body(map);
};

export const guards = {
  statics: () => (x, y) => keep(new PointWithStatic(x, y)),
  point: () => (x, y) => keep(new Point(x, y)),
  scalars: (body) => (text, times) => {
    if (typeof text !== "string" || (times !== undefined && !Number.isFinite(times))) refuse();
    return body(text, times);
  },
  nested: (body) => (order) => {
    if (!isBag(order) || typeof order.id !== "string" || !Number.isFinite(order.total)) refuse();
    const { paid, customer } = order;
    if (typeof paid !== "boolean" || !isBag(customer)) refuse();
    const { name, age, address } = customer;
    if (typeof name !== "string" || !Number.isInteger(age) || !isBag(address)) refuse();
    if (typeof address.city !== "string" || typeof address.zip !== "string") refuse();
    return body(order);
  },
  rows: (body) => (rows) => {
    if (!Array.isArray(rows)) refuse();
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at];
      if (!isBag(row) || typeof row.sku !== "string" || !Number.isFinite(row.price)) refuse();
      const { qty } = row;
      if (!Number.isInteger(qty) || qty < 1 || qty > 99) refuse();
    }
    return body(rows);
  },
  requires: (body) => (low, high) => {
    if (!Number.isFinite(low) || !Number.isFinite(high) || !(low <= high)) refuse();
    return body(low, high);
  },
  ensures: (body) => (low, high) => {
    if (!Number.isFinite(low) || !Number.isFinite(high)) refuse();
    const span = body(low, high);
    return span + low >= 0 ? span : refuse();
  },
  yields: () =>
    summing(function* (list) {
      for (const item of list) yield Number.isInteger(item) ? item : refuse();
    }),
  "async-yields": () =>
    summingAsync(async function* (list) {
      for (const item of list) yield Number.isInteger(item) ? item : refuse();
    }),
  promise: (body) => async (n) => {
    const result = await body(n);
    return Number.isInteger(result) ? result : refuse();
  },
  signatures: (body) => reading(readArguments, body),
  map: ofMap,
  "small-map": ofMap,
  union: (body) => (event) => {
    if (!isBag(event) || !Number.isFinite(event.at) || typeof targetOf(event) !== "string") refuse();
    return body(event);
  },
  tree: (body) => (node) => (isTree(node) ? body(node) : refuse()),
  record: (body) => (record) => {
    if (!isBag(record)) refuse();
    for (const key in record) {
      if (Object.prototype.hasOwnProperty.call(record, key) && !Number.isFinite(record[key])) refuse();
    }
    return body(record);
  },
  format: (body) => (id) => (typeof id === "string" && UUID.test(id) ? body(id) : refuse()),
};

export const distinct = (key, body) => (text, given) =>
  typeof text === "string" && isBag(given) && Number.isFinite(given[key]) ? body(text, given) : refuse();
