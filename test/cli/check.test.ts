// --check, and when the module is written again.
import { statSync } from "node:fs";
import { format } from "prettier";
import { expect, test } from "vitest";
import { createProject, generated, OUT } from "./support/project";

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
});
