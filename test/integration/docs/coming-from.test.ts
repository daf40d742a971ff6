// The tables of docs/coming-from.md, with the real libraries: both sides of a row give one verdict.
import { readFileSync, writeFileSync } from "node:fs";
import * as cv from "class-validator";
import ow from "ow";
import typescript from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { z } from "zod";
import { allOf, anyOf, assert, check, enumOf, exact, explain, guard, is, oneOf, where } from "argward";
import { folderWith, installed, node, ROOT } from "../support/project";

const VALUES = [
  ...[undefined, null, true, 0, 1, 1.5, 2, 99, 100, NaN, Infinity],
  ...["", "a", "2", "😀".repeat(80), "a".repeat(81), "ada@example.com", "ada@localhost", crypto.randomUUID()],
  ...[[], ["a"], [1], {}, { a: "x" }, { a: 1 }, { a: "x", b: 1 }, { a: { b: "x" } }, { a: { b: "x", c: 1 } }],
];

function succeeds(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

function expectSame(theirs, ours, values = VALUES) {
  const passed = values.filter((value) => theirs(value));
  expect(values.filter((value) => ours(value))).toEqual(passed);
  expect(passed).not.toEqual([]);
  expect(passed).not.toEqual(values);
}

/** Each row has a name, a schema of the library, and the spec that the page gives for it. */
const testRows = (accepts, rows) =>
  test.each(rows)("%s", (_name, schema, spec) =>
    expectSame(
      (value) => accepts(schema, value),
      (value) => is(value, spec),
    ),
  );

describe("class-validator", () => {
  function dtoOf(decorators, fields) {
    class Dto {}
    for (const decorate of decorators) decorate(Dto.prototype, "a");
    return Object.assign(new Dto(), fields);
  }
  const Size = { Small: 1, Large: 2, 1: "Small", 2: "Large" };

  testRows(
    (decorators, a) => cv.validateSync(dtoOf(decorators, { a })).length === 0,
    [
      ["IsInt, Min and Max", [cv.IsInt(), cv.Min(1), cv.Max(99)], "int{1,99}"],
      ["IsString and IsNotEmpty", [cv.IsString(), cv.IsNotEmpty()], "string+"],
      ["Length", [cv.Length(1, 80)], "codepoints{1,80}"],
      ["IsEmail", [cv.IsEmail()], "internetemail"],
      ["IsUUID", [cv.IsUUID()], "uuid"],
      ["IsOptional", [cv.IsOptional(), cv.IsString()], "string | nil"],
      ["IsIn", [cv.IsIn(["a", 2])], oneOf("a", 2)],
      ["IsEnum", [cv.IsEnum(Size)], enumOf(Size)],
      ["each", [cv.IsArray(), cv.IsString({ each: true })], ["string"]],
    ],
  );

  test("ValidateNested, and the faults of validateSync", () => {
    const dto = dtoOf([cv.ValidateNested()], { a: dtoOf([cv.IsString()], { a: 1 }) });
    const [{ property, children }] = cv.validateSync(dto);
    expect(explain(dto, { a: { a: "string" } })).toMatchObject([{ path: [property, children[0].property] }]);
  });

  test("forbidNonWhitelisted refuses other keys, and whitelist strips them", () => {
    const dto = dtoOf([cv.IsString()], { a: "x", b: 1 });
    expect(cv.validateSync(dto, { whitelist: true, forbidNonWhitelisted: true })).toMatchObject([
      { property: "b" },
    ]);
    expect(explain(dto, exact({ a: "string" }))).toMatchObject([{ path: ["b"] }]);
    expect(check(dto, { a: "string" })).toHaveProperty("b");
    cv.validateSync(dto, { whitelist: true });
    expect(dto).not.toHaveProperty("b");
  });
});

describe("zod", () => {
  const isShort = (text) => text.length < 2;

  testRows(
    (schema, value) => schema.safeParse(value).success,
    [
      ["int", z.int().min(1).max(99), "int{1,99}"],
      ["optional", z.string().min(1).optional(), "string+?"],
      ["object", z.object({ a: z.string() }), { a: "string" }],
      ["strictObject", z.strictObject({ a: z.string() }), exact({ a: "string" })],
      ["refine", z.string().refine(isShort), allOf("string", where(isShort))],
    ],
  );

  test("function", () => {
    const [theirs, ours] = [
      z.function({ input: [z.string()] }).implement(isShort),
      guard(isShort, ["string"]),
    ];
    expectSame(
      (value) => succeeds(() => theirs(value)),
      (value) => succeeds(() => ours(value)),
    );
  });
});

describe("typia", () => {
  const TYPES = `
    import type { tags } from "typia";
    export interface Line { a: string | { b: string } }
    /** @spec number{1,} */
    export type Count = number & tags.Minimum<1>;
    export type Untagged = number & tags.Minimum<1>;
    export function shout(text: string): string { return text; }`;
  const CHECKS = `
    import typia from "typia";
    ${TYPES}
    export const is = (x: unknown) => typia.is<Line>(x);
    export const assert = (x: unknown) => typia.assert<Line>(x);
    export const validate = (x: unknown) => typia.validate<Line>(x);
    export const equals = (x: unknown) => typia.equals<Line>(x);
    export const isCount = (x: unknown) => typia.is<Count>(x);
    export const guarded = typia.functional.assertParameters(shout);`;
  let typia, specs;

  async function load(path) {
    const compilerOptions = { target: "es2022", module: "esnext" };
    const { outputText } = typescript.transpileModule(readFileSync(`${path}.ts`, "utf8"), {
      compilerOptions,
    });
    writeFileSync(`${path}.js`, outputText);
    return import(`${path}.js`);
  }

  beforeAll(async () => {
    const compilerOptions = {
      strict: true,
      target: "es2022",
      module: "nodenext",
      skipLibCheck: true,
      types: [],
    };
    const cwd = folderWith("typia", {
      "tsconfig.json": {
        compilerOptions: { ...compilerOptions, plugins: [{ transform: "typia/lib/transform" }] },
      },
      "src/checks.ts": CHECKS,
      "types.ts": TYPES,
    });
    const generate = (program, ...args) => node([program, "generate", ...args], { cwd });
    await generate(`${ROOT}dist/cli.js`, "types.ts", "--out", "specs.ts");
    const paths = ["--input", "src", "--output", "out", "--project", "tsconfig.json"];
    await generate(installed("typia/lib/executable/typia.js"), ...paths);
    [typia, specs] = await Promise.all([load(`${cwd}/out/checks`), load(`${cwd}/specs`)]);
  });

  test("is", () => expectSame(typia.is, (value) => is(value, specs.Line)));

  test("assert", () =>
    expectSame(
      (value) => succeeds(() => typia.assert(value)),
      (value) => succeeds(() => check(value, specs.Line)),
    ));

  test("validate", () =>
    expectSame(
      (value) => typia.validate(value).errors,
      (value) => explain(value, specs.Line).length,
    ));

  test("equals", () => expectSame(typia.equals, (value) => is(value, exact(specs.Line, { deep: true }))));

  test("a tag of typia's must be restated", () => {
    const finite = VALUES.filter((value) => value !== Infinity);
    expectSame(typia.isCount, (value) => is(value, specs.Count), finite);
    expect(is(0, specs.Untagged)).toBe(true);
  });

  test("assertParameters", () =>
    expectSame(
      (value) => succeeds(() => typia.guarded(value)),
      (value) => succeeds(() => guard(typia.shout, specs.shout)(value)),
    ));
});

describe("ow", () => {
  testRows(
    (predicate, value) => ow.isValid(value, predicate),
    [
      ["nonEmpty", ow.string.nonEmpty, "string+"],
      ["inRange", ow.number.integer.inRange(1, 99), "int{1,99}"],
      ["number", ow.number, "number | infinite"],
      ["optional", ow.optional.string, "string?"],
      ["any", ow.any(ow.string, ow.boolean), anyOf("string", "boolean")],
      ["ofType", ow.array.ofType(ow.string), "string[]"],
      ["partialShape", ow.object.partialShape({ a: ow.string }), { a: "string" }],
      [
        "exactShape",
        ow.object.exactShape({ a: { b: ow.string } }),
        exact({ a: { b: "string" } }, { deep: true }),
      ],
    ],
  );

  test("a label", () => {
    expect(() => ow("", "name", ow.string.nonEmpty)).toThrow("`name`");
    expect(() => assert("", "string+", { name: "name" })).toThrow(/^name must be/);
  });
});
