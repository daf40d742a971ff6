// What --compile writes, beside the module of specs. test/integration/generator/compiled.test.ts tries many more types.
import { is } from "argward/compiled";
import { expect, test } from "vitest";
import { SAMPLES } from "../is/samples";
import { PREDICATES } from "../is/vocabulary";
import { awkwardValues, whilePolluted } from "./support/awkward-values";
import { COMPILED, createComparison, generateBoth } from "./support/both-modules";
import { createProject } from "./support/project";

const TAGS = [
  ...[...PREDICATES.keys()].filter((name) => name !== "never"),
  ...[
    "string{2,}",
    "codepoints{,1}",
    "array{1,2}",
    "int{0,9}[]{1,}",
    "bigint{0,}",
    "set{1,}",
    "!string",
    "!empty",
  ],
  ...[
    "string+",
    "object+",
    "Set<int>",
    "Map<string, int>",
    "Iterable<int>",
    "ArrayLike<int>",
    "[int, string?]",
  ],
  ...[
    "Record<lower, int>",
    "Numeral<int{1,9}>",
    "Numeral<bigint{1,}>",
    "Set<int>{1,2}",
    "set+",
    "int & even",
    "json & !array",
    "'a' | 1 | true",
  ],
];

const TYPES = `
export interface Tree { value: number; children: Tree[] }
export type Chain = { next: Chain } | { other: Chain } | null;
export interface Options { mode?: "a" | "b"; valueOf?: number; constructor?: string; __proto__?: number }
export type Result = { ok: true; value: number } | { ok?: false; error: string };
export type Holes = (number | undefined)[];
export type Numbers = number[];
export interface User { name: string; admin?: false }
${["Tree", "Chain", "Options", "Result", "Holes", "Numbers", "User"].map((name) => `export function take${name}(value: ${name}) {}`).join("\n")}
export function find(id: number): void;
export function find(name: string, exact?: boolean): void;
export function find(...args: unknown[]) {}
export function sum(first: number, ...others: number[]) {}
export function pair(...both: [a: string, b?: number]) {}
${TAGS.map((tag, at) => `export function tagged${at}(\n/** @spec ${tag} */ value: any) {}`).join("\n")}`;

const modules = await generateBoth(createProject({ "src/types.ts": TYPES }));

async function expectAgreement(makeCalls) {
  const { call, results } = createComparison(modules);
  makeCalls(call);
  const { counts, differences } = await results();
  expect(differences).toEqual([]);
  expect(counts.passed * counts.sameIssue).toBeGreaterThan(0);
}

test("each built-in name, and each form of the spec language", () =>
  expectAgreement((call) => {
    const more = ["ab", "7", [1], [1, "a"], [0.5], { a: 1 }, { A: 1 }, new Set([0.5]), new Map([[1, 1]])];
    const values = [...SAMPLES.filter((_, at) => at % 3 === 0).map(({ value }) => value), ...more];
    for (const [at, tag] of TAGS.entries()) {
      const own = SAMPLES.filter(({ names }) => [...names].includes(tag)).slice(0, 3);
      for (const value of [
        ...own.map(({ value }) => value),
        ...values.filter((_, index) => at >= PREDICATES.size - 1 || (index + at) % 8 === 0),
      ])
        call(`tagged${at}`, value);
    }
  }));

test("awkward values", () =>
  expectAgreement((call) => {
    for (const name of ["Tree", "Chain", "Options", "Result", "Holes", "Numbers"])
      for (const value of awkwardValues()) call(`take${name}`, value);
  }));

test("overloads, rest parameters and arguments that are missing", () =>
  expectAgreement((call) => {
    for (const args of [[], [1], ["a"], [undefined], ["a", true], ["a", 1], [1, 2, "3"], ["a", 1, 2]])
      for (const name of ["sum", "pair"]) call(name, ...args);
  }));

const nested = (depth, leaf, wrap) => Array.from({ length: depth }).reduce(wrap, leaf);

test("cycles, shared parts and very deep values", () =>
  expectAgreement((call) => {
    const ring = { value: 1, children: [] };
    ring.children.push(ring, { value: 2, children: [ring] });
    call("takeTree", ring);
    call("takeTree", { value: 1, children: [ring, { value: "1", children: [ring] }] });
    for (const leaf of [1, "1"])
      call(
        "takeTree",
        nested(60, { value: leaf, children: [] }, (node) => ({ value: 1, children: [node, node] })),
      );
    const leaves = Array.from({ length: 3000 }, () => ({ value: 1, children: [] }));
    for (const last of [leaves[0], { value: "1", children: [] }])
      call("takeTree", { value: 1, children: [...leaves, last] });
    call("takeTree", { value: 1, children: Array(2 ** 32 - 1) });
    for (const depth of [64, 65, 66, 999, 1000, 1001, 1002, 100_000]) {
      call(
        "takeTree",
        nested(depth, { value: 1, children: [] }, (node) => ({ value: 1, children: [node] })),
      );
      call(
        "takeChain",
        nested(depth, null, (other) => ({ other })),
      );
    }
  }));

test("a polluted prototype neither supplies a key nor spoils an optional one", () => {
  const { User, Holes } = modules.checks;
  let verdicts;
  whilePolluted({ name: "a", admin: true, 0: 1, 2: 1, 3: 1 }, () => {
    const values = [{}, { name: "b" }, Object.create({ name: "c" }), { name: "d", admin: true }];
    verdicts = [...values.map((value) => is(value, User)), is("", Holes)];
  });
  expect(verdicts).toEqual([false, true, true, false, false]);
});

test("a getter is read once, and not before the keys that come first have passed", () => {
  let reads = 0;
  const failure = {
    ok: false,
    error: "",
    get value() {
      throw new Error("No value.");
    },
  };
  const user = {
    get name() {
      return `${reads++}`;
    },
  };
  expect([is(failure, modules.checks.Result), is(user, modules.checks.User), reads]).toEqual([true, true, 1]);
});

test("text from a type, a key or a comment stays text", async () => {
  const texts = [
    '"; globalThis.ran = 1; "',
    "`${(globalThis.ran = 1)}`",
    "*/ globalThis.ran = 1 /*",
    "\u2028\\",
    "@0;}{",
    "$& $1",
    "</script>",
  ];
  const members = texts.map((text) => `${JSON.stringify(text)}: ${JSON.stringify(text)}`);
  const project = createProject({
    "src/types.ts": `/** \`\${(globalThis.ran = 1)}\` " */
export interface Odd { ${members}; found: 1; own: 1; fault: 1; class: 1; arguments: 1; eval: 1; undefined: 1; Object: 1; checkOdd: 1; yield: 1 }
export class Service { ${texts.map((text) => `${JSON.stringify(text)}(found: Odd, fault: 1, Array: 1[]) {}`).join("\n")} }
export type Number = 1; export function signature(within: Odd) {}`,
  });
  const { checks } = await generateBoth(project);
  const names = {
    found: 1,
    own: 1,
    fault: 1,
    class: 1,
    arguments: 1,
    eval: 1,
    undefined: 1,
    Object: 1,
    checkOdd: 1,
    yield: 1,
  };
  const good = { ...Object.fromEntries(texts.map((text) => [text, text])), ...names };
  expect(is(good, checks.Odd)).toBe(true);
  expect(Object.keys(good).filter((key) => is({ ...good, [key]: "" }, checks.Odd))).toEqual([]);
  expect(Object.keys(checks.Service).sort()).toEqual(texts.toSorted());
  expect(Object.keys(checks).sort()).toEqual(Object.keys(project.load()).sort());
  expect(globalThis).not.toHaveProperty("ran");
  expect(project.read(COMPILED)).not.toMatch(/\beval\(|Function\(|from "argward"/);
});

test("a long list of values is told in one place, however many checks ask for it", async () => {
  const values = Array.from({ length: 40 }, (_, at) => `"v${at}"`).join(" | ");
  const project = createProject({
    "src/a.ts": `export function f(a: ${values}) {} export function g(n: number, b: ${values}) {}`,
  });
  await project.generate("--compile");
  expect(project.read("src/specs.gen.ts").match(/name: "literal"/g)).toHaveLength(1);
});

test("a name from define() is an error with its place, and nothing is written", async () => {
  const project = createProject({ "src/a.ts": "export function pay(\n/** @spec Iban */ to: string) {}" });
  const { code, stderr } = await project.generate("--compile");
  expect([code, stderr]).toEqual([expect.any(Number), expect.stringMatching(/src\/a\.ts:2:\d+.*Iban/i)]);
  expect(code).not.toBe(0);
  expect(() => project.read()).toThrow(/ENOENT/);
});

test("--check tells a compiled module from one of specs", async () => {
  const project = createProject({ "src/a.ts": "export function pay(to: string) {}" });
  await project.generate("--compile");
  expect((await project.generate("--compile", "--check")).code).toBe(0);
  expect((await project.generate("--check")).code).toBe(1);
});
