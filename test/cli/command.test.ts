import { spawnSync } from "node:child_process";
import { chmodSync, linkSync, readdirSync, readFileSync, statSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../src/cli/command/run";
import { createProject, generated, OUT, root, tsconfig } from "./support/project";

const SOURCE = "export function f(first: string) {}";

test("the built command prints its version and its help, and sets its exit code", () => {
  const { version, bin } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
  const command = (...args: string[]) =>
    spawnSync(process.execPath, [root + bin.argward, ...args], { encoding: "utf8" });
  expect(command("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(command("generate", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: /),
  });
  expect(command()).toMatchObject({ status: 2, stdout: "" });
});

test("bad usage exits with 2, a bad input with 1, and both leave the old module whole", async () => {
  const { project, text } = await generated({ "src/a.ts": SOURCE, "notes.md": "", "mine.ts": "export {};" });
  project.write("broken.json", '{\n  "compilerOptions": { "strict": tru }\n}');
  const cases: [args: string, code: number, error: string][] = [
    [`generat src --out ${OUT}`, 2, "no command generat"],
    [`generate --out ${OUT}`, 2, "Name the files"],
    ["generate src", 2, "--out"],
    ["generate src --out --check", 2, "--out needs a path"],
    ["generate src --out specs.json", 2, ".ts"],
    [`generate src --out ${OUT} --retruns`, 2, "no option --retruns"],
    [`generate src --out ${OUT} --check --watch`, 2, "do not go together"],
    [`generate src src/b.ts --out ${OUT}`, 1, "src/b.ts does not exist"],
    [`generate lib/**/*.ts --out ${OUT}`, 1, "matches lib/**/*.ts"],
    [`generate notes.md --out ${OUT}`, 1, "not a TypeScript file"],
    [`generate src --out ${OUT} --project none.json`, 1, "none.json does not exist"],
    [`generate src --out ${OUT} --project broken.json`, 1, "broken.json:2:34: error: "],
    ["generate src/a.ts --out mine.ts", 1, "mine.ts was not written by argward"],
    ["generate src/a.ts --out notes.md/specs.ts", 1, "Cannot write notes.md/specs.ts"],
  ];
  for (const [args, code, error] of cases) {
    expect(await project.run(...args.split(" ")), args).toEqual({
      code,
      stdout: "",
      stderr: expect.stringContaining(error),
    });
  }
  project.write("src/a.ts", `${SOURCE}\nexport function g(a: ) {}`);
  expect(await project.generate()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^src\/a.ts:2:22: error: /),
  });
  expect([project.read(), project.read("mine.ts")]).toEqual([text, "export {};"]);
});

test("a compiler that is too old is named", async () => {
  const project = createProject({
    "app/a.ts": SOURCE,
    "app/node_modules/typescript/package.json": '{ "name": "typescript", "version": "5.3.3" }',
  });
  const { code, stderr } = await project.run("generate", "app", "--out", OUT);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/TypeScript 5\.3\.3.*needs TypeScript 5\.4/)]);
});

test("the module is replaced in one step, with its permissions, and nothing else is left", async () => {
  const { project, text } = await generated({ "src/a.ts": SOURCE });
  // A write in place would show through the second name.
  linkSync(project.path(OUT), project.path("old"));
  chmodSync(project.path(OUT), 0o444);
  project.write("src/a.ts", SOURCE.replace("first", "second"));
  await project.generate();

  expect(project.read()).toContain("second");
  expect(project.read("old")).toBe(text);
  expect(statSync(project.path(OUT)).mode & 0o777).toBe(0o444);
  expect(readdirSync(project.path("src"))).toEqual(["a.ts", "specs.gen.ts"]);
});

test.each([true, false])("a long run shows progress only on a terminal: %s", async (isTTY) => {
  const project = createProject({ "src/a.ts": SOURCE });
  let now = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 600));
  onTestFinished(() => clock.mockRestore());
  const written: string[] = [];
  const stderr = { isTTY, write: (text: string) => written.push(text) };
  await run(["generate", "src", "--out", OUT], { cwd: project.folder, stdout: { write() {} }, stderr });

  expect(written.some((text) => text.includes("Reading exports: file 1 of 1"))).toBe(isTTY);
  expect(written.at(-1)).toBe(isTTY ? "\r\u001b[K" : undefined);
});

test.each([
  ["SIGINT", "writeFileSync", "first"],
  ["SIGTERM", "writeFileSync", "first"],
  ["SIGHUP", "renameSync", "second"],
])("%s in %s ends the command, and leaves a whole module and no draft", async (signal, call, kept) => {
  const { project } = await generated({ "tsconfig.json": tsconfig({ lib: ["es5"] }), "src/a.ts": SOURCE });
  project.write("src/a.ts", SOURCE.replace("first", "second"));
  project.write(
    "interrupt.cjs",
    `const fs = require("node:fs");
    const plain = fs.${call};
    fs.${call} = (...args) => (plain(...args), process.kill(process.pid, "${signal}"));`,
  );
  const args = ["--require", "./interrupt.cjs", `${root}dist/cli.js`, "generate", "src", "--out", OUT];

  expect(spawnSync(process.execPath, args, { cwd: project.folder }).signal).toBe(signal);
  expect(project.load().f).toEqual([`${kept}: string`]);
  expect(readdirSync(project.path("src"))).toEqual(["a.ts", "specs.gen.ts"]);
});
