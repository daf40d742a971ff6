// --check, and when the module is written again.
import { readFileSync, statSync } from "node:fs";
import { format, type Options } from "prettier";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { Compiler } from "../../src/cli/compiler/api";
import { loadCompiler } from "../../src/cli/compiler/load";
import { createDisk } from "../../src/cli/files/disk";
import { NO_RECORD } from "../../src/cli/files/footprint";
import { differences } from "../../src/cli/print/compare";
import { createProject, generated, OUT, root } from "./support/project";

/** Each export has a change of its own, so one run shows that each is caught. */
const CHANGES: [name: string, before: string, after: string][] = [
  ["Added.b is new", "interface Added { a: 1 }", "interface Added { a: 1; b: 1 }"],
  ["Renamed.z is new\n  Renamed.a is gone", "interface Renamed { a: 1 }", "interface Renamed { z: 1 }"],
  ["Optional.a has changed", "interface Optional { a: Date }", "interface Optional { a?: Date }"],
  ["Member has changed", 'type Member = "a" | "b"', 'type Member = "a" | "b" | "c"'],
  ["Nullable.a has changed", "interface Nullable { a: string }", "interface Nullable { a: string | null }"],
  ["Spaced has changed", 'type Spaced = "a b"', 'type Spaced = "a  b"'],
  ["Slashes has changed", 'type Slashes = "//a"', 'type Slashes = "//b"'],
  ["Cart.add has changed", "class Cart { add(a: 1) {} }", "class Cart { add(a: 1, b?: 1) {} }"],
  ["Till.close is new", "class Till { open() {} }", "class Till { open() {} close() {} }"],
];

const source = (column: 1 | 2) => CHANGES.map((change) => `export ${change[column]}`).join("\n");

test("--check names each change of a type, and writes nothing", async () => {
  const { project, text } = await generated({ "src/a.ts": `${source(1)}\nexport interface Same { a: 1 }` });
  project.write("src/a.ts", `${source(2)}\nexport interface Same { a: 1 }`);
  const { code, stderr } = await project.generate("--check");

  const named = stderr.split("\n").filter((line) => line.startsWith("  "));
  expect(code).toBe(1);
  expect(named.sort()).toEqual(CHANGES.flatMap(([name]) => `  ${name}`.split("\n")).sort());
  expect(project.read()).toBe(text);
  expect((await project.generate()).code).toBe(0);
  expect(project.read()).toContain("close");
});

test("--check fails where there is no module", async () => {
  const project = createProject({ "src/a.ts": source(1) });
  expect(await project.generate("--check")).toMatchObject({ code: 1, stderr: expect.stringContaining(OUT) });
  expect(() => project.read()).toThrow("ENOENT");
});

test("the module does not depend on the one before it", async () => {
  const { project, summary } = await generated({
    "src/a.ts": `import * as specs from "./specs.gen.js";
      export * from "./specs.gen.js";
      export interface A { a: string }
      export function f(spec: typeof specs.A) {}`,
  });
  expect(summary).toContain("f(spec) is not checked in full");
  expect(await project.generate("--check")).toMatchObject({ code: 0, stderr: "" });
});

test("a formatter's pass and CRLF leave the module fresh, and a fresh one is not written again", async () => {
  const more = `export interface Odd { "a-b": \`\${number}px\`; 0: "it's"; é: '"'; c: Iterable<Odd>; d: Odd[]; e: Big }
    export enum Big { A = 1 << 0, B = 1e9 }`;
  const { project, text } = await generated({ "src/a.ts": `${source(1)}\n${more}` });
  const formatted = await format(text, {
    parser: "typescript",
    printWidth: 40,
    semi: false,
    singleQuote: true,
    useTabs: true,
    trailingComma: "none",
    quoteProps: "consistent",
    bracketSpacing: false,
    endOfLine: "crlf",
  });
  project.write(OUT, `\ufeff/* eslint-disable */\r\n${formatted}`);
  const before = statSync(project.path(OUT));

  expect(await project.generate("--check")).toMatchObject({ code: 0, stderr: "" });
  expect((await project.generate()).stdout).toContain("is up to date");
  expect(statSync(project.path(OUT))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });

  project.write(OUT, Buffer.from(`\ufeff${formatted}`, "utf16le"));
  expect(await project.generate("--check")).toMatchObject({ code: 0, stderr: "" });
});

describe("two spellings of a module", () => {
  const MODULE = `import { lazy, named } from "argward";
import type { Spec, Table } from "argward";
const flags = enumOf({ A: -1, B: 1000 }, { flags: true });
const text = worded<string>("it's", "a\\ud800", new RegExp("^a/\\\\d", "u"));
export const Row = { a: flags, "b-c": [text], 0: lazy((): Spec => Row), [Symbol.iterator]: "any" } as const;
const _a: readonly Spec[] = [named("a", Row), "b"];
export { _a as a };
const _b: Table = { _a, m: false, get n() { return ["a"]; }, get "static n"() { return ["a"]; } };
export { _b as b };
`;
  let compiler: Compiler;
  beforeAll(async () => {
    const { folder, path } = createProject({});
    compiler = await loadCompiler([folder], folder, createDisk(path(OUT), NO_RECORD));
  });
  afterAll(() => compiler.close());

  const compared = (old: string, fresh: string) =>
    differences(compiler.parser, old, fresh).map(({ name, change }) => `${name} ${change}`);
  const edited = (part: string | RegExp, instead: string) => {
    const text = MODULE.replace(part, instead);
    expect(text).not.toBe(MODULE);
    return compared(text, MODULE);
  };

  test.each<Options>([
    { printWidth: 1 },
    { printWidth: 60, quoteProps: "consistent", objectWrap: "collapse" },
    { printWidth: 30, semi: false, singleQuote: true, trailingComma: "es5", arrowParens: "avoid" },
    { printWidth: 500, parser: "babel-ts", trailingComma: "none", endOfLine: "cr" },
    { printWidth: 20, filepath: "specs.mts", insertPragma: true },
  ])("are the same after Prettier with %j", async (options) => {
    for (const text of [MODULE, readFileSync(`${root}test/cli/kept/specs.gen.ts`, "utf8")]) {
      expect(compared(await format(text, { parser: "typescript", ...options }), text)).toEqual([]);
    }
  });

  test.each<[string | RegExp, string]>([
    [/import[^]*"argward";/, 'import { type Table, named, type Spec, lazy } from "argward"'],
    ["import type", "import"],
    [/export \{ _a as a \};([^]*)_b as b/, "$1_b as b, _a as a"],
    ['"it\'s"', "`it's`"],
    ['"it\'s"', "'\\x69t\\'s'"],
    [/new RegExp.*"u"\)/, "/^a\\/\\d/u"],
    ["1000", "1_000"],
    ["1000", "1e3"],
    ["0: lazy", '"0": lazy'],
    ["=> Row", "=> (Row)"],
    ["readonly Spec[]", "readonly (Spec)[]"],
    [/= (\{ a.*\}) as const/, "= ($1 as const);"],
    ["const _b", "/** @deprecated {@link a} */ const _b"],
  ])("are the same with %s as %s", (part, instead) => {
    expect(edited(part, instead)).toEqual([]);
  });

  test.each<[string | RegExp, string, string]>([
    ["-1", "+1", "flags has changed"],
    ["1000", '"1000"', "flags has changed"],
    ["ud800", "ud801", "text has changed"],
    [/new RegExp.*"u"\)/, "/^a\\/\\d/", "text has changed"],
    ["^a", "(a", "text has changed"],
    ["<string>", "", "text has changed"],
    ["const text", "let text", "text has changed"],
    ["export const Row", "const Row", "Row has changed"],
    [" as const", "", "Row has changed"],
    ["a: flags", 'a: "flags"', "Row.a has changed"],
    ["[text]", "[text,,]", "Row.b-c has changed"],
    ["[text]", "text", "Row.b-c has changed"],
    ["Symbol.iterator", "Symbol.asyncIterator", "Row has changed"],
    ["readonly Spec", "keyof Spec", "_a has changed"],
    ['Row), "b"', 'Row, "b")', "_a has changed"],
    ["m: false", "m: false, m: false", "_b.m has changed"],
    ["m: false", "m: false, ...Row", "_b has changed"],
    ["_a, m: false", "m: false, _a", "the order in _b has changed"],
    [/(const flags.*\n)([^]*)/, "$2$1", "the order in the module has changed"],
    [/$/, "delete _b.m;", "the module has changed"],
    ["import { lazy", "import type { lazy", "an import or an export has changed"],
    ["lazy, named", "lazy as named, named as lazy", "an import or an export has changed"],
    ["lazy, named", "lazy, named, lazy", "an import or an export has changed"],
    ['"argward"', '"other"', "an import or an export has changed"],
    ["_a as a", "_b as a", "an import or an export has changed"],
    ["_a, m", "_a m", "the module has a syntax error"],
    [";\nconst _b", " const _b", "the module has a syntax error"],
    ["const _b", "=======\nconst _b", "the module has a syntax error"],
  ])("differ with %s as %s", (part, instead, difference) => {
    expect(edited(part, instead)).toEqual([difference]);
  });
});
