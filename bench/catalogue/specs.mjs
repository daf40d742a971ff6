// Each combinator and the costlier spec strings: read once, read at every call, and the nearest schema of zod.
import {
  allOf,
  annotate,
  anyOf,
  builtIn,
  enumOf,
  exact,
  extend,
  instanceOf,
  is,
  lazy,
  like,
  mapOf,
  multipleOf,
  named,
  not,
  nullable,
  omit,
  oneOf,
  optional,
  partial,
  pick,
  predicate,
  recordOf,
  rest,
  setOf,
  tuple,
  where,
} from "../../dist/index.js";
import { code, same, sourceOf, withZod } from "./cases.mjs";
import { others } from "./others.mjs";

class Account {}
const Colour = { Red: "red", Green: "green" };
const Access = { Read: 1, Write: 2 };
const user = { id: "int", name: "string", home: { city: "string" } };
const thread = { id: "int", replies: [lazy(() => thread)] };
const evenThread = { id: where((n) => n % 2 === 0), replies: [lazy(() => evenThread)] };

const zodUser = (z, object = z.object) =>
  object({ id: z.int(), name: z.string(), home: object({ city: z.string() }) });

const aUser = (n) => ({ id: n, name: "Ada", home: { city: "Oslo" } });
const aThread = (n) => ({ id: 2 * n, replies: [{ id: 0, replies: [] }] });
const aMap = (n) => new Map([["a", n]]);
const aSet = (n) => new Set([n]);
const aColour = (n) => (n % 2 ? "red" : "green");
const bytes = (encoding) => (n) => Buffer.alloc(48, n).toString(encoding);

const badUser = { id: "1", name: "Ada", home: { city: 1 } };
const wideUser = { ...aUser(1), age: 36 };
const badThread = { id: 0, replies: [{ id: 0.5, replies: [] }] };

/** What makes the spec, the nth good value, a bad value, and what makes zod's schema. */
const SPECS = [
  [() => optional("int"), same, 0.5],
  [() => nullable("int"), same, 0.5],
  [() => anyOf("string", "int"), same, 0.5],
  [() => allOf("int", "+number"), same, -1],
  [() => not("string"), same, "1"],
  [() => named("n", "int"), same, 0.5],
  [() => annotate("int", { description: "A count." }), same, 0.5],
  [() => builtIn("int"), same, 0.5],
  [() => tuple("string", "int"), (n) => ["a", n], ["a", 0.5]],
  [() => tuple("string", rest("int")), (n) => ["a", n, n], ["a", 1, 0.5]],
  [() => recordOf("string", "int"), (n) => ({ a: n }), { a: 0.5 }],
  [() => mapOf("string", "int"), aMap, aMap(0.5), (z) => z.map(z.string(), z.int())],
  [() => setOf("int"), aSet, aSet(0.5), (z) => z.set(z.int())],
  [() => oneOf("red", "green"), aColour, "blue"],
  [() => enumOf(Colour), aColour, "blue"],
  [() => enumOf(Access, { flags: true }), (n) => n % 4, 4],
  [() => instanceOf(Account), () => new Account(), {}],
  [() => instanceOf("Account"), () => new Account(), {}],
  [() => like({ id: 1, name: "Ada" }), aUser, badUser],
  [() => where((n) => n >= 0), same, -1],
  [() => lazy(() => user), aUser, badUser],
  [() => lazy(() => thread), aThread, badThread],
  [() => lazy(() => evenThread), aThread, badThread],
  [() => multipleOf(0.01), (n) => (1999 + n) / 100, 0.001, (z) => z.number().multipleOf(0.01)],
  [() => partial(user), aUser, badUser, (z) => zodUser(z).partial()],
  [() => pick(user, "id"), aUser, badUser, (z) => zodUser(z).pick({ id: true })],
  [() => omit(user, "id"), aUser, badUser, (z) => zodUser(z).omit({ id: true })],
  [() => extend(user, { id: "number" }), aUser, badUser, (z) => zodUser(z).extend({ id: z.number() })],
  [() => exact(user), aUser, wideUser],
  [() => exact(user, { deep: true }), aUser, wideUser, (z) => zodUser(z, z.strictObject)],
  [() => "Numeral<int{1,99}>", (n) => `${n + 1}`, "100", (z) => z.coerce.number().int().min(1).max(99)],
  [() => "Iterable<int>", aSet, aSet(0.5)],
  [() => "ArrayLike<int>", (n) => [n], [0.5]],
  [() => "plain+", aUser, {}],
  [() => "codepoints{1,80}", (n) => `Order ${n} is on its way 🚚`, ""],
  [() => "httpurl", (n) => `https://example.com/orders/${n}`, "?", (z) => z.httpUrl()],
  [() => "internetemail", (n) => `user${n}@example.com`, "?", (z) => z.email()],
  [() => "ipv4", (n) => `192.0.2.${n}`, "?", (z) => z.ipv4()],
  [() => "ipv6", (n) => `2001:db8::${n}`, "?", (z) => z.ipv6()],
  [() => "hostname", (n) => `api${n}.example.com`, "?", (z) => z.hostname()],
  [() => "base64", bytes("base64"), "?", (z) => z.base64()],
  [() => "base64url", bytes("base64url"), "?", (z) => z.base64url()],
  [() => "ulid", (n) => `01ARZ3NDEKTSV4RRFFQ69G5F${n + 10}`, "?", (z) => z.ulid()],
];

const parsing = (schema) => (value) => schema.safeParse(value).success;

export const runOthers = others("inline", "predicate");

export const head = ["Spec", "through `predicate`", "inline in `is`", "zod's `safeParse`"];

export const rows = SPECS.map(([makeSpec, good, bad, makeSchema]) => ({
  title: code(sourceOf(makeSpec)),
  cells: [
    { good, bad, make: () => predicate(makeSpec()) },
    { good, bad, make: () => (value) => is(value, makeSpec()) },
    makeSchema && { good, bad, make: withZod((z) => parsing(makeSchema(z))) },
  ],
}));
