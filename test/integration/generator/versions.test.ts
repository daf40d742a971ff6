// TypeScript 5.4, 5.9, 6 and 7 give the same module, and tsc is the oracle for many more types than in `npm test`.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as computed from "../../cli/support/computed-types";
import * as hard from "../../cli/support/hard-types";
import { askOracle, asWritten, declare, type Trial } from "../../cli/support/oracle";
import { createProject, root } from "../../cli/support/project";
import * as random from "../../cli/support/random-types";
import { expectToCompile, generateWith, installed, VERSIONS } from "./support";

const SEED = Number(process.env.SEED ?? 2);

test.each(VERSIONS)("tsc %s and the specs agree on 400 random types", async (version) => {
  const trials = random.randomTrials(SEED + VERSIONS.indexOf(version), 400);
  const { disagreements, otherErrors, counts } = await askOracle(
    random.PRELUDE,
    trials,
    installed(`typescript-${version}`),
  );
  expect({ disagreements, otherErrors }).toEqual({ disagreements: [], otherErrors: [] });
  expect(counts.accepted).toBeGreaterThan(1000);
  expect(counts.refused).toBeGreaterThan(1000);
  expect(counts.mutantsRefused).toBeGreaterThan(1000);
});

// A literal's key too many is an error to tsc too.
test("tsc 5.4 and the specs of --exact agree on 250 random types", async () => {
  const trials = random.randomTrials(SEED, 250, true);
  const typescript = installed("typescript-5.4");
  const { disagreements, otherErrors, counts } = await askOracle(
    random.PRELUDE,
    trials,
    typescript,
    "--exact",
  );
  expect({ disagreements, otherErrors }).toEqual({ disagreements: [], otherErrors: [] });
  expect(counts.accepted).toBeGreaterThan(600);
  expect(counts.refusedKeys).toBeGreaterThan(30);
});

test("random, hard and computed types and the kept source give one module, which compiles with declarations", async () => {
  const sourceOf = (prelude: string, trials: Trial[], name: string) =>
    asWritten([prelude, ...trials.map((trial, index) => declare(trial, name + index))].join("\n"));
  const project = createProject({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": readFileSync(`${root}test/cli/kept/tsconfig.json`, "utf8"),
    "src/library.ts": readFileSync(`${root}test/cli/kept/library.ts`, "utf8"),
    "src/computed.ts": computed.SOURCE,
    "src/hard.ts": sourceOf(hard.PRELUDE, hard.HARD_TRIALS, "Hard"),
    "src/random.ts": sourceOf(random.PRELUDE, random.randomTrials(SEED + VERSIONS.length, 300), "Random"),
  });
  const { summary } = await generateWith(["5.4", ...VERSIONS], project, "--returns", "--docs");
  expect(summary).toContain(`and ${300 + hard.HARD_TRIALS.length + 6} types`);
  expectToCompile(project);
});

test("the module compiles under isolatedDeclarations", async () => {
  const { compilerOptions } = JSON.parse(readFileSync(`${root}test/cli/kept/tsconfig.json`, "utf8"));
  const project = createProject({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, isolatedDeclarations: true } }),
    "src/library.ts": readFileSync(`${root}test/cli/kept/library.ts`, "utf8"),
  });
  expect((await project.generate("--returns")).code).toBe(0);
  expectToCompile(project, ["5.9", "7"]);
});
