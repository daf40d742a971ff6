import fc from "fast-check";
import { expect, test } from "vitest";
import { allOf, is, multipleOf } from "argward";
import { settings } from "../../properties/settings";
import { specError, testCases } from "../../support/spec-cases";

const refused = (...numbers) => numbers.map((number) => [number, "value"]);

testCases([
  [
    multipleOf(0.1),
    [0.3, -0.7, 0, -0, 1e21, Number.MAX_VALUE],
    ...refused(0.35, 0.1 + 0.2, 1e-30, NaN, Infinity),
  ],
  [multipleOf(0.01), [19.99, 1.1, 4.35, 90071992547409.9], ...refused(1.005), ["1", "type"], [1n, "type"]],
  [multipleOf(5), [10, -5, 1e23], ...refused(7, 5.5, 5.000000000000001)],
  [multipleOf(1024), [2 ** 60], ...refused(512)],
  [multipleOf(1e-30), [3e-30, 1], ...refused(1.5e-30)],
  [multipleOf(1e21), [3e21, 0], ...refused(1e20)],
  [allOf("number{0,1}", multipleOf(0.25)), [0.75], ...refused(1.25, 0.3)],
]);

test("it agrees with whole-number arithmetic on the digits", () => {
  const digits = fc.bigInt(-(10n ** 11n), 10n ** 11n);
  const property = fc.property(
    fc.bigInt(1n, 999n),
    digits,
    fc.bigInt(0n, 2n),
    fc.integer({ min: 0, max: 30 }),
    (step, times, extra, places) => {
      const value = step * times + extra;
      return (
        is(Number(`${value}e-${places}`), multipleOf(Number(`${step}e-${places}`))) === (value % step === 0n)
      );
    },
  );
  fc.assert(property, settings);
});

test.each([0, -1, NaN, Infinity, "5", 5n, undefined])("the step cannot be %s", (step) => {
  expect(specError(() => multipleOf(step))).toBe("multipleOf() takes a finite number above 0.");
});
