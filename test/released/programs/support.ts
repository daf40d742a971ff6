import { deepEqual, equal, fail, ok } from "node:assert/strict";
import { GuardError, type Issue } from "argward";

export type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `same<A, B>(true)` compiles only if the two types are identical. */
export function same<Actual, Expected>(_proof: Identical<Actual, Expected>): void {}

/** A value that gets past the compiler, as one from outside the program would. */
export const smuggled = (value: unknown) => value as never;

/** Often enough for a check to move to generated code. */
export function repeat(action: () => void): void {
  for (let call = 0; call < 40; call++) action();
}

export function judges(accepts: (value: unknown) => boolean, good: unknown[], bad: unknown[]): void {
  ok(good.length + bad.length);
  repeat(() => {
    deepEqual(
      good.filter((value) => !accepts(value)),
      [],
    );
    deepEqual(
      bad.filter((value) => accepts(value)),
      [],
    );
  });
}

export function thrown(action: () => unknown): unknown {
  try {
    action();
  } catch (error) {
    return error;
  }
  return fail("Nothing was thrown.");
}

export type Place = Pick<Issue, "index" | "label" | "path" | "code">;

/** Words may improve, so they are not compared. Nor is a label that `expected` does not name. */
export function hasIssues(issues: Issue[], expected: Place[]): void {
  deepEqual(
    issues.map(({ index, label, path, code }, at) => [index, expected[at]?.label && label, path, code]),
    expected.map(({ index, label, path, code }) => [index, label, path, code]),
  );
  for (const issue of issues) deepEqual([typeof issue.expected, typeof issue.received], ["string", "string"]);
}

export function refuses(action: () => unknown, kind: GuardError["kind"] = "argument"): GuardError {
  const error = thrown(action);
  ok(error instanceof GuardError, `Not a GuardError: ${String(error)}`);
  equal(error.kind, kind);
  return error;
}
