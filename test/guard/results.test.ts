import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { anyOf, guard, GuardError, lazy, promiseOf, SpecError, where } from "argward";
import { thrown } from "../support/thrown";

const returning = (returns, more = {}) => guard((result) => result, { returns, name: "total", ...more });

describe("a return spec", () => {
  test("passes a good result and refuses a bad one", () => {
    expect(returning("number")(1)).toBe(1);
    expect(thrown(() => returning("number")(NaN))).toMatchObject({
      kind: "return",
      message: "total(): return value must be a number (received NaN)",
    });
  });

  test("gives a path and a label, but no index", () => {
    expect(thrown(() => returning("sums: int[]")([1, "2"])).issues).toEqual([
      {
        label: "sums",
        path: [1],
        code: "type",
        expected: "an integer",
        received: "a string that spells a number",
        rule: { name: "integer" },
      },
    ]);
  });
});

describe("a failure rejects", () => {
  test("if the function is async", async () => {
    const body = vi.fn();
    await expect(guard(async () => body(), ["int"])("1")).rejects.toBeInstanceOf(GuardError);
    expect(body).not.toHaveBeenCalled();
  });

  test.each(["promise", "Promise<int>", "promise<int> | promise<string>", Promise])(
    "if it returns %s",
    async (spec) => {
      const load = guard((result) => result, { args: ["int"], returns: spec });
      await expect(load("1")).rejects.toMatchObject({ kind: "argument" });
      await expect(load(1)).rejects.toMatchObject({ kind: "return" });
    },
  );

  test("if the factory of an async function throws", async () => {
    const error = () => {
      throw new RangeError("factory");
    };
    await expect(guard(async () => {}, { args: ["int"], error })()).rejects.toThrow("factory");
  });
});

describe("a failure throws", () => {
  test("if the result may be something other than a promise", () => {
    expect(() => guard(() => 1, { args: ["int"], returns: "promise<int> | int" })()).toThrow(GuardError);
  });

  test.each([function* () {}, async function* () {}])("at the call of a generator", (body) => {
    expect(() => guard(body, ["int"])()).toThrow(GuardError);
  });

  test("if it is the body's own, even under a promise spec", () => {
    expect(() => guard(() => JSON.parse("{"), { returns: "promise" })()).toThrow(SyntaxError);
  });
});

describe("promise", () => {
  test.each(["promise", "promise<any>", "promise | promise<int>"])(
    "%s leaves a lazy query unstarted",
    (spec) => {
      const query = { then: vi.fn() };
      expect(returning(spec)(query)).toBe(query);
      expect(query.then).not.toHaveBeenCalled();
    },
  );
});

describe("promise<T>", () => {
  test("checks the result", async () => {
    await expect(returning("promise<int>")(Promise.resolve(1))).resolves.toBe(1);
    await expect(returning(promiseOf({ id: "int" }))(Promise.resolve({}))).rejects.toMatchObject({
      kind: "return",
      message: "total(): resolved value.id is missing (expected an integer)",
    });
  });

  test("checks the result of any thenable", async () => {
    await expect(returning("promise<int>")({ then: (resolve) => resolve("1") })).rejects.toBeInstanceOf(
      GuardError,
    );
  });

  test("in a union, checks a promise and a plain result alike", async () => {
    const either = returning(anyOf(promiseOf({ id: "int?" }), { id: "int?" }));
    expect(either({ id: 1 })).toEqual({ id: 1 });
    expect(() => either({ id: "1" })).toThrow(GuardError);
    await expect(either(Promise.resolve({ id: "1" }))).rejects.toBeInstanceOf(GuardError);
  });

  test("is not waived by a branch that the thenable does not fit", async () => {
    const thenable = { then: (resolve) => resolve("1") };
    await expect(returning("nativepromise | promise<int>")(thenable)).rejects.toBeInstanceOf(GuardError);
  });

  test("leaves the body's rejection as the only one", async () => {
    const unhandled = vi.fn();
    process.on("unhandledRejection", unhandled);
    const own = new Error("not found");
    const error = vi.fn();
    await expect(returning("promise<int>", { error })(Promise.reject(own))).rejects.toBe(own);
    await new Promise((resolve) => setImmediate(resolve));
    process.off("unhandledRejection", unhandled);
    expect(unhandled).not.toHaveBeenCalled();
    expect(error).not.toHaveBeenCalled();
  });

  test("in report mode, reports and resolves", async () => {
    const report = vi.fn();
    await expect(returning("promise<int>", { mode: "report", report })(Promise.resolve("1"))).resolves.toBe(
      "1",
    );
    expect(report.mock.calls).toMatchObject([[{ kind: "return" }]]);
  });
});

describe("on an async function", () => {
  test.each([
    "int",
    "void",
    "plain",
    "string[]",
    { id: "int" },
    { id: "int?" },
    { id: where(() => true) },
    "Record<string, int>",
    Date,
    class User {},
    z.string(),
  ])("a spec that no promise meets is a SpecError", (spec) => {
    const error = thrown(() => guard(async () => {}, { returns: spec }));
    expect(error).toBeInstanceOf(SpecError);
    expect(error.message).toContain("promise<T>");
  });

  test.each(["any", "object", "promise?", { then: "function" }, lazy(() => "promise"), where(() => true)])(
    "a spec that one may meet is allowed",
    async (spec) => {
      const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
      await expect(guard(async () => 1, { returns: spec })()).resolves.toBe(1);
      warn.mockRestore();
    },
  );
});
