import { afterEach, describe, expect, test, vi } from "vitest";
import * as argward from "argward";
import { specError } from "../../support/spec-cases";
import { thrown } from "../../support/thrown";

const { assert, configure, createGuards, define, guard, GuardError, is, lazy, optional, SpecError } = argward;

afterEach(() => configure({ error: undefined, reveal: undefined, exact: undefined, mode: undefined }));

describe("configure()", () => {
  test("changes only the options that it is given, and undefined restores a default", () => {
    configure({ error: RangeError });
    configure({ reveal: true });
    expect(() => assert("a", "int")).toThrow(new RangeError('value must be an integer (received "a")'));
    configure({ error: undefined });
    expect(() => assert("a", "int")).toThrow(GuardError);
  });

  test("error and reveal reach what was defined before", () => {
    const guarded = guard(() => {}, "int");
    const read = argward.signatures({ a: "int" });
    const { validate } = argward.predicate("int")["~standard"];
    configure({ error: RangeError, reveal: true });
    for (const error of [thrown(() => guarded("abc")), thrown(() => read(["abc"]))]) {
      expect(error).toBeInstanceOf(RangeError);
      expect(error.message).toContain('"abc"');
    }
    expect(validate("abc").issues[0].message).toContain('"abc"');
  });

  test("yields to the options of a call", () => {
    configure({ error: RangeError, exact: true });
    expect(() => assert("a", "int", { error: EvalError })).toThrow(EvalError);
    expect(guard(() => 1, { args: [], exact: false })("extra")).toBe(1);
  });

  test.each([
    [{ revael: true }, 'Did you mean "reveal"?'],
    [{ mode: "warn" }, '"throw", "report" or "off"'],
    [{ error: "TypeError" }, "an Error class or a function"],
    [{ jit: 0 }, "true or false"],
    [{ maxDepth: 0 }, "a positive integer"],
  ])("refuses %j and changes nothing", (options, complaint) => {
    expect(specError(() => configure({ error: RangeError, ...options }))).toContain(complaint);
    expect(specError(() => createGuards(options))).toContain(complaint);
    expect(() => assert("a", "int")).toThrow(GuardError);
  });
});

describe("createGuards()", () => {
  const numeric = createGuards({ types: { id: "int" }, error: RangeError });
  const textual = createGuards({ types: { id: "string" } });

  test("has every decorator and every function for values", () => {
    expect(Object.keys(numeric).sort().join(" ")).toBe(
      "arg args assert assertNever check configure decode define ensures explain guard guardAll guarded inspect is kindsOf overloads " +
        "predicate requires returns signatures typeOf yields",
    );
  });

  test.each([
    ["a string", { ids: [1] }, "{ ids: id[] }"],
    ["a shape", { id: 1 }, { id: "id" }],
    ["a combinator", 1, optional("id")],
    ["lazy()", 1, lazy(() => "id")],
  ])("%s that two instances share has each one's meaning", (_, value, spec) => {
    expect([numeric, textual, numeric].map((own) => own.is(value, spec))).toEqual([true, false, true]);
    expect(() => is(value, spec)).toThrow(SpecError);
  });

  test("a predicate takes its names along", () => {
    expect(textual.is([1], [numeric.predicate("id")])).toBe(true);
  });

  test("global names and options do not reach it", () => {
    const earlier = createGuards();
    define("global-name", "int");
    configure({ error: EvalError, reveal: true, mode: "off" });
    for (const own of [earlier, createGuards()]) {
      expect(() => own.is(1, "global-name")).toThrow(SpecError);
      const error = thrown(() => own.guard(() => {}, "int")("secret"));
      expect(error).toBeInstanceOf(GuardError);
      expect(error.message).not.toContain("secret");
    }
  });

  test("its own names and options reach nobody else", () => {
    const own = createGuards();
    own.define("uuid", "int");
    own.configure({ error: EvalError });
    expect(() => own.assert("a", "uuid")).toThrow(EvalError);
    for (const other of [argward, textual]) expect(() => other.assert(1, "uuid")).toThrow(GuardError);
  });

  test("its decorators use them", () => {
    class Orders {
      @numeric.args("id")
      find(id) {
        return id;
      }
    }
    expect(new Orders().find(1)).toBe(1);
    expect(() => new Orders().find("1")).toThrow(RangeError);
  });

  test.each([
    [{ types: [] }, "plain object"],
    [{ types: { unused: "strng" } }, "strng"],
    [{ types: { id: "int", ID: "int" } }, "letter case"],
  ])("refuses %j", (options, complaint) => {
    expect(specError(() => createGuards(options))).toContain(complaint);
  });
});

test("a second copy of the library, as require and import make, shares names and options", async () => {
  vi.resetModules();
  const copy = await import("argward");
  expect(copy.define).not.toBe(define);
  copy.define("from-copy", { [copy.OTHERS]: copy.optional("int") });
  copy.configure({ reveal: true });
  expect(is({ a: 1 }, "from-copy")).toBe(true);
  expect(() => assert({ a: "x" }, "from-copy")).toThrow('(received "x")');
  expect(() => assert(1, copy.not("int"))).toThrow(copy.GuardError);
});
