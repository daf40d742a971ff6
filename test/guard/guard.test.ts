import { describe, expect, test, vi } from "vitest";
import {
  createGuards,
  anyOf,
  exact,
  guard,
  GuardError,
  named,
  optional,
  promiseOf,
  rest,
  SpecError,
  where,
} from "argward";
import { thrown } from "../support/thrown";

const echo = (...given) => given;

describe("specs for arguments", () => {
  const repeat = guard((text, times = 2) => text.repeat(times), ["string", "number?"]);

  test("a good call goes through", () => {
    expect(repeat("a")).toBe("aa");
    expect(repeat("a", 3)).toBe("aaa");
    expect(repeat("a", undefined)).toBe("aa");
  });

  test.each([
    [[1], 0, "type"],
    [[], 0, "missing"],
    [[undefined], 0, "type"],
    [["a", null], 1, "type"],
    [["a", NaN], 1, "value"],
  ])("%j is refused at %i as %s", (given, index, code) => {
    const error = thrown(() => repeat(...given));
    expect(error).toBeInstanceOf(GuardError);
    expect(error).toMatchObject({ kind: "argument", issues: [{ index, code, path: [] }] });
  });

  test("the body never runs on a bad call", () => {
    const body = vi.fn();
    expect(() => guard(body, "int")("1")).toThrow(GuardError);
    expect(body).not.toHaveBeenCalled();
  });

  test.each([["string"], [String], [/^a/], [anyOf("string")]])(
    "%s alone is the spec of one argument",
    (spec) => {
      expect(guard(echo, spec)("a", 1)).toEqual(["a", 1]);
      expect(() => guard(echo, spec)(1)).toThrow(GuardError);
    },
  );

  test("every bad argument is reported", () => {
    const error = thrown(() => guard(echo, ["a: int", "string", { b: "int" }])("x", "y", { b: "z" }));
    expect(error.issues).toEqual([
      {
        index: 0,
        label: "a",
        path: [],
        code: "type",
        expected: "an integer",
        received: "a string of length 1",
        rule: { name: "integer" },
      },
      {
        index: 2,
        path: ["b"],
        code: "type",
        expected: "an integer",
        received: "a string of length 1",
        rule: { name: "integer" },
      },
    ]);
  });

  test("a label survives optional()", () => {
    expect(thrown(() => guard(echo, [optional(named("age", "int"))])("x")).issues[0].label).toBe("age");
  });

  test.each([["...tags: string[]"], [named("tags", rest("string"))], ["...tags: string[]{0,5}"]])(
    "a rest spec covers every further argument",
    (spec) => {
      const tag = guard(echo, { args: ["int", spec], name: "tag" });
      expect(tag(1)).toEqual([1]);
      expect(tag(1, "a", "b")).toEqual([1, "a", "b"]);
      const error = thrown(() => tag(1, "a", 2));
      expect(error.issues).toMatchObject([{ index: 2, label: "tags", path: [] }]);
      expect(error.message).toBe("tag(): tags[1] must be a string (received a number)");
    },
  );

  test("a rest spec may limit the count", () => {
    const sum = guard(echo, { args: ["...terms: int[]+"], name: "sum" });
    expect(sum(1)).toEqual([1]);
    expect(thrown(sum).message).toBe(
      "sum(): terms must be a non-empty array of integers (received an empty array)",
    );
  });

  test("a rest spec with no name is known by where it starts", () => {
    const guarded = guard(() => {}, ["string", "...int[]+"]);
    expect(() => guarded("a")).toThrow("arguments from 1 on must be a non-empty array");
  });

  test("with nothing to check, the function comes back as it is", () => {
    const body = () => {};
    expect(guard(body, [])).toBe(body);
  });

  test("a very long list is checked to its end", () => {
    const wide = guard(echo, Array(50).fill("int"));
    const good = [...Array(50).keys()];
    expect(wide(...good)).toEqual(good);
    expect(thrown(() => wide(...good.with(49, "x"))).issues[0].index).toBe(49);
  });
});

describe("extra arguments", () => {
  test("pass by default", () => {
    expect([1, 2].map(guard((n) => n * 2, ["int"]))).toEqual([2, 4]);
  });

  test("are refused under exact", () => {
    const repeat = guard(echo, { args: ["string", "number?"], exact: true, name: "repeat" });
    expect(repeat("a", 1)).toEqual(["a", 1]);
    expect(thrown(() => repeat("a", 1, undefined))).toMatchObject({
      kind: "arity",
      message: "repeat(): takes at most 2 arguments (received 3)",
      issues: [{ index: 2, code: "unexpected" }],
    });
  });

  test("an empty exact list takes none", () => {
    expect(thrown(() => guard(echo, { args: [], exact: true })(1)).message).toBe(
      "echo(): takes no arguments (received 1)",
    );
  });

  test("exact counts nothing where only the result has a spec", () => {
    expect(guard(echo, { returns: "array", exact: true })(1, 2)).toEqual([1, 2]);
  });
});

describe("overloads", () => {
  const area = guard(echo, {
    overloads: [["radius: number"], ["number", "number"], [{ w: "int" }]],
    name: "area",
  });

  test("any one list may fit", () => {
    expect([area(1), area(1, 2), area({ w: 1 })]).toEqual([[1], [1, 2], [{ w: 1 }]]);
  });

  test("the count is part of the fit", () => {
    expect(thrown(() => area(1, 2, 3)).kind).toBe("overload");
  });

  test("one error lists each signature and why it did not fit", () => {
    expect(thrown(() => area(1, "2")).message.split("\n")).toEqual([
      "area(): the arguments fit no signature",
      "  (radius: number): takes at most 1 argument (received 2)",
      "  (number, number): arguments[1] must be a number (received a string that spells a number)",
      '  (object with the key "w"): arguments[0] must be an object with the key "w" (received a number)',
    ]);
  });

  test("the first issue of each signature comes before the others, and none comes twice", () => {
    const pair = guard(echo, {
      overloads: [
        ["a: int", "b: int"],
        ["c: string", "d: string"],
      ],
    });
    expect(thrown(() => pair(null, null)).issues.map(({ label }) => label)).toEqual(["a", "c", "b", "d"]);
  });

  test("an empty list takes a call with no arguments", () => {
    const maybe = guard(echo, { overloads: [[], ["int"]] });
    expect(maybe()).toEqual([]);
    expect(() => maybe("x")).toThrow(GuardError);
  });
});

describe("a mistake is a SpecError at definition", () => {
  test.each([
    ["no function", () => guard({}, "int"), /takes a function/],
    ["no spec", () => guard(echo), /undefined/],
    ["an empty object", () => guard(echo, {}), /needs "args"/],
    [
      "a shape in place of a list",
      () => guard(echo, { id: "int" }),
      /Unknown option "id".* write \[\{ \.\.\. \}\]/,
    ],
    ["a misspelt key", () => guard(echo, { arg: ["int"] }), /Did you mean "args"/],
    ["an undefined return spec", () => guard(echo, { returns: undefined }), /lazy/],
    ["a hole in the list", () => guard(echo, new Array(1)), /lazy/],
    ["a rest that is not last", () => guard(echo, ["...int[]", "int"]), /must come last/],
    ["a rest of no array", () => guard(echo, ["...int"]), /describes an array/],
    ["a rest as the result", () => guard(echo, { returns: "...int[]" }), /rest spec/],
    ["args with overloads", () => guard(echo, { args: ["int"], overloads: [["int"]] }), /combined/],
    ["no overloads", () => guard(echo, { overloads: [] }), /one or more/],
    ["an overload that is no list", () => guard(echo, { overloads: ["int"] }), /must be an array/],
    ["Promise<T> as an argument", () => guard(echo, ["promise<int>"]), /whole return spec/],
    ["Promise<T> in an array", () => guard(echo, { returns: "promise<int>[]" }), /whole return spec/],
    ["Promise<T> in a shape", () => guard(echo, { returns: { a: promiseOf("int") } }), /whole return spec/],
    ["a bad mode", () => guard(echo, { args: ["int"], mode: "quiet" }), /"mode" must be/],
    ["a bad spec while off", () => guard(echo, { args: ["itn"], mode: "off" }), /Did you mean "int"/],
    ["exact() of no shape", () => guard(echo, [exact("int")]), /takes a shape/],
  ])("%s", (_name, define, message) => {
    const error = thrown(define);
    expect(error).toBeInstanceOf(SpecError);
    expect(error.message).toMatch(message);
  });
});

describe("what user code throws passes through", () => {
  const own = new RangeError("not found");
  const raise = () => {
    throw own;
  };

  test("from the body, and never to the factory", () => {
    const error = vi.fn();
    expect(thrown(() => guard(raise, { args: ["int"], returns: "int", error })(1))).toBe(own);
    expect(error).not.toHaveBeenCalled();
  });

  test.each([
    ["a getter", { id: "int" }, Object.defineProperty({}, "id", { get: raise })],
    ["a proxy", { id: "int" }, new Proxy({}, { get: raise })],
    ["a where test", where(raise), 1],
  ])("from %s, and the body does not run", async (_name, spec, value) => {
    const body = vi.fn();
    expect(thrown(() => guard(body, [spec])(value))).toBe(own);
    await expect(guard(async () => body(), [spec])(value)).rejects.toBe(own);
    expect(body).not.toHaveBeenCalled();
  });
});

test("functions that share a named spec, as a field of each instance does, keep their own body, kind and name", async () => {
  const spec = { name: "Cart.add", args: ["n: int"] };
  const adders = [1, 2].map((step) => guard((n) => n + step, spec));
  for (let round = 0; round < 40; round++) expect(adders.map((add) => add(1))).toEqual([2, 3]);
  expect(() => adders[1]("1")).toThrow("Cart.add(): n must be an integer");
  await expect(guard(async (n) => n, spec)("1")).rejects.toThrow("Cart.add()");
  expect([adders[1].name, guard(function own() {}, spec).name]).toEqual(["add", "own"]);
  expect(createGuards({ mode: "off" }).guard((n) => n, spec)("1")).toBe("1");
  spec.args = ["n: string"];
  expect(() => guard((n) => n, spec)(1)).toThrow("n must be a string");
});
