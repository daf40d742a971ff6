// A project in a folder of its own, and the command run on it in this process.
import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as argward from "argward";
import * as compiled from "argward/compiled";
import * as predicates from "argward/is";
import { transformSync } from "esbuild";
import { afterAll, vi } from "vitest";
import { run } from "../../../src/cli/command/run";
import { noteLines, summaryLines } from "../../../src/cli/command/summary";

vi.mock("../../../src/cli/command/summary", { spy: true });

/** The notes behind each summary, of which it shows only some where many have one cause. */
const allNotes = new Map<string, string[]>();

export const root = fileURLToPath(new URL("../../../", import.meta.url));

/** `npm run test:integration` runs these tests again with the other versions. */
export const typescriptFolder = process.env.ARGWARD_TYPESCRIPT ?? join(root, "node_modules/typescript");

export const typescriptVersion: string = createRequire(import.meta.url)(
  `${typescriptFolder}/package.json`,
).version;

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

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- these modules are written while the tests run
export type Exports = Record<string, any>;

const ENTRIES: Exports = { argward, "argward/compiled": compiled, "argward/is": predicates };

/** The exports of a module. Without `load`, it may import nothing but argward. */
export function evaluate(code: string, load?: (name: string) => unknown): Exports {
  const module = { exports: {} };
  const { code: script } = transformSync(code, { loader: "ts", format: "cjs", target: "es2022" });
  new Function("module", "exports", "require", script)(module, module.exports, (name: string) => {
    if (name in ENTRIES) return ENTRIES[name];
    if (!load) throw new Error(`The module imports ${name}.`);
    return load(name);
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
    write: (name: string, text: string | Buffer) => writeFileSync(prepare(name), text),
    link: (name: string, target: string) => symlinkSync(target, prepare(name), "junction"),
    load: (name = OUT) => evaluate(project.read(name)),
    /** A source file, which may import the generated module and packages. */
    import: (name: string) =>
      evaluate(project.read(name), (other) =>
        other.includes("specs.gen") ? project.load() : createRequire(path(name))(other),
      ),
    async run(...args: string[]) {
      const output = { stdout: "", stderr: "" };
      const stream = (name: keyof typeof output) => ({ write: (text: string) => (output[name] += text) });
      const code = await run(args, { cwd: folder, stdout: stream("stdout"), stderr: stream("stderr") });
      const [last] = vi.mocked(summaryLines).mock.lastCall ?? [];
      if (last) allNotes.set(output.stdout, noteLines(last.notes, folder));
      vi.mocked(summaryLines).mockClear();
      return { code, ...output };
    },
    /** The built command's output, from a process of its own. Node would remember where a link has led before. */
    runBuilt: (...args: string[]) =>
      execFileSync(process.execPath, [`${root}dist/cli.js`, ...args], { cwd: folder, encoding: "utf8" }),
    generate: (...options: string[]) => project.run("generate", "src", "--out", OUT, ...options),
  };
  for (const [name, text] of Object.entries({ "tsconfig.json": tsconfig(), ...files }))
    project.write(name, text);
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

/** Where `action` is refused, such as "lines.0.qty", or "ok". A place starts with its parameter's label. */
export function blame(action: () => unknown): string {
  try {
    action();
    return "ok";
  } catch (error) {
    if (!(error instanceof argward.GuardError)) throw error;
    return placesOf(error);
  }
}

export const placesOf = ({ issues }: argward.GuardError) =>
  issues.map(({ label, path }) => [label ?? "", ...path.map(String)].join(".")).join(" ");

/** The same for a call of a function under `spec`. */
export const verdict = (spec: Exports, ...args: unknown[]) =>
  blame(() => argward.guard(() => {}, spec)(...args));

/** The lines of a summary under `title`. */
export const sectionIn = (summary: string, title: string) =>
  summary
    .split(`${title}:\n`)[1]
    ?.split("\n\n")[0]!
    .trimEnd()
    .split("\n")
    .map((line) => line.trim()) ?? [];

/** What a summary has under "Checked less than the type says". From a run in this process, a line for each place. */
export const notesIn = (summary: string) =>
  allNotes.get(summary) ?? sectionIn(summary, "Checked less than the type says");
