import { expect, test } from "vitest";
import { args, assert, guard, is } from "argward";
import { thrown } from "../../support/thrown";

test.each([
  ["User", "pass a class as itself"],
  ["asc | desc", "Quote a literal text"],
  ["Partial<string>", "These do: array,"],
  ["() => void", 'write "function"'],
  ["(done: boolean) => void", 'write "function"'],
  ["int{1..5}", "Bounds look like"],
  ["string[3]", "string[]{3}"],
  ["string, int", "its own spec"],
])("%s is answered with advice", (spec, advice) => {
  expect(thrown(() => is(1, spec)).message).toContain(advice);
});

test.each([
  [() => guard(() => {}, "string", "int"), "guard(fn, [a, b])"],
  [() => guard(() => {}, { id: "int" }), "write [{ ... }]"],
  [() => assert(1, "int", "oops"), "{ message }"],
])("a call in the wrong form is answered with advice", (act, advice) => {
  expect(thrown(act).message).toContain(advice);
});

test.each([
  () => args("strng"),
  () => args(undefined),
  () => guard(() => {}, [{ a: [{ b: "Set<(strng)>" }] }]),
])("the stack of a SpecError reaches the definition", (define) => {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 10;
  const { stack } = thrown(define);
  const limitAfter = Error.stackTraceLimit;
  Error.stackTraceLimit = limit;
  expect(stack).toContain("advice.test.ts");
  expect(limitAfter).toBe(10);
});
