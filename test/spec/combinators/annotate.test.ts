import { describe, expect, test } from "vitest";
import {
  allOf,
  annotate,
  anyOf,
  assert,
  exact,
  explain,
  guard,
  lazy,
  optional,
  predicate,
  SpecError,
  where,
} from "argward";
import { thrown } from "../../support/thrown";

const described = (spec) => annotate(spec, { description: "For the reader." });

test("a description changes no verdict and no issue", () => {
  for (const value of [{ id: 1 }, { id: "1" }, { id: 1, note: 2 }, null]) {
    expect(explain(value, described({ id: described("int"), note: described("string?") }))).toEqual(
      explain(value, { id: "int", note: "string?" }),
    );
  }
});

test("it keeps a label, a rest spec and Promise<T>", async () => {
  const sum = guard(async (...parts) => parts[0], {
    args: [described("...parts: int[]")],
    returns: described("Promise<positive>"),
  });
  await expect(sum(1, 2)).resolves.toBe(1);
  await expect(sum(1, "2")).rejects.toMatchObject({ kind: "argument", issues: [{ label: "parts" }] });
  await expect(sum(0)).rejects.toMatchObject({ kind: "return" });
});

test.each([undefined, "text", { description: 1 }, { descripton: "typo" }, { message: 1 }, { message: "" }])(
  "%o is a SpecError",
  (notes) => {
    expect(thrown(() => annotate("int", notes))).toBeInstanceOf(SpecError);
  },
);

describe("a message", () => {
  const saying = (message, spec) => annotate(spec, { message });
  const messagesOf = (value, spec) => explain(value, spec).map(({ message }) => message);

  test("replaces the line of its issue, and changes nothing else", () => {
    const spec = { pin: "numeric{4}", id: "int" };
    const error = thrown(() =>
      guard(function pay() {}, [{ ...spec, pin: saying("Four digits.", spec.pin) }])({}),
    );
    expect(error.message).toBe("pay(): Four digits.\n  arguments[0].id is missing (expected an integer)");
    const [pin, id] = thrown(() => guard(() => {}, [spec])({})).issues;
    expect(error.issues).toStrictEqual([{ ...pin, message: "Four digits." }, id]);
  });

  test("may be a function of the issue, whose line stays one line", () => {
    const spec = saying(({ path, rule }) => `${path[0]}: up to ${rule.max}`, "Record<string, int{,9}>");
    const error = thrown(() => assert({ "a\nb": 10 }, spec));
    expect([error.message, error.issues[0].message]).toEqual(["a\\u000ab: up to 9", "a\nb: up to 9"]);
  });

  test("that a function declines to give leaves the usual line", () => {
    expect(
      thrown(() =>
        assert(
          null,
          saying(() => undefined, "int"),
        ),
      ).message,
    ).toBe("value must be an integer (received null)");
  });

  test("covers the issues below it, where the nearest wins, and is shown once", () => {
    const spec = saying("outer", { a: "int", b: "int", c: saying("inner", "int") });
    expect(messagesOf({}, spec)).toEqual(["outer", "outer", "inner"]);
    expect(thrown(() => assert({}, spec)).message).toBe("outer\n  inner");
  });

  test("stays with each part of an allOf", () => {
    const password = allOf(
      saying("short", "string{8,}"),
      saying("no digit", /\d/),
      saying("no letter", /[a-z]/),
    );
    expect(messagesOf("abc", password)).toEqual(["short", "no digit"]);
  });

  test.each([
    ["optional", optional(saying("own", "int")), "a"],
    ["optional literals", optional(saying("own", "'a' | 'b'")), 1],
    ["an optional union", optional(saying("own", "int | string")), true],
    ["the branch that was meant", anyOf(saying("own", "'a'"), "1"), "b"],
    ["exact", exact(saying("own", { a: "int?" })), { b: 1 }],
    [
      "lazy",
      saying(
        "own",
        lazy(() => "int"),
      ),
      "a",
    ],
    ["json", saying("own", "json"), [undefined]],
    ["a second annotation", described(saying("own", "int")), "a"],
  ])("survives %s", (_title, spec, value) => {
    expect(messagesOf(value, spec)).toEqual(["own"]);
  });

  test("holds for a result, and for what a promise resolves to", async () => {
    expect(thrown(guard(() => null, { returns: saying("own", "int | string") })).message).toBe(
      "anonymous(): own",
    );
    await expect(guard(async () => "a", { returns: saying("own", "Promise<int>") })()).rejects.toThrow(
      "anonymous(): own",
    );
  });

  test("does not show a where() test the undefined that its spec allows", () => {
    expect(
      explain(
        undefined,
        anyOf(
          where((text) => text.length),
          saying("own", "int?"),
        ),
      ),
    ).toEqual([]);
  });

  test("is that of a Standard Schema", () => {
    expect(predicate(saying("own", "int"))["~standard"].validate("a").issues[0].message).toBe("own");
  });
});
