import { readdirSync, rmSync } from "node:fs";
import { expect } from "vitest";
import { type createProject, OUT } from "../../cli/support/project";
import { compile } from "../../cli/support/tsc";
import { installed } from "../support/project";
import { errorsOf } from "../support/tsc";

type Project = ReturnType<typeof createProject>;

export { installed };

export const VERSIONS = ["5.9", "6", "7"];

/** Generates with each version of TypeScript, which must agree on the module and on the summary. */
export const generateWithEach = (project: Project, ...options: string[]) =>
  generateWith(VERSIONS, project, ...options);

export async function generateWith(versions: string[], project: Project, ...options: string[]) {
  const results = [];
  for (const version of versions) {
    rmSync(project.path(OUT), { force: true });
    rmSync(project.path("node_modules/typescript"));
    project.link("node_modules/typescript", installed(`typescript-${version}`));
    results.push({
      summary: project.runBuilt("generate", "src", "--out", OUT, ...options),
      text: project.read(),
    });
  }
  for (const result of results.slice(1)) expect(result).toEqual(results[0]);
  return results[0]!;
}

/** The module has no error. A planted one shows that tsc came as far as checking types. */
export function expectToCompile(project: Project, versions = VERSIONS) {
  project.write(
    "src/planted.ts",
    'import * as specs from "./specs.gen.js";\nexport const n: number = specs;',
  );
  for (const version of versions) {
    const errors = errorsOf(version, project.folder).split("\n");
    expect(errors.filter((error) => /^src\/(specs\.gen|planted)\.ts/.test(error))).toEqual([
      expect.stringMatching(/^src\/planted\.ts\(2,/),
    ]);
  }
  rmSync(project.path("src/planted.ts"));
}

export const tsc7 = (project, ...options) => compile(project.folder, options, installed("typescript-7"));
export const filesIn = (project, folder) =>
  readdirSync(project.path(folder), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
export const sourcesIn = (project) =>
  filesIn(project, "src").map((file) => [file, project.read(`src/${file}`)]);

/** Wires a project, and sees that a second run finds the same and changes nothing. */
export function wire(project, ...options) {
  const run = () => project.runBuilt("generate", "src", "--out", OUT, "--wire", ...options);
  const summary = run();
  const wired = sourcesIn(project);
  const [coverage, state] = run().split("\n");
  expect(coverage).toBe(summary.split("\n")[0].replace(/Changed .*/, "Changed 0 files."));
  expect(state).toContain("is up to date");
  expect(sourcesIn(project)).toEqual(wired);
  const [guarded, total] = /^(\d+) of (\d+)/.exec(summary).slice(1).map(Number);
  return { summary, guarded, total };
}
