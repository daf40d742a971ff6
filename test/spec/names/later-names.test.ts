import { describe, expect, test } from "vitest";
import { allOf, createGuards, explain, guard, is, lazy, where } from "argward";
import { specError, testCases } from "../../support/spec-cases";

describe("codepoints", () => {
  testCases([
    ["codepoints", ["", "😀"], [1, "type"]],
    [
      "codepoints{2}",
      ["ab", "😀😀", "e\u0301", "\ud83d\ud83d", "\ude00\ud83d"],
      ["😀", "value"],
      ["abc", "value"],
    ],
    [" CodePoints { >1 , <3 } ", ["😀😀"], ["😀", "value"]],
    ["codepoints+", ["😀"], ["", "value"]],
    ["codepoints?{,1}", [undefined, "😀"], ["ab", "value"]],
    ["non-blank codepoints{,1}", ["😀"], [" ", "value"]],
    ["codepoints{1,}{,1}", ["😀"], ["ab", "value"]],
    ["(codepoints | int[]){1}", ["😀", [1]], [[1, 2], "value"]],
    ["codepoints[]{1}", [["😀😀"]], [["a", "b"], "value"]],
    ["string{1}", ["a"], ["😀", "value"]],
  ]);

  test("a defined name for it counts the same", () => {
    const own = createGuards({ types: { text: "codepoints" } });
    expect([own.is("😀", "text{1}"), own.is("😀", "text{2}")]).toEqual([true, false]);
  });
});

describe("Numeral<T>", () => {
  const refused = (...texts) => texts.map((text) => [text, "value"]);

  testCases([
    ["Numeral<int{1,50}>", ["1", "50", "+7", "007", "1e1", "2.0"], ...refused("0", "51", "1.5"), [5, "type"]],
    ["Numeral<number>", ["-1.5", ".5"], ...refused("", " 1", "1\n", "0x10", "1_0", "1,5", "1n", "1e999")],
    ["Numeral<anynumber>", ["1"], ...refused("NaN", "Infinity")],
    ["NUMERAL <\n 1 | 2 >?", ["2", undefined], ...refused("3")],
    ["Numeral<!0>", ["1"], ...refused("0", "-0", "0.0")],
    [
      "Numeral<bigint{1,9223372036854775807}>",
      ["9223372036854775807", "+1"],
      ...refused("9223372036854775808", "1.0"),
    ],
    ["Numeral<5n | number{,1}>", ["5", "1", "0.5"], ...refused("2")],
    ["Numeral<int>{2}", ["10"], ...refused("2")],
    ["Record<Numeral<+int>, string>", [{ 1: "a" }], [{ "-1": "a" }, "unexpected -1"]],
  ]);

  test("the function gets the string", () => {
    expect(guard((page) => page, ["Numeral<int>"])("2")).toBe("2");
  });

  test("T may be a name of any kind, and its test sees only numbers", () => {
    const seen = [];
    const isLarge = where((number) => seen.push(number) && number > 5);
    const own = createGuards({ types: { large: allOf("int", isLarge), small: lazy(() => "int{,5}") } });
    expect(["6", "5", "x"].map((text) => own.is(text, "Numeral<large>"))).toEqual([true, false, false]);
    expect(seen).toEqual([6, 5]);
    expect(["6", "5"].map((text) => own.is(text, "Numeral<small>"))).toEqual([false, true]);
  });

  test.each(["string", "int?", "int | 'all'", "int[]", "Numeral<int>", "Promise<int>"])(
    "T cannot be %s",
    (inner) => {
      expect(specError(() => is("1", `Numeral<${inner}>`))).toContain("takes a spec for numbers");
    },
  );
});

describe("ReadonlyMap, ReadonlySet and PromiseLike", () => {
  testCases([
    ["ReadonlyMap<string, int>", [new Map([["a", 1]])], [new Map([["a", "1"]]), "type a"], [{}, "type"]],
    ["readonlyset< int >", [new Set([1])], [new Set(["1"]), "type 0"], [[1], "type"]],
  ]);

  test("PromiseLike<T> checks a result, and stands nowhere else", async () => {
    const echo = guard(async (value) => value, { returns: "PromiseLike<int>" });
    await expect(echo(1)).resolves.toBe(1);
    await expect(echo("1")).rejects.toMatchObject({ kind: "return" });
    expect(specError(() => explain([], "[int, PromiseLike<int>]"))).toMatch(/\n {8}\^$/);
  });
});

describe.each(
  `codepoints httpurl internetemail ip ipv4 ipv6 hostname base64 base64url ulid semver
  numeral readonlymap readonlyset promiselike`.split(/\s+/),
)("a user's own %s", (name) => {
  test("outranks ours, and its bounds are those of its own spec", () => {
    const defined = createGuards();
    defined.define(name, "'😀'");
    for (const own of [defined, createGuards({ types: { [name.toUpperCase()]: "'😀'" } })]) {
      expect([own.is("😀", `${name}{2}`), own.is("192.0.2.1", name)]).toEqual([true, false]);
    }
  });

  test("class means its instances", () => {
    const Own = Object.defineProperty(class {}, "name", { value: name });
    expect([is(new Own(), Own), is("192.0.2.1", Own)]).toEqual([true, false]);
  });
});
