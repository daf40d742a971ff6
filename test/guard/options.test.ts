import { afterEach, describe, expect, test, vi } from "vitest";
import { configure, guard, GuardError } from "argward";
import { thrown } from "../support/thrown";

const double = (n) => n * 2;
const guardWith = (options = {}) => guard(double, { args: ["int"], ...options });

afterEach(() => {
  configure({ error: undefined, mode: undefined, report: undefined, reveal: undefined, exact: undefined });
  vi.restoreAllMocks();
});

describe("error", () => {
  class BadRequest extends Error {}
  function OldStyle(message) {
    this.message = message;
  }
  OldStyle.prototype = Object.create(Error.prototype);

  test.each([Error, RangeError, BadRequest, OldStyle])("a class gets the message", (error) => {
    const made = thrown(() => guardWith({ error })("1"));
    expect(Object.getPrototypeOf(made)).toBe(error.prototype);
    expect(made.message).toBe(
      "double(): arguments[0] must be an integer (received a string that spells a number)",
    );
    expect(made).not.toHaveProperty("issues");
  });

  test("a subclass of GuardError gets the fields too", () => {
    class Mine extends GuardError {}
    const made = thrown(() => guardWith({ error: Mine })("1"));
    expect(made).toBeInstanceOf(Mine);
    expect(made).toMatchObject({ kind: "argument", target: "double", issues: [{ index: 0 }] });
  });

  test("a factory gets the failure, with the values hidden", () => {
    const failure = thrown(() => guardWith({ error: (given) => given })("1", 2));
    expect(Object.keys(failure)).toEqual(["kind", "target", "message", "issues"]);
    expect(failure.values).toEqual(["1", 2]);
  });

  test("a factory can tell a bad result from a bad argument", () => {
    function error({ kind, values }) {
      return { status: kind === "return" ? 500 : 400, values };
    }
    const serve = guardWith({ returns: "int{,5}", error });
    expect(thrown(() => serve("1"))).toEqual({ status: 400, values: ["1"] });
    expect(thrown(() => serve(3))).toEqual({ status: 500, values: [6] });
  });

  test("a factory that returns nothing gets the default error", () => {
    expect(() => guardWith({ error: () => {} })("1")).toThrow(GuardError);
  });

  test("what a factory throws goes to the caller, and the body does not run", () => {
    const body = vi.fn();
    const error = () => JSON.parse("{");
    expect(() => guard(body, { args: ["int"], error })("1")).toThrow(SyntaxError);
    expect(body).not.toHaveBeenCalled();
  });
});

describe("mode", () => {
  test("report lets the call go on, and reports arguments and result once each", () => {
    const report = vi.fn();
    expect(guardWith({ returns: "int", mode: "report", report })(0.25)).toBe(0.5);
    expect(report.mock.calls).toMatchObject([[{ kind: "argument" }], [{ kind: "return" }]]);
  });

  test("report warns by default, with the factory's error", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    guardWith({ mode: "report", error: () => "made" })("1");
    expect(warn.mock.calls).toEqual([["made"]]);
  });

  test("off leaves the function unwrapped", () => {
    expect(guardWith({ mode: "off" })).toBe(double);
  });
});

describe("where a setting comes from", () => {
  test("error, report and reveal are read at the failure", () => {
    const throwing = guardWith();
    const reporting = guardWith({ mode: "report" });
    const report = vi.fn();
    configure({ error: RangeError, reveal: true, report });
    expect(thrown(() => throwing("x"))).toEqual(
      new RangeError('double(): arguments[0] must be an integer (received "x")'),
    );
    reporting("x");
    expect(report).toHaveBeenCalledOnce();
  });

  test("the others are read at the definition", () => {
    const before = guardWith();
    configure({ mode: "report", exact: true, report: () => {} });
    expect(before(1, 2)).toBe(2);
    expect(() => before("1")).toThrow(GuardError);
    expect(guardWith()("1")).toBe(2);
  });

  test("the nearest wins", () => {
    configure({ error: RangeError, mode: "off", exact: true });
    const own = guardWith({ error: EvalError, mode: "throw", exact: false });
    expect(own(1, 2)).toBe(2);
    expect(() => own("1")).toThrow(EvalError);
  });

  test("an option that is undefined is not set", () => {
    configure({ error: RangeError });
    expect(() => guardWith({ error: undefined })("1")).toThrow(RangeError);
  });
});
