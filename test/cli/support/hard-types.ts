// Types that generators get wrong, each with values that tsc takes and values that it refuses.
import type { Trial } from "./oracle";

export const PRELUDE = `import type { Uuid } from "argward";
interface Item { id: string }
interface List extends Array<Item> {}
interface File { path: string }
interface Set<T> { members: T[] }
interface Names extends Map<string, number> { label: string }
interface Callable { (a: number): void; label: string }
interface Left { right?: Right; n: number }
interface Right { lefts: Left[] }
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type DeepPartial<T> = { [K in keyof T]?: DeepPartial<T[K]> };
type Nest<T> = { value: T; deeper?: Nest<T[]> };
class User { id!: number; declare createdAt: Date; name = ""; }
const entity = (made: unknown, context: unknown) => {};
@entity class Track { id!: number; length!: number }
class Account { private secret = 1; #hidden = 2; owner = ""; get total(): number { throw new Error("read"); } close() {} }
class Failure extends Error { code = 1 }
abstract class Shape { abstract area(): number }
enum Flags { A = 1 << 0, B = 1 << 1, C = 1 << 3 }
enum Wide { Low = 1 << 0, Sign = 1 << 31, All = ~0 }
enum Odd { Half = 0.5, Both = 1 | 2 }
enum Mixed { One = 1, Two = "two" }
enum Single { Only }
enum Computed { Size = "abc".length }
const enum Inlined { Up = "up" }
type UserId = string & { __brand: "User" };
type OrderId = string & { __brand: "Order" };
declare const brand: unique symbol;
const sizes = ["s", "m"] as const;
const limits = { low: 1, high: 9 } as const;
const loose = <T,>(value: T) => value;
const loop: Left = { n: 1 };
loop.right = { lefts: [loop] };`;

/** A fault is a value, then the path at which it is to be refused. */
type Row = [type: string, values: string[], ...faults: [value: string, ...path: (string | number)[]][]];

const ROWS: Row[] = [
  // Wider than the spec of the same spelling
  ["number", ["NaN", "-Infinity"], ['"1"']],
  ["{}", ['"abc"', "0"], ["null"]],
  ["Object", ['"abc"', "[]"], ["undefined"]],
  ["{ length: number }", ['"abc"', "[]"], ["1"]],
  ["{ toString(): string }", ["Promise.resolve()", "new Map()", "1", "() => {}"], ["null"]],
  ["Error", ['{ name: "a", message: "b" }'], ['{ name: "a" }', "message"]],
  ["Date", ["new Date(NaN)", "new Proxy(new Date(), {})"], ['"2020-01-01"']],
  ['Record<"a", number>', ['loose({ a: 1, b: "" })'], ["{}", "a"]],
  ["Record<string, any>", ["[]", "new Map()", "() => {}"], ["1"]],
  ["Record<string, unknown>", ["{}", "Object.create(null)"], ["[]"]],
  ["Record<string, never>", ["{}"], ["{ a: 1 }", "a"]],
  ["Record<number, string>", ['["a"]', '"abc"', '{ 1: "a" }'], ["{ 1: 1 }", 1]],
  ["Record<symbol, number>", ["{ [Symbol()]: 1 }"], ["null"]],
  ["Record<PropertyKey, number>", ["{ a: 1, 2: 1 }"], ['{ a: "" }', "a"]],
  ["Partial<Record<Mixed, number>>", ["{}", "{ two: 1 }"], ['{ 1: "" }', 1]],
  ["{ id: number; [key: string]: number | boolean }", ["{ id: 1, a: true }"], ['{ id: 1, a: "" }', "a"]],
  ["String", ['"a"', 'new String("a")'], ["1"]],
  ["Function", ["class {}"], ["{}"]],
  ["Iterable<string>", ['"abc"', '(function* () { yield "a"; })()'], ["[1]", 0]],
  ["ArrayLike<number>", ["new Uint8Array(1)", "{ length: 1, 0: 1 }"], ['[""]', 0]],
  ["ReadonlyMap<string, number>", ['new Map([["a", 1]])'], ['new Map([["a", ""]])', "a"], ["{}"]],
  ["PromiseLike<number>", ["Promise.resolve(1)"], ["1"]],
  ["ArrayBufferLike", ["new ArrayBuffer(1)", "new SharedArrayBuffer(1)"], ["[]"]],
  ["ArrayBufferView", ["new Uint8Array(1)", "new DataView(new ArrayBuffer(1))"], ["1"]],
  ["typeof globalThis", ["globalThis"], ["1"]],

  // Resolved, and not taken by name
  ["List", ['[{ id: "a" }]'], ["[{ id: 1 }]", 0, "id"], ["{}"]],
  ['string & { __brand: "Id" }', ['"a" as string & { __brand: "Id" }'], ["1"]],
  ["number & { [brand]: true }", ["1 as number & { [brand]: true }"], ['"1"']],
  ['Item & { __brand: "Saved" }', ['{ id: "a" } as Item & { __brand: "Saved" }'], ["{ id: 1 }", "id"]],
  ["Uuid", ['"00000000-0000-0000-0000-000000000000" as Uuid'], ['"a"']],
  ["File", ['{ path: "a" }'], ["{ path: 1 }", "path"]],
  ["Set<number>", ["{ members: [1] }"], ['{ members: [""] }', "members", 0]],
  [
    "Names",
    ['Object.assign(new Map<string, number>(), { label: "" })'],
    ["new Map<string, number>()", "label"],
  ],
  [
    "Map<string, 1> & { label?: string }",
    ["new Map<string, 1>()"],
    ["Object.assign(new Map<string, 1>(), { label: 1 })", "label"],
  ],
  ["Callable", ['Object.assign(() => {}, { label: "" })'], ["() => {}", "label"]],
  ["(typeof sizes)[number]", ['"s"'], ['"l"']],
  ["typeof sizes", ["sizes"], ['["s", "s"]', 1]],
  ["(typeof limits)[keyof typeof limits]", ["9"], ["2"]],
  ["Parameters<(a: string, b?: number) => void>", ['["a"]'], ['["a", ""]', 1]],
  ["Awaited<ReturnType<() => Promise<Item>>>", ['{ id: "a" }'], ["{}", "id"]],
  ["Required<{ a?: 1 }>", ["{ a: 1 }"], ["{}", "a"]],
  ['Exclude<"a" | "b" | null, "b" | null>', ['"a"'], ['"b"'], ["null"]],
  ["{ [K in keyof Item as `get${Capitalize<K>}`]: () => string }", ['{ getId: () => "" }'], ["{}", "getId"]],
  ['"a" | (string & {})', ['"b"'], ["1"]],
  ["{ a: 1; b?: never } | { b: 1; a?: never }", ["{ a: 1 }", "{ b: 1 }"], ["null"]],
  ['{ kind: "a" } & { kind: "b" }', [], ['{ kind: "a" }']],
  ["[]", ["[]"], ["[1]", 0]],
  ["[string]", ['["a"]'], ['["a", "b"]', 1]],
  ["[Item]", ['[{ id: "a" }]'], ["[]", 0]],
  ["[...string[], () => void]", ['["a", () => {}]', "[() => {}]"], ["[1, () => {}]", 0]],

  // Keys that are all optional, numeric or branded
  [
    "{ gt?: number } | { oneOf?: number[] }",
    ["{}", "{ gt: 1 }", 'loose({ gt: "x", oneOf: [1] })'],
    ['{ gt: "x" }', "gt"],
  ],
  ["Item | Partial<Left> | null", ["{}", "{ n: 1 }", "loose({ id: 1, n: 1 })"], ["{ id: 1 }", "id"]],
  ["Partial<Record<1 | 2, string>>", ['[5, "a"] as const', '{ 2: "a" }'], ["[5, 5, 5]", 1]],
  ["Partial<Record<200 | 404, string>>", ['{ 404: "a" }'], ["[5]"]],
  ["{ 0: string; length: 1 }", ['["a"] as const'], ['["a", "b"]'], ["[1]", 0]],
  ["{ length: { toFixed(): string } }", ["[]", '"a"'], ["1"]],
  ["Record<number, unknown>", ["[]", '"a"', "{}"], ["1"], ["() => {}"]],
  ["{ length: 2 }", ["[1, 2] as const"], ['"abc"'], ["[1] as const"]],
  ['Record<number, "a">', ['["a"]'], ['"b"']],
  ["{ name: number | undefined }", ["{ name: 1 }"], ["function named() {}"]],
  [
    "Record<UserId, string> & Record<OrderId, number>",
    ['loose({ u1: "Ada", o1: 1 })'],
    ["{ u1: null }", "u1"],
  ],
  [
    "Record<UserId, 1> & Record<string, number>",
    ["{} as Record<UserId, 1>", "loose({ a: 2 })"],
    ['{ a: "" }', "a"],
  ],
  [
    'Record<`u${string}` & { __brand: "U" }, string> & Record<`o${string}` & { __brand: "O" }, number>',
    ['loose({ u1: "Ada", o1: 1 })'],
    ["{ u1: 1 }", "u1"],
  ],
  ["Record<Uuid, number>", ['loose({ "00000000-0000-0000-0000-000000000000": 1 })'], ["{ nope: 1 }", "nope"]],

  // Recursion
  ["Json", ['{ a: [1, null, { b: "" }] }'], ["{ a: [undefined] }", "a", 0]],
  ["Left", ["loop"], ['{ n: 1, right: { lefts: [{ n: "" }] } }', "right", "lefts", 0, "n"]],
  ["DeepPartial<Left>", ["{ right: {} }"], ['{ right: { lefts: [{ n: "" }] } }', "right", "lefts", 0, "n"]],
  [
    "Nest<1>",
    ["{ value: 1, deeper: { value: [1] } }"],
    ["{ value: 1, deeper: { value: 1 } }", "deeper", "value"],
  ],

  // Classes
  ["User", ['{ id: 1, createdAt: new Date(), name: "" }'], ['{ createdAt: new Date(), name: "" }', "id"]],
  ["Track", ["new Track()"], ['"abc"'], ["[]"], ["{ length: 1 }", "id"]],
  ["Account", ["new Account()", '{ owner: "", close() {} } as Account'], ['{ owner: "" }', "close"]],
  ["Failure", ["new Failure()"], ["new Error()", "code"]],
  ["Shape", ["{ area: () => 1 }"], ["{}", "area"]],
  ["typeof User", ["User"], ["new User()"]],
  ["new () => Item", ['class { id = "" }'], ["{}"]],

  // Enums
  ["Flags", ["Flags.A | Flags.C", "Flags.A & Flags.B"], ["4"], ["0.5"]],
  ["Wide", ["Wide.Sign", "Wide.All", "Wide.Low | Wide.Sign"], ['"a"']],
  ["Odd", ["Odd.Half", "Odd.Both"], ["8"]],
  ["Mixed", ["Mixed.One", "Mixed.Two"], ['"One"']],
  ["Single", ["Single.Only"], ["1"]],
  ["Computed", ["Computed.Size"], ['"Size"']],
  ["Inlined", ["Inlined.Up"], ['"down"']],

  // Text that must stay text
  ["`${number}px`", ['"-.5px"', '"1e3px"'], ['"px"']],
  ["`a${string}`", ['"a\\n"'], ['"\\na"']],
  ["`/${string}*/(${1 | 2}`", ['"/a*/(1"'], ['"/a/(1"']],
  ["`${Lowercase<string>}-${string}`", ['"a-B"'], ['"A-b"']],
  [
    '{ "a\\"b": 1; "*/": 1; "": 1; "a\\nb": 1 }',
    ['{ "a\\"b": 1, "*/": 1, "": 1, "a\\nb": 1 }'],
    ["{}", 'a"b'],
  ],
  [
    '"*/" | "${1}`" | "\\u2028\\n\\0" | "\\ud800" | ""',
    ['"*/"', '"${1}`"', '"\\u2028\\n\\0"', '"\\ud800"', '""'],
    ['"*"'],
  ],
  [`"'); throw 1; ('" | '"); throw 1; ("'`, [`"'); throw 1; ('"`], ['"throw"']],
  [`"${"x".repeat(2000)}"`, [`"${"x".repeat(2000)}"`], ['"x"']],
  ["1e-7 | -1.5e300", ["1e-7", "-1.5e300"], ["0"]],
  ["{ __proto__: 1 }", ['{ ["__proto__"]: 1 as const }'], ['{ ["__proto__"]: 2 as const }', "__proto__"]],
  ["{ constructor: Function; a: 1 }", ["{ a: 1 }"], ["{ a: 2 }", "a"]],
  ["{ then: string }", ['{ then: "" }'], ["{ then: 1 }", "then"]],
  ['{ "~standard": { validate: number } }', ['{ "~standard": { validate: 1 } }'], ["{}", "~standard"]],
  ['{ "~kind": "a"; "~of": 1 }', ['{ "~kind": "a", "~of": 1 }'], ['{ "~kind": "a" }', "~of"]],
];

export const HARD_TRIALS: Trial[] = ROWS.map(([type, values, ...faults]) => ({
  type,
  values,
  faults: faults.map(([value, ...path]) => ({ value, path })),
}));
