import { describe, expect, test } from "vitest";
import { allOf, explain, guard, is, like, not, nullable, overloads, param, signatures } from "argward";
import { thrown } from "../support/thrown";

describe("coming from flex-params", () => {
  const read = signatures({ hex: "string" }, { grey: "int", alpha: param("number", { default: 1 }) });

  test("a constructor fills itself from whichever signature fits", () => {
    class Colour {
      constructor(...given) {
        const { index, values } = read(given);
        Object.assign(this, values, { form: index });
      }
    }
    expect(new Colour("fff")).toEqual({ hex: "fff", form: 0 });
    expect(new Colour(128)).toEqual({ grey: 128, alpha: 1, form: 1 });
  });

  test("a fallback in place of an error", () => {
    expect(read.match([true])?.values ?? "black").toBe("black");
  });

  test("a method that only wants the call checked", () => {
    class Canvas {
      @overloads(["string"], ["int", "number?"])
      fill(...given) {
        return given.length;
      }
    }
    expect(new Canvas().fill(128, 0.5)).toBe(2);
    expect(thrown(() => new Canvas().fill("fff", 0.5)).kind).toBe("overload");
  });

  test("an extra argument and NaN do not fit", () => {
    expect([read.match(["fff", 1]), read.match([1, NaN])]).toEqual([undefined, undefined]);
  });
});

describe("coming from arguer", () => {
  test("an optional argument in the middle, by a negated type", () => {
    const read = signatures({ url: "defined", body: param(not(Function)), done: "function?" });
    expect(read(["/a", Date]).values).toEqual({ url: "/a", done: Date });
    expect(read(["/a", 1, Date]).values).toEqual({ url: "/a", body: 1, done: Date });
    expect(read.match([])).toBeUndefined();
  });

  test("requires, requiredBy and mutex", () => {
    const { match } = signatures({
      user: "string?",
      pin: param("int", { requires: "user", requiredBy: "user" }),
      guest: param("boolean", { excludes: "user" }),
    });
    const calls = [["a", 1], [true], ["a"], [1], ["a", 1, true]];
    expect(calls.map((given) => !!match(given))).toEqual([true, true, false, false, false]);
  });
});

describe("coming from implementjs", () => {
  const logger = { info: "function", sink: { write: "function" } };

  test("an injected object meets several interfaces, and all that it lacks is told at once", () => {
    const start = guard(() => {}, [allOf(logger, { close: "function" })]);
    expect(thrown(() => start({ sink: {} })).issues.map(({ code, path }) => [code, path.join(".")])).toEqual([
      ["missing", "info"],
      ["missing", "sink.write"],
      ["missing", "close"],
    ]);
  });

  test("an interface by example", () => {
    const clock = like({ now() {}, zone: "", since: new Date() });
    expect(explain({ now: Date.now, zone: "UTC", since: 0 }, clock)).toMatchObject([{ path: ["since"] }]);
  });

  test("null where an object is expected, only if asked for", () => {
    expect([is(null, logger), is(null, nullable(logger))]).toEqual([false, true]);
  });

  test("optional arguments shift into place", () => {
    const { values } = signatures({ text: "string", times: "number?", loud: "boolean?" })(["a", true]);
    expect(Object.values(values)).toEqual(["a", undefined, true]);
  });

  test("too many arguments", () => {
    expect(thrown(() => guard(() => {}, { args: ["string"], exact: true })("a", 1)).kind).toBe("arity");
  });
});
