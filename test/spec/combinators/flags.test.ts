import { expect, test } from "vitest";
import { enumOf, is, SpecError } from "argward";

enum Access {
  None = 0,
  Read = 1 << 0,
  Write = 1 << 1,
  Admin = 1 << 3,
}

const passing = (members, values) => values.filter((value) => is(value, enumOf(members, { flags: true })));

test("flags take any combination of the members' bits, and no other bit", () => {
  const upTo16 = Array.from({ length: 17 }, (_, index) => index);
  expect(passing(Access, upTo16)).toEqual([0, 1, 2, 3, 8, 9, 10, 11]);
  expect(passing(Access, [1.5, -1, NaN, "1", 1n, null, 2 ** 32, 2 ** 32 + 1])).toEqual([]);
});

test("the top bit of 32 counts with either sign", () => {
  const values = [(1 << 31) | 1, 2 ** 31 + 1, 2 ** 31 + 2, 2 ** 40];
  expect(passing({ top: 1 << 31, low: 1 }, values)).toEqual(values.slice(0, 2));
  expect(passing({ top: 2 ** 31, low: 1 }, values)).toEqual(values.slice(0, 2));
});

test("flags may lie above 32 bits", () => {
  const values = [2 ** 40 + 1, 2 ** 40, 2 ** 41, 2, -1, 0.5];
  expect(passing({ high: 2 ** 40, low: 1 }, values)).toEqual(values.slice(0, 2));
});

test("without the option a combination is refused", () => {
  const specs = [enumOf(Access), enumOf(Access, { flags: false }), ...[Access, Access].map(enumOf)];
  expect(specs.map((spec) => is(3, spec))).toEqual([false, false, false, false]);
});

test.each([
  [{ a: "a" }, { flags: true }],
  [{ a: 0.5 }, { flags: true }],
  [Access, { flag: true }],
  [Access, { flags: "yes" }],
  [Access, true],
])("enumOf(%o, %o) is a SpecError", (members, options) => {
  expect(() => enumOf(members, options)).toThrow(SpecError);
});
