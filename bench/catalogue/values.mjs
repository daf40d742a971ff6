// Values for the predicates of argward/is. Each takes the first that it accepts, so the usual ones come first.
import { PassThrough } from "node:stream";

class Account {}

const TEXTS = [
  ...[
    "customer",
    "CUSTOMER",
    "orderLine",
    "OrderLine",
    "order_line",
    "ORDER_LINE",
    "order-line",
    "Order-Line",
  ],
  ...["4006381333931", "true", "GET", " ", "/etc/app.conf", "1.2.3-rc.1", "01ARZ3NDEKTSV4RRFFQ69G5FAV"],
  ...["2030-05-01", "2030-05-01T12:00:00Z", "sales@example.com", "https://example.com/orders/1"],
  ...["192.0.2.1", "2001:db8::1"],
  ...[4, 1, 3, 5, 6, 7].map((version) => `919108f7-52d1-${version}320-9bac-f847db4148a8`),
];

const PRIMITIVES = [...TEXTS, 42, 1, 0, -7, NaN, Infinity, true, false, null, undefined, 1n, Symbol()];

const CLASSES = [
  ...[Map, Set, WeakMap, WeakSet, URLSearchParams, FormData, PassThrough, ArrayBuffer, SharedArrayBuffer],
  ...[Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError],
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array],
];

const anOrder = () => ({ id: 1, customer: { name: "Ada" }, lines: [{ sku: "tea", qty: 2 }] });

function aCycle() {
  const order = anOrder();
  return (order.customer.order = order);
}

const constants = (values) => values.map((value) => () => value);

/** Each makes a value. */
export const candidates = [
  anOrder,
  () => [1, 2, 3],
  ...constants(PRIMITIVES),
  ...CLASSES.map((Class) => () => new Class()),
  ...constants([
    () => {},
    Account,
    async () => {},
    function* () {},
    async function* () {},
    anOrder.bind(null),
  ]),
  aCycle,
  () => globalThis,
  () => Object(1),
  () => new Date(0),
  () => new Date(8e15),
  () => /a/,
  () => Promise.resolve(),
  () => (function* () {})(),
  () => (async function* () {})(),
  () =>
    (function () {
      return arguments;
    })(1),
  () => new WeakRef(Account),
  () => new FinalizationRegistry(() => {}),
  () => new AggregateError([]),
  () => new DataView(new ArrayBuffer(1)),
  () => Buffer.from("a"),
  () => new URL("https://example.com"),
  () => new File([], "a.txt"),
  () => new AbortController().signal,
  () => ({ subscribe() {}, "@@observable"() {} }),
];

/** What a predicate is likely to be asked about in vain. */
export const strangers = [
  "not what you want",
  "a\0",
  0.5,
  42,
  undefined,
  null,
  anOrder(),
  [1],
  new Account(),
  new Date(0),
  new Map(),
];
