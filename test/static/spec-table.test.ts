import { args, returns, SpecError } from "argward";
import { describe, expect, test } from "vitest";
import table from "./spec-table.json";

// test/integration/types puts the same table to the compiler.
describe("the table of spec strings, at run time", () => {
  test.each(table.valid)("accepts %j", (spec) => {
    expect(args(spec)).toBeTypeOf("function");
  });

  test.each(table.validAsReturn)("accepts %j only as a return spec", (spec) => {
    expect(returns(spec)).toBeTypeOf("function");
    expect(() => args(spec)).toThrow(SpecError);
  });

  test.each([...Object.keys(table.invalid), ...table.invalidAtRunTimeOnly])("refuses %j", (spec) => {
    expect(() => args(spec)(class {})).toThrow(SpecError);
    expect(() => returns(spec)).toThrow(SpecError);
  });
});
