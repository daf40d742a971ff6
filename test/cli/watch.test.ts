// --watch runs again when the footprint of the last run has changed. Only the last tests wait for that.
import { spawn } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { runOnce } from "../../src/cli/command/once";
import { parseCommand } from "../../src/cli/command/options";
import { run } from "../../src/cli/command/run";
import { Footprint } from "../../src/cli/files/footprint";
import * as paths from "../../src/cli/paths";
import { createProject, OUT, root, tsconfig } from "./support/project";

type Project = ReturnType<typeof createProject>;

/** The smallest standard library keeps these many runs short. */
const config = (options = {}, more = {}) => tsconfig({ lib: ["es5"], ...options }, more);
const user = (key: string) => `export interface User { ${key}: string }`;
const usesUser = (from: string) => `import type { User } from "${from}"; export function f(user: User) {}`;

const remove = (project: Project, name: string) => rmSync(project.path(name), { recursive: true });
const relink = (project: Project, name: string, target: string) => {
  remove(project, name);
  project.link(name, project.path(target));
};

/** Gives the package "typescript" in `folder` its code. */
const finishInstall = (project: Project, folder: string) =>
  project.write(
    `${folder}/node_modules/typescript/index.js`,
    `module.exports = require(${JSON.stringify(`${root}node_modules/typescript`)});`,
  );

/** Runs once. The function returned makes a change, which must be noticed, and gives the next module or error. */
async function follow(project: Project, ...args: string[]) {
  const command = parseCommand(["generate", ...args], project.folder);
  if (!("request" in command)) throw new Error("Bad usage.");
  let footprint: Footprint;
  const runAgain = async () => {
    let errors = "";
    const stderr = { write: (text: string) => (errors += text) };
    footprint = new Footprint();
    await runOnce(
      "write",
      command.request,
      { cwd: project.folder, stdout: { write() {} }, stderr },
      footprint,
    );
    return errors || project.read(command.request.output.slice(project.folder.length));
  };
  await runAgain();
  const after = (change: () => void) => {
    expect(footprint.hasChanged(), "before the change").toBe(false);
    change();
    expect(footprint.hasChanged(), "after the change").toBe(true);
    return runAgain();
  };
  return Object.assign(after, { hasChanged: () => footprint.hasChanged() });
}

test("the inputs go and come back, and a new folder matches the glob", async () => {
  const project = createProject({ "tsconfig.json": config(), "app/one/a.ts": user("first") });
  const after = await follow(project, "app/*/a.ts", "--out", "gen/deep/specs.ts");

  expect(await after(() => remove(project, "app"))).toContain("No TypeScript file matches");
  expect(await after(() => project.write("app/one/a.ts", user("second")))).toContain("second");
  expect(await after(() => project.write("app/two/a.ts", "export type Third = 3"))).toContain("Third");
});

test("a missing import appears in another folder, and then one that comes before it", async () => {
  const project = createProject({
    "tsconfig.json": config({}, { include: ["src"] }),
    "src/a.ts": usesUser("../far/away/user"),
  });
  const after = await follow(project, "src", "--out", OUT);

  expect(await after(() => project.write("far/away/user/index.ts", user("first")))).toContain("first");
  expect(await after(() => project.write("far/away/user.ts", user("second")))).toContain("second");
});

test("a config changes behind extends, appears nearer, and includes a new file", async () => {
  const project = createProject({
    "tsconfig.json": '{ "extends": "./configs/base.json" }',
    "src/a.ts": "export function f(text: string, tenant: Tenant) {}",
  });
  const after = await follow(project, "src", "--out", OUT);
  const base = (strict: boolean) => () => project.write("configs/base.json", config({ strict }));

  expect(await after(base(true))).not.toContain("null");
  expect(await after(base(false))).toContain("null");
  const nearer = config({}, { include: [".", "../types"] });
  expect(await after(() => project.write("src/tsconfig.json", nearer))).not.toContain("null");
  expect(await after(() => project.write("types/new/t.d.ts", "type Tenant = 'acme'"))).toContain("acme");
});

test("a package is installed, changes its types, names others, and is linked elsewhere", async () => {
  const project = createProject({
    "tsconfig.json": config({}, { include: ["src"] }),
    "src/a.ts": usesUser("users"),
    "store/1/index.d.ts": user("first"),
    "store/1/other.d.ts": user("third"),
    "store/2/index.d.ts": user("fourth"),
  });
  const after = await follow(project, "src", "--out", OUT);

  expect(await after(() => project.link("node_modules/users", project.path("store/1")))).toContain("first");
  expect(await after(() => project.write("store/1/index.d.ts", user("second")))).toContain("second");
  const manifest = '{ "types": "other.d.ts" }';
  expect(await after(() => project.write("store/1/package.json", manifest))).toContain("third");
  expect(await after(() => relink(project, "node_modules/users", "store/2"))).toContain("fourth");
});

test("a referenced project changes its source and its config", async () => {
  const library = (more = {}) => config({ composite: true, noEmit: false, ...more });
  const project = createProject({
    "tsconfig.json": config({}, { include: ["src"], references: [{ path: "./lib" }] }),
    "src/a.ts": usesUser("../lib/index"),
    "lib/tsconfig.json": library(),
    "lib/index.ts": 'export * from "#user";',
    "lib/user.ts": user("first"),
  });
  const after = await follow(project, "src", "--out", OUT);

  const mapped = library({ paths: { "#user": ["./user.ts"] } });
  expect(await after(() => project.write("lib/tsconfig.json", mapped))).toContain("first");
  expect(await after(() => project.write("lib/user.ts", user("second")))).toContain("second");
});

test("the module is deleted or edited, or its folder is linked elsewhere, but other files do not count", async () => {
  const project = createProject({ "tsconfig.json": config(), "src/a.ts": user("first"), "two/notes.md": "" });
  mkdirSync(project.path("one"));
  project.link("gen", project.path("one"));
  const after = await follow(project, "src", "--out", "gen/specs.ts");
  const text = project.read("one/specs.ts");

  expect(await after(() => remove(project, "one/specs.ts"))).toBe(text);
  expect(await after(() => appendFileSync(project.path("one/specs.ts"), "export const x = 1;"))).toBe(text);
  expect(await after(() => relink(project, "gen", "two"))).toBe(text);
  for (const name of ["watch.log", "src/.a.ts.swp", "two/notes.md"]) project.write(name, "text");
  expect(after.hasChanged()).toBe(false);
});

test("a compiler that takes the place of the loaded one is named", async () => {
  const project = createProject({ "app/a.ts": user("first"), "tsconfig.json": config() });
  const install = (version: string) => () =>
    project.write("app/node_modules/typescript/package.json", JSON.stringify({ version }));
  const after = await follow(project, "app", "--out", OUT);

  expect(await after(install("5.3.3"))).toContain("This project has TypeScript 5.3.3");
  finishInstall(project, "app");
  expect(await after(install("5.9.0"))).toContain("first");
  expect(await after(install("6.0.0"))).toContain("changed from 5.9.0 to 6.0.0. Start the command again.");
});

test("a second write within one tick of the file system's clock is noticed", () => {
  const project = createProject({ "a.ts": "one" });
  const frozen = vi.spyOn(paths, "statOf").mockReturnValue(paths.statOf(project.path("a.ts")));
  const clock = vi.spyOn(Date, "now").mockReturnValue(paths.statOf(project.path("a.ts"))!.ctimeMs);
  onTestFinished(() => [frozen, clock].forEach((spy) => spy.mockRestore()));
  const footprint = new Footprint();
  footprint.content(project.path("a.ts"));

  expect(footprint.hasChanged()).toBe(false);
  project.write("a.ts", "two");
  expect(footprint.hasChanged()).toBe(true);
});

const soon = (read: () => string) => expect.poll(read, { timeout: 60_000 });

test("the built command outlives a syntax error, and the deletion of the folder that it runs in", async () => {
  const project = createProject({
    "tsconfig.json": config(),
    "src/a.ts": usesUser("../model/user"),
    "model/user.ts": user("first"),
  });
  const args = [`${root}dist/cli.js`, "generate", "src", "--out", OUT, "--watch"];
  const child = spawn(process.execPath, args, { cwd: project.folder });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));

  await soon(() => output).toContain("Watching");
  project.write("model/user.ts", "export interface User { name: }");
  await soon(() => output).toContain("model/user.ts:1:31: error");

  const aside = createProject({}).path("aside");
  cpSync(project.folder, aside, { recursive: true });
  rmSync(project.folder, { recursive: true });
  await soon(() => output).toContain("src does not exist");
  renameSync(aside, project.folder);
  project.write("model/user.ts", user("second"));
  await soon(() => project.read()).toContain("second");
});

test("--watch outlives a compiler that is half installed, and ends at its signal", async () => {
  const project = createProject({
    "tsconfig.json": config(),
    "src/a.ts": user("first"),
    "src/node_modules/typescript/package.json": '{ "version": "5.9.0" }',
  });
  const controller = new AbortController();
  const errors: string[] = [];
  const stderr = { write: (text: string) => (errors.push(text), finishInstall(project, "src")) };
  const stdout = { write: () => controller.abort() };
  const terminal = { cwd: project.folder, stdout, stderr, signal: controller.signal };

  expect(await run(["generate", "src", "--out", OUT, "--watch"], terminal)).toBe(0);
  expect(errors).toEqual([expect.stringMatching(/Cannot find module[^]*Trying again/)]);
  expect(project.read()).toContain("first");
});
