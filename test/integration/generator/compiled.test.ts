// Over many types and values, a compiled module gives the verdict and the first issue of the module of specs.
import { expect, test } from "vitest";
import { awkwardValues, whilePolluted } from "../../cli/support/awkward-values";
import { COMPILED, createComparison, generateBoth } from "../../cli/support/both-modules";
import * as computed from "../../cli/support/computed-types";
import * as hard from "../../cli/support/hard-types";
import { asWritten, declare, type Trial } from "../../cli/support/oracle";
import { createProject, evaluate, tsconfig } from "../../cli/support/project";
import * as random from "../../cli/support/random-types";
import { installed } from "../support/project";
import { errorsOf } from "../support/tsc";
import { SEED } from "./constraints/random";
import { CONSTANTS, DECORATORS, TAGS } from "./constraints/samples";

const STRICTEST = {
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  isolatedDeclarations: true,
  declaration: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
};

/** The types have errors under these flags, so a planted one shows that tsc came as far as the module. */
function expectToCompile(project) {
  project.write("tsconfig.json", tsconfig(STRICTEST, { files: [COMPILED] }));
  project.write(COMPILED, `${project.read(COMPILED)}export const planted: number = "";\n`);
  const errors = errorsOf("7", project.folder).split("\n");
  expect(errors.filter((error) => error.startsWith(COMPILED)).slice(0, 10)).toEqual([
    expect.stringContaining("TS2322"),
  ]);
}

async function compare(prelude: string, trials: Trial[], ...flags: string[]) {
  const types = trials.map(
    (
      trial,
      at,
    ) => `${declare(trial, `T${at}`)} export function take${at}(value: T${at}): T${at} { return value; }
export function give${at}(value: any): T${at} { return value; }`,
  );
  const lists = trials.map(
    ({ values, faults, mutants = [] }) => `[${[...values, ...faults.map(({ value }) => value), ...mutants]}]`,
  );
  const source = asWritten([prelude, ...types].join("\n"));
  const project = createProject({ "src/types.ts": source });
  const { call, test, results } = createComparison(await generateBoth(project, ...flags));
  const { values } = evaluate(`${source}\nexport const values = ${asWritten(`[${lists}]`)};`);

  for (const [at, { isArguments }] of trials.entries()) {
    const neighbours = values[(at + 1) % trials.length];
    for (const value of [...values[at], ...neighbours, ...awkwardValues()]) {
      test(`T${at}`, value);
      call(`take${at}`, value);
      if (flags.includes("--returns")) call(`give${at}`, value);
      if (isArguments && Array.isArray(value) && value.length < 100) call(`callT${at}`, ...value);
    }
    call(`take${at}`);
    call(`take${at}`, values[at][0], 1);
    for (const value of values[at].filter((value) => value?.constructor === Object)) {
      const [, ...others] = Object.entries(value);
      whilePolluted(value, () =>
        [{}, value, Object.fromEntries(others)].forEach((each) => test(`T${at}`, each)),
      );
    }
  }
  const { counts, differences } = await results();
  expect(differences).toEqual([]);
  expect(counts.passed).toBeGreaterThan(trials.length * 2);
  expect(counts.sameIssue).toBeGreaterThan(counts.wholeUnion * 5);
  expectToCompile(project);
}

test.each([[[]], [["--returns"]], [["--exact", "--constraints"]]])(
  "random types, with the flags %j",
  (flags) =>
    compare(
      random.PRELUDE,
      random.randomTrials(SEED + flags.length, Number(process.env.TYPES ?? 80), flags.length > 1),
      ...flags,
    ),
);

test.each([[["--returns"]], [["--exact"]]])("the types that generators get wrong, with %j", (flags) =>
  compare(hard.PRELUDE, hard.HARD_TRIALS, ...flags),
);

test("computed types", async () => {
  const project = createProject({ "src/types.ts": computed.SOURCE });
  const { call, results } = createComparison(await generateBoth(project));
  for (const [at, [, ...values]] of computed.EXACT.entries())
    for (const value of [...values, ...awkwardValues()]) call(`exact${at}`, value);
  expect((await results()).differences).toEqual([]);
  expectToCompile(project);
});

test("each rule of --constraints", async () => {
  const TYPES = { string: "string", number: "number", array: "any[]", other: "any" };
  const samples = [...DECORATORS, ...TAGS];
  const members = samples.flatMap(({ text, kind }, at) => {
    const rule = (options: string) =>
      at < DECORATORS.length ? `@cv.${text.replace(/\$\)$/, `${options})`)}` : `\n/** ${text} */\n`;
    return [
      `${rule("")} x!: ${TYPES[kind]}`,
      `${rule("")} x?: unknown`,
      `${rule("{ each: true }")} x!: ${TYPES[kind]}[] | null`,
    ];
  });
  const types = members.map(
    (member, at) => `class C${at} { ${member} }\nexport function take${at}(value: C${at}) {}`,
  );
  const project = createProject({
    "src/types.ts": ['import * as cv from "class-validator";', CONSTANTS, ...types].join("\n"),
    "tsconfig.json": tsconfig({ experimentalDecorators: true }),
  });
  project.link("node_modules/class-validator", installed("class-validator"));
  const { call, results } = createComparison(await generateBoth(project, "--constraints"));
  for (const at of members.keys()) {
    const { good, bad } = samples[Math.floor(at / 3)]!;
    for (const x of [...good, ...bad, ...awkwardValues()])
      for (const value of [{ x }, { x: [x] }]) call(`take${at}`, value);
  }
  const { counts, differences } = await results();
  expect(differences).toEqual([]);
  expect(counts.sameIssue).toBeGreaterThan(10_000);
  expectToCompile(project);
});
