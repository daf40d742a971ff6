import { inspect } from "node:util";
import { expect, test } from "vitest";
import { explain, guard, is, predicate, SpecError } from "argward";
import { thrown } from "./thrown";

/** The issues of a value, each as its code and then its path: `"type items.0"`. */
export const faults = (value, spec) =>
  explain(value, spec).map(({ code, path }) => `${code} ${path.map(String).join(".")}`.trim());

/** The message of the `SpecError` that `action` throws. */
export function specError(action) {
  const error = thrown(action);
  expect(error).toBeInstanceOf(SpecError);
  return error.message;
}

const titleOf = (value) => inspect(value, { breakLength: Infinity, compact: true }).slice(0, 100);

/**
 * One test for each `[spec, accepted values, ...[refused value, ...faults]]`.
 * Every entry point has to give the same verdict.
 */
export function testCases(cases) {
  for (const [index, [spec, good, ...bad]] of cases.entries()) {
    const subject = typeof spec === "string" ? JSON.stringify(spec) : `case ${index + 1}`;
    test(`${subject} accepts ${titleOf(good)}`, () => {
      const fits = predicate(spec);
      const guarded = guard(() => true, [spec]);
      for (const value of good) {
        const outcome = [faults(value, spec), is(value, spec), fits(value), guarded(value)];
        expect(outcome, titleOf(value)).toEqual([[], true, true, true]);
      }
      for (const [value, ...expected] of bad) {
        const outcome = [
          faults(value, spec),
          is(value, spec),
          fits(value),
          thrown(() => guarded(value)).kind,
        ];
        expect(outcome, titleOf(value)).toEqual([expected, false, false, "argument"]);
      }
    });
  }
}
