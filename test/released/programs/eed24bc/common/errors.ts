import { deepEqual, equal, ok } from "node:assert/strict";
import { test } from "node:test";
import {
  check,
  exact,
  explain,
  type FailureKind,
  guard,
  GuardError,
  type IssueCode,
  named,
  type Spec,
} from "argward";
import { hasIssues, type Place, refuses, repeat, same, smuggled } from "../../support.js";

// A `switch` over either of these is exhaustive, and has to stay so.
same<FailureKind, "argument" | "arity" | "overload" | "return" | "value">(true);
same<IssueCode, "type" | "value" | "missing" | "unexpected" | "depth">(true);

test("a GuardError is a TypeError with a kind, a target and issues", () => {
  const ship = guard(function ship(_id, _parcel) {}, [
    "id: int",
    named("parcel", { kilos: "positive", to: { city: "string" } }),
  ]);
  repeat(() => {
    const error = refuses(() => ship(smuggled("1"), smuggled({ kilos: 0, to: {} })));
    ok(error instanceof TypeError);
    deepEqual([error.name, error.target], ["GuardError", "ship"]);
    hasIssues(error.issues, [
      { index: 0, label: "id", path: [], code: "type" },
      { index: 1, label: "parcel", path: ["kilos"], code: "value" },
      { index: 1, label: "parcel", path: ["to", "city"], code: "missing" },
    ]);
  });
  const made = new GuardError("why");
  deepEqual([made.message, made.kind, made.target, made.issues], ["why", "value", "", []]);
});

test("each kind of failure has its issues", () => {
  const half = guard((...given: number[]) => given[0] / 2, { args: ["int"], returns: "int", exact: true });
  equal(refuses(() => half()).target, "anonymous");
  hasIssues(refuses(() => half()).issues, [{ index: 0, path: [], code: "missing" }]);
  hasIssues(refuses(() => half(2, 2), "arity").issues, [{ index: 1, path: [], code: "unexpected" }]);
  hasIssues(refuses(() => half(1), "return").issues, [{ path: [], code: "value" }]);
  hasIssues(refuses(() => check(0, "n: positive"), "value").issues, [
    { label: "n", path: [], code: "value" },
  ]);
});

const CASES: [title: string, value: unknown, spec: Spec, ...issues: Place[]][] = [
  ["an item", { tags: ["a", ""] }, { tags: "string+[]" }, { path: ["tags", 1], code: "value" }],
  ["a bound", 100, "int{1,99}", { path: [], code: "value" }],
  ["a format", "a", "uuid", { path: [], code: "value" }],
  ["a key that holds undefined", { id: undefined }, { id: "int" }, { path: ["id"], code: "type" }],
  ["a key too many", { id: 1, a: 1 }, exact({ id: "int" }), { path: ["a"], code: "unexpected" }],
  ["a key that does not fit", { A: 1 }, "Record<lower, int>", { path: ["A"], code: "unexpected" }],
  ["an item too few", [1], "[int, int]", { path: [1], code: "missing" }],
  ["an item too many", [1, 2], "[int]", { path: [1], code: "unexpected" }],
  ["an item of a set", new Set([1, "a"]), "Set<int>", { path: [1], code: "type" }],
  ["a value of a map", new Map([["a", "b"]]), "Map<string, int>", { path: ["a"], code: "type" }],
  [
    "the branch that a tag selects",
    { is: "b", b: "" },
    "{ is: 'a', a: int } | { is: 'b', b: int }",
    { path: ["b"], code: "type" },
  ],
];
for (const [title, value, spec, ...issues] of CASES)
  test(`the issue of ${title}`, () => hasIssues(explain(value, spec), issues));

test("there are at most 20 issues", () => {
  equal(explain(new Array(99).fill("a"), "int[]").length, 20);
});

test("an error is safe to log", () => {
  const error = refuses(() => check({ pin: "hunter2" }, { pin: "int" }), "value");
  equal(`${error.stack} ${JSON.stringify(error)}`.includes("hunter2"), false);
});

test("a subclass of GuardError may have a code and fields of its own", () => {
  class BadRequest extends GuardError {
    code = 400;
    hint = "see the manual";
  }
  const error: GuardError = refuses(() => check("a", "int", { error: BadRequest }), "value");
  const { code, hint } = JSON.parse(JSON.stringify(error));
  deepEqual([code, hint], [400, "see the manual"]);
});

test("a GuardError may be built by hand, and a subclass may have its own toJSON", () => {
  const double: GuardError = Object.assign(new TypeError("bad"), {
    kind: "value" as const,
    target: "x",
    issues: [],
  });
  class Quiet extends GuardError {
    toJSON() {
      return { target: this.target };
    }
  }
  let error = new GuardError("first");
  equal(error.message, "first");
  error = double;
  deepEqual([error.target, JSON.stringify(new Quiet())], ["x", '{"target":""}']);
});
