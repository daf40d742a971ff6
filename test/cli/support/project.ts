// A project in a folder of its own, and the command run on it in this process.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { library as argward } from "./stand-in";
import { transformSync } from "esbuild";
import { afterAll } from "vitest";
import { run } from "../../../src/cli/command/run";

export const root = fileURLToPath(new URL("../../../", import.meta.url));

/** `npm run test:generator` runs these tests again with the other versions. */
export const typescriptFolder = process.env.ARGWARD_TYPESCRIPT ?? join(root, "node_modules/typescript");

export const OUT = "src/specs.gen.ts";

/** The DOM's declarations would take most of each test's time. */
export const OPTIONS = {
  strict: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  moduleResolution: "bundler",
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

export const tsconfig = (options = {}, more = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...more });

const folders: string[] = [];
afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true })));

/** The exports of a module that imports nothing but argward. */
export function evaluate(code: string) {
  const module = { exports: {} as Record<string, any> }; // eslint-disable-line @typescript-eslint/no-explicit-any
  const { code: script } = transformSync(code, { loader: "ts", format: "cjs", target: "es2022" });
  new Function("module", "require", script)(module, (name: string) => {
    if (name !== "argward") throw new Error(`The module imports ${name}.`);
    return argward;
  });
  return module.exports;
}

export function createProject(files: Record<string, string>, typescript = typescriptFolder) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "argward-")));
  folders.push(folder);
  const path = (name: string) => join(folder, name);
  const prepare = (name: string) => (mkdirSync(dirname(path(name)), { recursive: true }), path(name));

  const project = {
    folder,
    path,
    read: (name = OUT) => readFileSync(path(name), "utf8"),
    write: (name: string, text: string) => writeFileSync(prepare(name), text),
    link: (name: string, target: string) => symlinkSync(target, prepare(name), "junction"),
    load: (name = OUT) => evaluate(project.read(name)),
    async run(...args: string[]) {
      const output = { stdout: "", stderr: "" };
      const stream = (name: keyof typeof output) => ({ write: (text: string) => (output[name] += text) });
      const code = await run(args, { cwd: folder, stdout: stream("stdout"), stderr: stream("stderr") });
      return { code, ...output };
    },
    generate: (...options: string[]) => project.run("generate", "src", "--out", OUT, ...options),
  };
  for (const [name, text] of Object.entries({ "tsconfig.json": tsconfig(), ...files })) project.write(name, text);
  project.link("node_modules/typescript", typescript);
  project.link("node_modules/argward", root);
  return project;
}

/** A project whose module has been generated without an error, with the module's exports and the summary. */
export async function generated(files: Record<string, string>, ...options: string[]) {
  const project = createProject(files);
  const { code, stdout, stderr } = await project.generate(...options);
  if (code !== 0) throw new Error(stderr);
  return { project, specs: project.load(), summary: stdout, text: project.read() };
}

/** The message with which a function under `spec` refuses the arguments, or "ok". */
export function verdict(spec: unknown, ...args: unknown[]): string {
  try {
    argward.guard(function f() {}, spec)(...args);
    return "ok";
  } catch (error) {
    if (!(error instanceof argward.GuardError)) throw error;
    return error.message;
  }
}
