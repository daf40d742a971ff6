// The standard library differs from one compiler and `lib` to the next, so its types are not read but listed here.
// TypeScript knows them by their members, and so do these specs: a proxy, a test double and an invalid date pass.
import type { Named, Program } from "../compiler/api";
import { basic, type BuiltIn, type Form, union } from "../model/forms";
import { articleFor } from "../model/words";

function byMembers(type: string, members: string): BuiltIn {
  const article = articleFor(type);
  return { kind: "builtIn", name: article + type, spec: `{ ${members} }`, words: `${article} ${type}` };
}

const byMethods = (type: string, ...methods: string[]): BuiltIn =>
  byMembers(type, methods.map((method) => `${method}: function`).join(", "));

/** One of the library's names, which `define` cannot change here. */
export const byName = (spec: string): BuiltIn => ({ kind: "builtIn", name: spec, spec });

/** These have the same methods, and are not what was meant. The last is `Headers`, which has no name in specs. */
const OTHER_COLLECTIONS = "Map | Set | URLSearchParams | FormData | { getSetCookie: function }";

/** What has the methods of a `Map` or a `Set` and is none, so that its contents cannot be read without harm. */
const standIn = (type: "Map" | "Set", method: string): BuiltIn => ({
  kind: "builtIn",
  name: `likeA${type}`,
  spec: `!(${OTHER_COLLECTIONS} | !{ has: function, ${method}: function, forEach: function })`,
  words: `a ${type}-like object`,
  comment: `What only has the methods of a ${type} passes unread.`,
  type: "never",
});

export const MAP_STAND_IN = standIn("Map", "get");
export const SET_STAND_IN = standIn("Set", "values");
export const THENABLE = byName("promise");

const ITERATOR = byMethods("Iterator", "next");

/** The types that are checked without their type arguments, and what those are the types of. */
const SEALED: Record<string, [form: Form, contents: string]> = {
  AsyncGenerator: [ITERATOR, "items"],
  AsyncIterable: [byName("asynciterable"), "items"],
  AsyncIterator: [ITERATOR, "items"],
  Generator: [ITERATOR, "items"],
  Iterator: [ITERATOR, "items"],
  Promise: [THENABLE, "result"],
  PromiseLike: [THENABLE, "result"],
  ReadableStream: [byMethods("ReadableStream", "getReader", "pipeTo"), "items"],
  WeakMap: [byMethods("WeakMap", "get", "has", "set"), "contents"],
  WeakRef: [byMethods("WeakRef", "deref"), "target"],
  WeakSet: [byMethods("WeakSet", "add", "has"), "contents"],
  WritableStream: [byMethods("WritableStream", "getWriter"), "items"],
};

const BINARY = [
  "ArrayBuffer",
  "BigInt64Array",
  "BigUint64Array",
  "Buffer",
  "DataView",
  "Float16Array",
  "Float32Array",
  "Float64Array",
  "Int16Array",
  "Int32Array",
  "Int8Array",
  "SharedArrayBuffer",
  "Uint16Array",
  "Uint32Array",
  "Uint8Array",
  "Uint8ClampedArray",
];

const SIMPLE: Record<string, Form> = {
  ...Object.fromEntries(BINARY.map((type) => [type, byName(type.toLowerCase())])),
  AbortSignal: byMembers("AbortSignal", "aborted: boolean, addEventListener: function"),
  ArrayBufferView: byMembers("ArrayBufferView", "buffer: object, byteLength: number"),
  BigInt: union([basic("bigint"), basic("boxed")]),
  Blob: byMethods("Blob", "arrayBuffer", "slice"),
  Boolean: union([basic("boolean"), basic("boxed")]),
  Date: { ...byMethods("Date", "getTime", "toISOString"), type: "Date" },
  File: byMembers("File", "name: string, arrayBuffer: function, slice: function"),
  FormData: byMethods("FormData", "append", "getAll"),
  Function: basic("function"),
  Headers: byMethods("Headers", "append", "get"),
  Number: union([basic("number"), basic("boxed")]),
  Object: basic("assigned"),
  RegExp: { ...byMethods("RegExp", "exec", "test"), type: "RegExp" },
  Request: byMembers("Request", "url: string, method: string, json: function"),
  Response: byMembers("Response", "ok: boolean, json: function"),
  String: union([basic("string"), basic("boxed")]),
  Symbol: union([basic("symbol"), basic("boxed")]),
  URL: byMembers("URL", "href: string, searchParams: object"),
  URLSearchParams: byMethods("URLSearchParams", "append", "getAll", "sort"),
  EventTarget: byMethods("EventTarget", "addEventListener", "dispatchEvent"),
  Node: byMembers("Node", "nodeType: number, nodeName: string"),
};

export type Collection = "array" | "arrayLike" | "iterable" | "map" | "set";

const COLLECTIONS: Record<string, Collection> = {
  Array: "array",
  ArrayLike: "arrayLike",
  Iterable: "iterable",
  Map: "map",
  ReadonlyArray: "array",
  ReadonlyMap: "map",
  ReadonlySet: "set",
  Set: "set",
};

/** Small types that are the same everywhere, and are read as the user's own are. */
const RECORDS = [
  "Error",
  "ErrorOptions",
  "IteratorReturnResult",
  "IteratorYieldResult",
  "PromiseFulfilledResult",
  "PromiseRejectedResult",
  "PropertyDescriptor",
];

export type Known =
  | { kind: "simple"; form: Form }
  | { kind: "sealed"; form: Form; contents: string }
  | { kind: "collection"; collection: Collection }
  | { kind: "record" };

const KNOWN = new Map<string, Known>();
for (const [name, form] of Object.entries(SIMPLE)) KNOWN.set(name, { kind: "simple", form });
for (const [name, [form, contents]] of Object.entries(SEALED))
  KNOWN.set(name, { kind: "sealed", form, contents });
for (const [name, collection] of Object.entries(COLLECTIONS))
  KNOWN.set(name, { kind: "collection", collection });
for (const name of RECORDS) KNOWN.set(name, { kind: "record" });

/** Node.js declares `URL` and its like again. In a namespace, as `NodeJS.ReadableStream` is, a name means another. */
function isFromNode(program: Program, symbol: Named): boolean {
  if (!/\/node_modules\/(@types\/node|undici-types)\//.test(program.fileOf(symbol) ?? "")) return false;
  const holder = program.declarationsOf(symbol)[0]?.parent.parent?.name;
  return !program.isSyntax(holder, "Identifier") || holder?.text === "global";
}

/** What is known of a built-in type. The user's own type of the same name is not one. */
export function knownAs(program: Program, symbol: Named | undefined): Known | undefined {
  const known = symbol && KNOWN.get(symbol.name);
  return known && (program.isStandard(symbol) || isFromNode(program, symbol)) ? known : undefined;
}
