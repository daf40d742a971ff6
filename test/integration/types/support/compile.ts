import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { errorsOf } from "../../support/tsc";
import { DEFAULT_OPTIONS } from "./projects";

export const COMPILERS = ["5.4", "5.9", "6", "7"];

const DIAGNOSTIC = /^(?:(.+)\((\d+),\d+\): )?error TS\d+: (.*(?:\n .*)*)/gm;

/** Runs one compiler on one project. A compiler that is missing or crashes throws. */
export function compile(workspace, compiler, { folders, files: singles = [], options, after }) {
  rmSync(join(workspace, DEFAULT_OPTIONS.outDir), { recursive: true, force: true });
  const earlier = after ? compile(workspace, compiler, after).diagnostics : [];
  const files = folders
    .flatMap((folder) => readdirSync(join(workspace, folder)).map((name) => `${folder}/${name}`))
    .filter((file) => !file.endsWith(".json"))
    .concat(singles);
  const config = { compilerOptions: { ...DEFAULT_OPTIONS, ...options }, files };
  writeFileSync(join(workspace, "tsconfig.json"), JSON.stringify(config));
  const output = errorsOf(compiler, workspace);
  const diagnostics = Array.from(output.matchAll(DIAGNOSTIC), ([, file = "", line = 0, message]) => ({
    file,
    line: Number(line),
    message,
  }));
  return { files, diagnostics: [...earlier, ...diagnostics] };
}
