import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { grammarCases } from "./grammar.mjs";

export const HERE = fileURLToPath(new URL("..", import.meta.url));
export const ROOT = join(HERE, "../..");

/** Merges with the declarations of the package, to make those of a release that has more built-in names. */
const LATER_NAMES = `
interface Builtins { semver: string; ip: string; guid: string; ulid: string; hostname: string }
interface GenericsOfOne { several: "array" }
`;

/** A user's project: the cases, and the built package in its `node_modules`. */
export async function createWorkspace() {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), "argward-types-")));
  const modules = join(workspace, "node_modules");
  cpSync(join(HERE, "cases"), workspace, { recursive: true });
  writeFileSync(join(workspace, "package.json"), '{ "type": "module" }');
  for (const part of ["package.json", "dist"]) {
    for (const name of ["argward", "argward-later"])
      cpSync(join(ROOT, part), join(modules, name, part), { recursive: true });
  }
  // With the same name and version, the compiler would take the two packages for one.
  writeFileSync(
    join(modules, "argward-later/package.json"),
    '{ "type": "module", "types": "dist/index.d.ts" }',
  );
  appendFileSync(join(modules, "argward-later/dist/index.d.ts"), LATER_NAMES);
  for (const name of ["zod", "valibot", "arktype", "@types"]) {
    symlinkSync(join(ROOT, "node_modules", name), join(modules, name), "junction");
  }
  const runtime = await import(pathToFileURL(join(ROOT, "dist/index.js")).href);
  mkdirSync(join(workspace, "grammar"));
  for (const [name, text] of Object.entries(grammarCases(runtime))) {
    writeFileSync(join(workspace, "grammar", name), text);
  }
  return workspace;
}
