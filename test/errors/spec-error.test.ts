import { describe, expect, test } from "vitest";
import { anyOf, GuardError, guard, is, predicate, promiseOf, rest, SpecError, tuple } from "argward";
import { isString } from "argward/is";
import { specError } from "../support/spec-cases";

const refusal = (spec) => specError(() => predicate(spec));

describe("a faulty string shows the spec and a caret", () => {
  // "‸" stands before the fault.
  test.each([
    ["‸", "Expected a type but found the end."],
    ["string |‸", "Expected a type but found the end."],
    ["string |‸| int", 'Expected a type but found "|".'],
    ["(string‸", 'Expected ")" but found the end.'],
    ["string‸)", 'Expected the end but found ")".'],
    ["string‸, int", 'Expected the end but found ",".'],
    ["string[‸3]", 'Expected "]" but found "3".'],
    ["[int‸; int]", 'Expected "," or "]" but found ";".'],
    ["[int,‸, int]", "Expected a type"],
    ["{ a: int‸", 'Expected "," or "}" but found the end.'],
    ["{ a: ‸}", "Expected a type"],
    ["{ ‸int }", "Record<string, T>"],
    ["{ a: int, ‸a: string }", 'The key "a" stands twice.'],
    ["'a' | ‸'b", "This quote is never closed."],
    ["int{‸}", "Expected a number"],
    ["int{,‸}", "Expected a number"],
    ["int{>1‸}", 'Expected ","'],
    ["int{‸a,b}", "Expected a number"],
    ["int‸{5,1}", "No value is within these bounds."],
    ["number‸{>1,1}", "No value is within these bounds."],
    ["string‸{1.5}", "whole number"],
    ["string‸{-1,}", "whole number"],
    ["boolean‸{1}", "Bounds need"],
    ["date‸{1,}", "Bounds need"],
    ["number‸+", 'write "+number" (0 or more) or "positive number"'],
    ["boolean‸+", '"+number"'],
    ["(string | int)‸+", '"+number"'],
    ["‸Map<string>", "Map takes 2 type arguments."],
    ["‸Array<>", "Array takes 1 type argument."],
    ["‸string<int>", '"string" takes no type arguments.'],
    ["‸Record", "It needs type arguments"],
    ["‸return string", 'Unknown type "return".'],
    ["‸toString", 'Unknown type "toString".'],
    ["‸constructor", 'Unknown type "constructor".'],
    ["‸__proto__", 'Unknown type "__proto__".'],
    ["‸Promise<int>", 'Write "promise" here.'],
    ["{ a: ‸Promise<int> }", 'Write "promise" here.'],
    ["[‸...int[], string]", "A rest spec must come last."],
    ["[‸...int]", "A rest spec describes an array"],
    ["‸...int[]", "A rest spec belongs at the end of a tuple or an argument list."],
  ])("%s", (marked, complaint) => {
    const spec = marked.replace("‸", "");
    const [first, ...excerpt] = refusal(spec).split("\n");
    expect(first).toContain(complaint);
    expect(excerpt).toEqual([`  ${spec}`, `  ${" ".repeat(marked.indexOf("‸"))}^`]);
  });

  test.each([
    ["line breaks", "{\n\ta: int,\n\tb: strng\n}"],
    ["a long way to go", `${"int | ".repeat(500)}strng${" | int".repeat(500)}`],
  ])("the caret is under the fault after %s", (_, spec) => {
    const [, line, caret] = refusal(spec).split("\n");
    expect(line.slice(caret.indexOf("^"))).toMatch(/^strng/);
    expect(line.length).toBeLessThan(100);
  });
});

describe("suggestions", () => {
  test.each([
    ["strng", "string"],
    ["Stirng", "string"],
    ["numbr[]", "number"],
    ["interger", "integer"],
    ["boolen", "boolean"],
    ["fucntion", "function"],
    ["emial", "email"],
    ["non-emty string", "empty"],
    ["Aray<int>", "array"],
  ])("%s brings %s", (spec, name) => {
    expect(refusal(spec)).toContain(`Did you mean "${name}"?`);
  });

  test.each(["Warehouse", "calver", "nanoid", "cuid", "Post", "Data", "ipv5", "uuidv2", "int64", "money"])(
    "%s is no slip of a name, and brings none",
    (word) => {
      expect(refusal(word)).not.toContain("Did you mean");
    },
  );
});

describe("what is no spec says what to write", () => {
  const endless = {};
  endless.next = endless;

  test.each([
    ["undefined", undefined, "lazy(() => Class)"],
    ["an arrow function", (value) => value > 0, "where(test)"],
    ["a predicate of argward/is", isString, "where(test)"],
    ["a generator function", function* () {}, "where(test)"],
    ["[]", [], '"array"'],
    ["a number", 1, "oneOf(value)"],
    ["true", true, "oneOf(value)"],
    ["an instance", new Date(), "like(sample)"],
    ["a shape that holds itself", endless, "lazy(() => spec)"],
    ["rest() in a shape", { a: rest("int") }, "end of a tuple"],
    ["rest() in a union", anyOf(rest("int"), null), "end of a tuple"],
    ["rest() that is not last", tuple(rest("int"), "int"), "must come last"],
    ["promiseOf() for a value", promiseOf("int"), 'Write "promise"'],
  ])("%s", (_, spec, advice) => {
    expect(refusal(spec)).toContain(advice);
  });

  test("a fault inside a literal is shown with its place", () => {
    expect(refusal({ order: { items: [{ sku: undefined }] } })).toMatch(/in spec\.order\.items\[0\]\.sku$/);
    expect(refusal({ qty: "itn" })).toMatch(/Did you mean "int"\?\n {2}itn\n {2}\^\n {2}in spec\.qty$/);
  });
});

describe("Promise<T>", () => {
  const returning = (returns) => guard(() => Promise.resolve(new Date()), { returns });

  test.each(["Promise<Date>", "promise<date>", "Promise<Date> | null", promiseOf(Date)])(
    "%s is a return spec",
    async (spec) => {
      await expect(returning(spec)()).resolves.toBeInstanceOf(Date);
    },
  );

  test.each(["Promise<int>[]", "Promise<Promise<int>>", "!Promise<int>", "Promise<int> & object"])(
    "%s is not",
    (spec) => {
      expect(specError(() => returning(spec))).toContain("whole return spec");
    },
  );
});

test("a bad spec throws each time, even from is(), and is no GuardError", () => {
  expect(() => is(1, "itn")).toThrow(SpecError);
  expect(() => is(1, "itn")).toThrow(SpecError);
  expect(new SpecError()).not.toBeInstanceOf(GuardError);
});
