import { inspect } from "node:util";
import { expect, test } from "vitest";
import { ensures, guard, GuardError, requires, SpecError } from "argward";
import { thrown } from "../support/thrown";

const inOrder = [(low, high) => low <= high, "low is not above high"];
const span = (low, high) => high - low;

test("a broken rule is an issue that holds no value", () => {
  const error = thrown(() => guard(span, { requires: inOrder })("secret-b", "secret-a"));
  expect(error.message).toBe('span(): the arguments must meet the rule "low is not above high"');
  expect(error.issues).toEqual([
    {
      path: [],
      code: "value",
      expected: "low is not above high",
      received: "a string of length 8, a string of length 8",
      rule: { name: "requires", description: "low is not above high" },
    },
  ]);
  expect(inspect(error) + JSON.stringify(error)).not.toContain("secret-");
  expect(error.stack.split("\n")[1]).toContain("conditions.test.ts");
});

test("reveal shows what was judged, and a factory gets it", () => {
  const notEmpty = [(size) => size > 0, "it is not empty"];
  expect(() => guard(span, { ensures: notEmpty, reveal: true })(3, 3)).toThrow(
    'span(): the result must meet the rule "it is not empty" (received 0)',
  );
  const error = ({ kind, values }) => [kind, values];
  expect(thrown(() => guard(span, { requires: inOrder, error })(2, 1))).toEqual(["argument", [2, 1]]);
  expect(thrown(() => guard(span, { ensures: notEmpty, error })(1, 1))).toEqual(["return", [0]]);
});

test("a test gets exactly the arguments that came", () => {
  const seen = [];
  const note = [(...given) => seen.push(given), "noted"];
  const guarded = guard(() => "result", { args: ["any", "any"], requires: note, ensures: note });
  const calls = [[], [1], [1, 2], [1, 2, 3]];
  for (const given of calls) guarded(...given);
  expect(seen).toEqual(calls.flatMap((given) => [given, ["result", ...given]]));
});

test("in report mode the call goes on, and no test is shown what has failed", () => {
  const reports = [];
  const guarded = guard((text) => (text === "none" ? null : text), {
    args: ["string"],
    requires: [(text) => text.trim(), "not blank"],
    returns: "string",
    ensures: [(result) => result.trim().length > 1, "long"],
    mode: "report",
    report: ({ issues }) => reports.push(issues[0].rule.name),
  });
  expect([1, " ", "none", "a", "ab"].map((text) => guarded(text))).toEqual([1, " ", null, "a", "ab"]);
  expect(reports).toEqual(["string", "string", "requires", "string", "ensures"]);
});

test("an async function rejects, with the rule or with the test's own error", async () => {
  const load = guard(async (id) => id, {
    requires: [(id) => id.length, "not empty"],
    ensures: [(id) => id !== "0", "found"],
  });
  await expect(load("1")).resolves.toBe("1");
  await expect(load("")).rejects.toMatchObject({ kind: "argument" });
  await expect(load("0")).rejects.toMatchObject({ kind: "return" });
  await expect(load(null)).rejects.toThrow("Cannot read properties of null");
});

test("a promise keeps its own members under ensures", async () => {
  const start = guard(() => Object.assign(Promise.resolve(0), { cancel: () => "cancelled" }), {
    returns: "promise",
    ensures: [Boolean, "some"],
  });
  const started = start();
  expect(started.cancel()).toBe("cancelled");
  await expect(started).rejects.toBeInstanceOf(GuardError);
});

test("a test that answers later is a SpecError, and never a pass", () => {
  expect(() => guard(span, { requires: [async () => false, "rule"] })).toThrow(SpecError);
  for (const kind of ["requires", "ensures"]) {
    expect(() => guard(span, { [kind]: [() => Promise.resolve(false), "rule"] })(1, 2)).toThrow(
      `"${kind}" test is async`,
    );
  }
});

test.each([undefined, () => true, [() => true], [() => true, ""], ["int", "rule"], [inOrder, inOrder]])(
  "requires: %o is a SpecError",
  (given) => {
    expect(() => guard(span, { requires: given })).toThrow("takes a test, then the words for its rule");
  },
);

test("the decorator asks the same", () => {
  expect(() => requires(() => true)).toThrow(SpecError);
});

test("a third item after the words is a SpecError", () => {
  expect(() => guard(span, { requires: [...inOrder, "more"] })).toThrow("takes a test, then the words");
});

test("an async test is named by its kind", () => {
  expect(() => guard(span, { ensures: [async () => true, "rule"] })).toThrow('"ensures" test is async');
});

test("each of several rules must hold for an async result", async () => {
  class Counter {
    @ensures((count) => count > 0, "positive")
    @ensures((count) => count % 2 === 0, "even")
    async read(count) {
      return count;
    }
  }
  await expect(new Counter().read(2)).resolves.toBe(2);
  await expect(new Counter().read(1)).rejects.toThrow('"even"');
  await expect(new Counter().read(-2)).rejects.toThrow('"positive"');
});
