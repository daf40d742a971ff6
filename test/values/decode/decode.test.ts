import { describe, expect, test } from "vitest";
import * as a from "argward";
import { createGuards, decode, GuardError, SpecError } from "argward";
import * as released from "../../released/programs/279cdb4/generated/docs.gen";
import { thrown } from "../../support/thrown";

const ISO = "2024-02-29T10:20:30.000Z";
const DATE = new Date(ISO);
const TEXT = { from: "text" };

const query = (text) => new URLSearchParams(text);
function form(...entries) {
  const data = new FormData();
  for (const [key, value] of entries) data.append(key, value);
  return data;
}
const messageOf = (...given) => thrown(() => decode(...given)).message;

describe.each(["json", "text"])("from %s", (from) => {
  test.each([
    [Date, ISO, DATE],
    ["date", "2024-02-29", new Date(Date.UTC(2024, 1, 29))],
    ["past", "2024-02-29T11:20:30+01:00", DATE],
    ["Date", "2024-02-29T00:05-10:15", new Date("2024-02-29T10:20:00Z")],
    ["Date", "2024-02-29T10:20:30.5Z", new Date(+DATE + 500)],
    ["Date", "2024-02-29T10:20:30.123999Z", new Date(+DATE + 123)],
    ["Date", "0001-01-01T00:00:00Z", new Date(-62135596800000)],
    [a.instanceOf(Date), ISO, DATE],
    [URL, "https://example.com/a?b", new URL("https://example.com/a?b")],
    ["bigint{,0}", "-9007199254740993", -9007199254740993n],
    ["1n | 'all'", "1", 1n],
    ["Set<Date>", [ISO], new Set([DATE])],
    ["Set<Date>", new Set([ISO]), new Set([DATE])],
    [Set, [1, 1, 2], new Set([1, 2])],
    ["Map<string, bigint>", { a: "1" }, new Map([["a", 1n]])],
    ["Map<int, bigint>", new Map([[1, "1"]]), new Map([[1, 1n]])],
    [Map, { a: ISO }, new Map([["a", ISO]])],
    ["Record<lower, Date>", { a: ISO }, { a: DATE }],
    ["Record<int, Date>", { 1: ISO }, { 1: DATE }],
    ["[string, Date, ...bigint[]]", [ISO, ISO, "1"], [ISO, DATE, 1n]],
    ["Iterable<Date>", [ISO], [DATE]],
    ["{ a: Date } & { b: bigint }", { a: ISO, b: "1", c: ISO }, { a: DATE, b: 1n, c: ISO }],
    [
      a.allOf(
        Date,
        a.where((date) => date.getUTCDate() === 29),
      ),
      ISO,
      DATE,
    ],
  ])("%s takes %j", (spec, input, value) => expect(decode(input, spec, { from })).toStrictEqual(value));

  test.each([
    ...["2024-02-30", "2023-02-29T00:00:00Z", "2024-04-31", "2024-13-01"].map((text) => [Date, text]),
    ...["2024-01-01T10:00", "2024-01-01 10:00Z", "2024-01-01T24:00Z", "1", "", 0].map((x) => [Date, x]),
    ...["/a", " https://example.com", ""].map((text) => [URL, text]),
    ...["1.0", "1e3", "0x1", "", " ", "1n", 1].map((input) => ["bigint", input]),
    ...["1,5", " ", "", " 1", "0x10", "1e999", "NaN", "9007199254740993"].map((x) => ["anynumber", x]),
    ...["1", "TRUE", "off", "yes", ""].map((text) => ["boolean", text]),
    ["null", "null"],
    ["object", ISO],
    ["Map<string, int>", [["a", 1]]],
    ["Map<int, int>", {}],
    ["int[][]", "1"],
    [a.where((value) => value instanceof Date), ISO],
  ])("%s refuses %j", (spec, input) => expect(() => decode(input, spec, { from })).toThrow(GuardError));
});

test.each([
  ["int{1,50}", "5", 5],
  ["number", "-1.5e3", -1500],
  ["number", "9007199254740992", 2 ** 53],
  [a.multipleOf(0.5), "1.5", 1.5],
  ["1 | true | 'all'", "1", 1],
  ["1 | true | 'all'", "on", true],
  ["boolean[]", ["true", "false", "on"], [true, false, true]],
  ["int[]", "1", [1]],
  ["array", "1", ["1"]],
  ["Set<int>", "1", new Set([1])],
  ["[int, int?]", "1", [1]],
  ["port?", "", undefined],
])("only from text, %s takes %j", (spec, input, value) => {
  expect(decode(input, spec, TEXT)).toStrictEqual(value);
  expect(() => decode(input, spec)).toThrow(GuardError);
});

describe("a union", () => {
  test.each([
    ["number | string", "5", "5"],
    ["5 | '5'", "5", "5"],
    ["Date | string", ISO, ISO],
    ["string[] | string", "a", "a"],
    ["{ a: int } | { a: string }", { a: "5" }, { a: "5" }],
    ["Set<string> | string[]", ["a"], ["a"]],
  ])("%s leaves %j, which fits", (spec, input) => expect(decode(input, spec, TEXT)).toBe(input));

  test.each([
    ["int | bigint", "5", 5],
    ["bigint | int", "5", 5n],
    ["number | bigint", "9007199254740993", 9007199254740993n],
    ["int{,3} | bigint", "5", 5n],
    ["{ a: int, b: Date } | { a: bigint, b: int }", { a: "5", b: "6" }, { a: 5n, b: 6 }],
    ["{ v: 1, a: int } | { v: 2, a: bigint }", { v: "2", a: "5" }, { v: 2, a: 5n }],
    ["{ v: 1, a: int } | { v: 2, a: bigint }", query("v=2&a=5"), { v: 2, a: 5n }],
  ])("%s takes the first branch that %j decodes to", (spec, input, value) =>
    expect(decode(input, spec, TEXT)).toStrictEqual(value),
  );

  test("does not give one branch what was converted for another", () => {
    expect(() => decode({ a: ISO }, "{ a: Date, b: int } | { a: object }")).toThrow(GuardError);
  });

  test.each([
    ["{ at: Date, n: int } | string", { at: ISO, n: "x" }, "value.n must be an integer"],
    [
      "{ a: int, b: int, c: 'x'[] } | { a: int, b: Date, c: null }",
      { a: "1", b: ISO, c: 1 },
      "value.c must be",
    ],
    ["{ t: Date, x: int } | { t: string, y: int }", { t: ISO, y: "x" }, "value.y must be an integer"],
    ["{ k: 'a', n: Date } | { k: 'b', n: int{,3} }", { k: "b", n: "5" }, "(received a number above 3)"],
    ["{ k: 'a', n: int } | { k: 'b', n: int }", query("k=c&n=5"), 'value.k must be "a" or "b"'],
  ])("%s blames only the fault in %j", (spec, input, message) => {
    const error = thrown(() => decode(input, spec, TEXT));
    expect(error.message).toContain(message);
    expect(error.issues).toHaveLength(1);
  });
});

describe("a query or a form", () => {
  test("is text, and is read by its entries", () => {
    const spec = { size: "int{1,100}", sort: "string?", ids: "int[]", tags: "Set<string>" };
    expect(decode(query("size=50&ids=1&ids=2&ids=3&tags=a&other=1"), spec)).toStrictEqual({
      size: 50,
      ids: [1, 2, 3],
      tags: new Set(["a"]),
      other: "1",
    });
    expect(decode({ q: query("a=1") }, { q: { a: "string" } })).toStrictEqual({ q: { a: "1" } });
    expect(() => decode(query("a=1"), { a: "int" }, { from: "json" })).toThrow(GuardError);
  });

  test("stays itself where the spec asks for one", () => {
    const given = query("a=1");
    for (const spec of [URLSearchParams, "{ append: function, size: int }", "{ a: int } | URLSearchParams"])
      expect(decode(given, spec)).toBe(given);
  });

  test("may not repeat a key that takes one value", () => {
    expect(messageOf(query("id=1&id=2"), { id: "int" })).toBe(
      "value.id must be an integer (received an array of length 2)",
    );
    expect(() => decode(query("id=&id="), { id: "string?" })).toThrow(GuardError);
  });

  test('has "" for no value, where the spec is optional and refuses it', () => {
    const spec = { a: "int?", b: "string?", c: "string+?", d: "string[]?", e: "Date | nullish" };
    expect(decode(query("a=&b=&c=&d=&e="), spec)).toStrictEqual({ b: "" });
    expect(() => decode(query("a="), { a: "int | null" })).toThrow(GuardError);
  });

  test("has false for a checkbox that a form leaves out", () => {
    const file = new File(["a"], "a.txt");
    const spec = a.allOf({ files: "File[]" }, { news: "boolean", terms: "true", gift: "boolean?" });
    const value = decode(form(["terms", "on"], ["files", file]), spec);
    expect(value).toStrictEqual({ terms: true, files: [file], news: false });
    expect(messageOf(form(), { terms: "true" })).toContain("value.terms is missing");
    expect(messageOf(query(""), { news: "boolean" })).toContain("value.news is missing");
  });
});

test("__proto__ becomes an own key", () => {
  const values = [
    decode(query("__proto__=1&__proto__=2"), "Record<string, int[]>"),
    decode(JSON.parse('{ "__proto__": ["1", "2"] }'), "Record<string, int[]>", TEXT),
    decode(JSON.parse('{ "__proto__": [1, 2], "n": "1" }'), { n: "bigint" }),
  ];
  for (const value of values) {
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(Object.getOwnPropertyDescriptor(value, "__proto__").value).toEqual([1, 2]);
  }
  expect(decode(query("constructor=1"), { constructor: "int", toString: "int?" }).constructor).toBe(1);
});

test("it reads the environment, and the fields that an instance inherits", () => {
  process.env.DECODE_PORT = "80";
  expect(decode(process.env, { DECODE_PORT: "port" }, TEXT).DECODE_PORT).toBe(80);
  expect(process.env.DECODE_PORT).toBe("80");
  delete process.env.DECODE_PORT;
  class Row {
    at = ISO;
    get note() {
      return "a";
    }
  }
  expect(decode(new Row(), { at: Date, note: "string?" })).toStrictEqual({ at: DATE, note: "a" });
});

test("it copies only what it changes, and equal strings give separate dates", () => {
  const input = { same: [{ n: 1 }], dates: [ISO, ISO] };
  const value = decode(input, { same: [{ n: "int" }], dates: [a.lazy(() => Date)] });
  expect(value.same).toBe(input.same);
  expect(value.dates[0]).not.toBe(value.dates[1]);
});

test("it takes generated specs, of today and of released versions", () => {
  const today = {
    at: a.builtIn("{ getTime: function, toISOString: function }", { expected: "a Date" }),
    link: a.builtIn("{ href: string, searchParams: object }", { expected: "a URL" }),
    n: a.builtIn("anynumber"),
  };
  expect(decode(query(`at=${ISO}&link=https://a.b/&n=1`), today)).toStrictEqual({
    at: DATE,
    link: new URL("https://a.b/"),
    n: 1,
  });
  expect(
    decode(
      [
        { by: "card", expires: ISO },
        { by: "voucher", codes: ["a"] },
      ],
      [released.Payment],
    ),
  ).toStrictEqual([
    { by: "card", expires: DATE },
    { by: "voucher", codes: new Set(["a"]) },
  ]);
  const category = { name: "tea", children: [] };
  expect(decode([{ tea: category }], a.tuple(...released.Shop["static open"]))).toStrictEqual([
    new Map([["tea", category]]),
  ]);
});

test("it has the names and options of its guards, and those of check", () => {
  const guards = createGuards({ types: { when: "Date" }, error: RangeError, mode: "off" });
  expect(guards.decode(ISO, "when")).toEqual(DATE);
  expect(() => guards.decode("x", "when")).toThrow(RangeError);
  const error = thrown(() => decode("x", "int", { from: "text", name: "limit" }));
  expect(error.message).toBe(thrown(() => a.check("x", "int", { name: "limit" })).message);
  expect(error.stack.split("\n")[1]).toContain("decode.test.ts");
  for (const options of [{ from: "form" }, { form: "text" }, "text"])
    expect(() => decode("1", "int", options)).toThrow(SpecError);
});
