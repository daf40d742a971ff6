import { describe, expect, test } from "vitest";
import { explain, is } from "argward";
import { testCases } from "../../support/spec-cases";

describe("unions, intersections and negation", () => {
  testCases([
    ["string | int", ["a", 1], [null, "type"], [1.5, "value"]],
    ["| string\n| null", ["a", null], [1, "type"]],
    ["int & positive", [1], [0, "value"], ["1", "type"]],
    ["string | int & positive", ["a", 1], [-1, "value"]],
    ["int & positive | string", ["a", 1], [-1, "value"]],
    ["(string | int) & truthy", ["a", 1], ["", "value"], [0, "value"]],
    ["!string", [1, undefined], ["a", "type"]],
    ["!!string", ["a"], [1, "value"]],
    ["!string[]", [1, "a", [1], ["a", 1]], [["a"], "value"], [[], "value"]],
    ["(!string)[]", [[], [1]], [[1, "a"], "type 1"], [1, "type"]],
    ["!null & !string | 'a'", [1, "a"], [null, "type"]],
  ]);
});

describe("phrases", () => {
  testCases([
    ["positive integer", [1], [0, "value"], [1.5, "value"], ["1", "type"]],
    ["positive even int8", [2], [3, "value"], [128, "value"]],
    ["non-empty string", ["a"], ["", "value"], [1, "type"]],
    ["Non-Array Object", [{}], [[], "type"]],
    ["positive integer[]", [[], [1]], [[0], "value 0"]],
    ["non-empty string[]", [[], ["a"]], [[""], "value 0"]],
    ["non-empty Array<int>", [[1]], [[], "value"], [["a"], "type 0"]],
    ["readonly string[]", [["a"]], [[1], "type 0"]],
    ["readonly [int, int]", [[1, 2]], [[1], "missing 1"]],
  ]);
});

describe("? and +", () => {
  testCases([
    ["int?", [1, undefined], [null, "type"]],
    ["int?[]", [[1, undefined], new Array(2)], [undefined, "type"]],
    ["int[]?", [[1], undefined], [[undefined], "type 0"]],
    ["string+", ["a", " "], ["", "value"], [1, "type"]],
    ["string+[]", [[], ["a"]], [["a", ""], "value 1"]],
    ["string[]+", [[""]], [[], "value"]],
    ["string?+", ["a", undefined], ["", "value"]],
    ["map+", [new Map([[1, 2]])], [new Map(), "value"]],
    ["set+", [new Set([1])], [new Set(), "value"]],
    ["plain+", [{ a: undefined }], [{}, "value"]],
    ["(string | array)+", ["a", [1]], ["", "value"], [[], "value"]],
    ["+int", [0, 1], [-1, "value"]],
    ["-number?", [0, -0.5, undefined], [1, "value"]],
  ]);
});

describe("bounds", () => {
  testCases([
    ["int{1,99}", [1, 99], [0, "value"], [100, "value"], [1.5, "value"], ["5", "type"]],
    ["number{3}", [3], [4, "value"]],
    ["number{1,}", [1, 1e308], [0.99, "value"], [Infinity, "value"]],
    ["number{,1}", [1, -1e308], [1.01, "value"]],
    ["number{-1.5,1.5}", [-1.5, 1.5], [-1.6, "value"], [NaN, "value"]],
    ["number{>0,<1}", [0.5, Number.MIN_VALUE], [0, "value"], [1, "value"]],
    ["number{>0,}", [0.1], [-0, "value"]],
    ["number{ 1e2 , 1e3 , }", [100, 1000], [99, "value"]],
    ["bigint{0,10n}", [0n, 10n], [11n, "value"], [5, "type"]],
    ["bigint{,9007199254740993}", [9007199254740993n], [9007199254740994n, "value"]],
    ["string{2,3}", ["ab", "abc", "😀"], ["a", "value"], ["abcd", "value"]],
    ["hex{4}", ["00ff"], ["0ff", "value"], ["00fg", "value"]],
    ["int[]{1,2}?", [[1], [1, 2], undefined], [[], "value"], [[1, 2, 3], "value"]],
    ["int{1,2}[]", [[], [1, 2, 1]], [[3], "value 0"]],
    ["set{2}", [new Set([1, 2])], [new Set([1]), "value"]],
    ["map{,0}", [new Map()], [new Map([[1, 2]]), "value"]],
    ["plain{1,2}", [{ a: 1 }], [{}, "value"], [{ a: 1, b: 2, c: 3 }, "value"]],
    ["uint8array{2}", [new Uint8Array(2)], [new Uint8Array(3), "value"]],
    ["(string | int | null){2,3}", ["ab", 3, null], ["a", "value"], [10, "value"]],
  ]);
});

describe("literals", () => {
  testCases([
    [`'asc' | "desc"`, ["asc", "desc"], ["ASC", "value"], [1, "type"]],
    ["-1 | 0 | 1.5 | 1e3", [-1, 0, -0, 1.5, 1000], [1, "value"], ["0", "type"]],
    ["10n | -1n", [10n, -1n], [10, "type"], [11n, "value"]],
    ["''", [""], [" ", "value"]],
    ["'a | b[]?'", ["a | b[]?"], ["a", "value"]],
    [String.raw`'it\'s' | "\n\t\\" | '\x41\u0042\u{1F600}'`, ["it's", "\n\t\\", "AB😀"], ["n", "value"]],
    ["'${x}`*/'", ["${x}`*/"], ["x", "value"]],
    ["true | null", [true, null], [false, "value"]],
  ]);

  test("a union of 50 literals", () => {
    const codes = Array.from({ length: 50 }, (_, index) => `code${index}`);
    const spec = codes.map((code) => `'${code}'`).join(" | ");
    expect([...codes, "code50"].filter((code) => is(code, spec))).toEqual(codes);
  });
});

describe("arrays and tuples", () => {
  testCases([
    ["number[]", [[], [1]], [new Array(3), "missing 0", "missing 1", "missing 2"], [{ length: 0 }, "type"]],
    ["int[][]", [[[], [1]]], [[[1], [2, "a"]], "type 1.1"]],
    ["[]", [[]], [[1], "unexpected 0"]],
    ["[int]", [[1]], [[], "missing 0"], [[1, 2], "unexpected 1"]],
    ["[string, int?]", [["a"], ["a", 1], ["a", undefined]], [["a", null], "type 1"], ["a", "type"]],
    ["[x: number, y?: number,]", [[1], [1, 2]], [["a", "b"], "type 0", "type 1"]],
    ["[string, ...int[]]", [["a"], ["a", 1, 2]], [["a", 1, "b"], "type 2"], [[], "missing 0"]],
    ["[string, ...ids: int[]+]", [["a", 1]], [["a"], "value 1"]],
    ["[int, ...[string, string]]", [[1, "a", "b"]], [[1, "a"], "missing 2"]],
    ["[int, int][]", [[[1, 2]]], [[[1, 2], [3]], "missing 1.1"]],
  ]);
});

describe("objects", () => {
  testCases([
    ["{}", [{}, { a: 1 }, new Date()], [null, "type"], [[], "type"], ["a", "type"]],
    [
      "{ name: string, age?: int }",
      [{ name: "a" }, { name: "a", age: undefined, other: 1 }],
      [{ age: null }, "missing name", "type age"],
      [{ name: undefined }, "type name"],
    ],
    ["{\n  a: int;\n  readonly b: int;\n}", [{ a: 1, b: 2 }], [{ a: 1 }, "missing b"]],
    ["{ 'a b': int, 0: int, $c: int }", [{ "a b": 1, 0: 1, $c: 1 }], [{ 0: 1, $c: 1 }, "missing a b"]],
    ["{ readonly: int, string?: int }", [{ readonly: 1 }], [{}, "missing readonly"]],
    ["{ Name: string }", [{ Name: "a" }], [{ name: "a" }, "missing Name"]],
    ["{ __proto__: int }", [JSON.parse('{"__proto__":1}')], [{}, "missing __proto__"]],
    ["{ a: { b: int }[] }", [{ a: [{ b: 1 }] }], [{ a: [{ b: 1 }, {}] }, "missing a.1.b"]],
    ["{ a: int } & { b: int }", [{ a: 1, b: 2 }], [{}, "missing a", "missing b"]],
    [
      "{ id: string, [key: camel]: number }",
      [{ id: "a" }, { id: "a", unitPrice: 1 }, Object.assign(Object.create({ Inherited: "" }), { id: "a" })],
      [{ id: "a", unitPrice: "1" }, "type unitPrice"],
      [{ id: "a", unit_price: 1 }, "unexpected unit_price"],
    ],
    [
      "{ [a: lower]: int, [b: upper]: string }",
      [{ a: 1, B: "" }],
      [{ B: 1, aB: 1 }, "type B", "unexpected aB"],
    ],
    [
      "{ kind: 'circle', radius: number } | { kind: 'square', side: number }",
      [{ kind: "square", side: 1 }],
      [{ kind: "square", radius: 1 }, "missing side"],
      [{ kind: "oval" }, "value kind"],
      [{}, "missing kind"],
    ],
  ]);
});

describe("generics", () => {
  testCases([
    ["Array<int | null>", [[1, null]], [["a"], "type 0"]],
    ["readonlyarray<INT,>", [[1]], [new Set([1]), "type"]],
    ["ArrayLike<int>", [[1], { length: 1, 0: 1 }, new Uint8Array(1)], [{ length: 1 }, "missing 0"]],
    ["Set<string>", [new Set(), new Set(["a"])], [new Set(["a", 1]), "type 1"], [["a"], "type"]],
    [
      "Map<string, Array<int>>",
      [new Map([["a", [1]]])],
      [new Map([["a", [""]]]), "type a.0"],
      [new Map([[7, []]]), "unexpected 7"],
      [{ a: [1] }, "type"],
    ],
    ["Record<string, int>", [{}, { a: 1 }], [{ a: "1" }, "type a"], [[], "type"]],
    ["Record<'a' | 'b', int>", [{ a: 1, b: 2 }], [{ a: 1, c: 3 }, "missing b", "unexpected c"]],
    ["Record<'a', int?>", [{}, { a: 1 }], [{ a: "" }, "type a"]],
    ["Record<number, string>", [{ 1: "a", "-1.5": "b" }], [{ one: "a" }, "unexpected one"]],
    ["Record<string, int>+", [{ a: 1 }], [{}, "value"]],
    [
      "Iterable<int>",
      [[1], new Set([1]), new Uint8Array(1), ""],
      [["a"], "type 0"],
      [new Set(["a"]), "type 0"],
      [new Float64Array([0.5]), "value 0"],
      ["a", "type 0"],
      [{}, "type"],
    ],
    ["Iterable<[string, int]>", [new Map([["a", 1]])], [new Map([["a", "b"]]), "type 0.1"]],
  ]);

  test("Iterable<T> leaves a one-shot iterable unread", () => {
    const letters = ["a", "b"].values();
    expect(is(letters, "Iterable<int>")).toBe(true);
    expect([...letters]).toEqual(["a", "b"]);
  });
});

describe("labels", () => {
  testCases([
    ["id: int", [1], [undefined, "type"]],
    ["age?: int", [1, undefined], [null, "type"]],
    ["string: int | null", [1, null], ["a", "type"]],
  ]);

  test("a label keeps its letter case and reaches the issue", () => {
    expect(explain("a", "userId: int")).toMatchObject([{ label: "userId" }]);
  });
});

test.each([
  ["number", "a number"],
  ["int{1,99}", "integer from 1 to 99"],
  ["number{>0,<1}", "number greater than 0 and less than 1"],
  ["int{1,}", "integer of at least 1"],
  ["string{2,3}", "a string with 2 to 3 characters"],
  ["set{,2}", "Set of size at most 2"],
  ["string+", "non-empty string"],
  ["positive integer", "positive integer"],
  ["string | null", "string or null"],
  ["(string | int)[]", "an array of (strings or integers)"],
  ["Map<string, date>", "a Map of strings to valid Dates"],
  ["[x: int, y: int]", "[x: integer, y: integer]"],
  ["!symbol", "anything but a symbol"],
  ["'asc' | 'desc'", '"asc" or "desc"'],
])("%s is described as %s", (spec, words) => {
  expect(explain(Symbol(), spec)[0].expected).toContain(words);
});
