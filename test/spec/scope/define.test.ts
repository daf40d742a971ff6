import { describe, expect, test } from "vitest";
import { createGuards, define, is, SpecError, where } from "argward";
import { GROUPS, words } from "../../is/vocabulary";
import { specError } from "../../support/spec-cases";

test("a name works wherever a built-in one does, in any letter case", () => {
  define("Order-Code_2", /^[A-Z]+$/);
  const cases = [
    ["AB", "order-code_2"],
    [["AB"], "ORDER-CODE_2[]+"],
    ["AB", "order-code_2{2}"],
    ["ab", "non-order-code_2 string"],
    [{ AB: 1 }, "Record<order-code_2, int>"],
    [{ code: "AB" }, { code: "order-code_2" }],
  ];
  expect(cases.filter(([value, spec]) => !is(value, spec))).toEqual([]);
  expect(is("ab", "order-code_2")).toBe(false);
  expect(specError(() => is("AB", "order-cod_2"))).toContain('Did you mean "order-code_2"?');
});

describe("a description", () => {
  const own = createGuards();
  own.define("qty", "int{1,99}");
  own.define("line", { qty: "qty" }, "order line");
  own.define(
    "prime",
    where((value) => value === 2),
    "a prime",
  );

  test.each([
    [0, "qty", "an integer from 1 to 99"],
    [4, "prime", "a prime"],
    [1, "line", "order line"],
    [1, "line[]", "an array of order line"],
    [1, "prime[]", "an array of items that are each a prime"],
    [1, "line | null", "order line or null"],
    [{ qty: 0 }, "line", "an integer from 1 to 99"],
  ])("for %j against %s is %s", (value, spec, expected) => {
    expect(own.explain(value, spec)).toMatchObject([{ expected }]);
  });
});

describe("shadowing", () => {
  test("holds for specs read afterwards, and leaves earlier ones alone", () => {
    const own = createGuards({ types: { contact: { to: "email" } } });
    const shape = { to: "email" };
    const before = own.predicate("email");
    expect([own.is("a@b", "email"), own.is({ to: "a@b" }, shape)]).toEqual([true, true]);
    own.define("email", /@example\.com$/);
    expect([own.is("a@b", "email"), own.is({ to: "a@b" }, shape)]).toEqual([false, false]);
    expect([before("a@b"), own.is({ to: "a@b" }, "contact")]).toEqual([true, true]);
  });

  test("leaves aliases and constructors alone", () => {
    const own = createGuards({ types: { int: "string", date: "isodate" } });
    expect([own.is(1, "int"), own.is(1, "integer"), own.is(new Date(), Date)]).toEqual([false, true, true]);
  });

  test.each([...words(GROUPS.basic.replaceAll("/", " ")), "number", "String", "readonly"])(
    "%s is refused",
    (name) => {
      expect(specError(() => createGuards().define(name, "int"))).toContain("cannot be defined again");
    },
  );
});

test.each(["", "a b", "a.b", "a[]", "+a", "12", "1e3", "10n", "-1", undefined, 1])(
  "%j is no name",
  (name) => {
    expect(specError(() => createGuards().define(name, "int"))).toContain("is not a name");
  },
);

test("a definition that fails leaves the name as it was", () => {
  const own = createGuards({ types: { id: "int" } });
  expect(() => own.define("id", "strng")).toThrow(SpecError);
  expect(() => own.define("other", "{ a: other, b: strng }")).toThrow(SpecError);
  expect(own.is(1, "id")).toBe(true);
  expect(() => own.is(1, "other")).toThrow(SpecError);
});

test("a name may stand for a Promise<T>, and is then only a return spec", async () => {
  const own = createGuards({ types: { count: "Promise<int>" } });
  await expect(own.guard(async () => "a", { returns: "count" })()).rejects.toThrow("integer");
  expect(() => own.is(1, "count")).toThrow(SpecError);
});
