import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import * as argward from "argward";
import { ROOT } from "../../support/project";
import { grammarCases } from "./grammar";

/** Merges with the declarations of the package, to make those of a release that has more built-in names. */
const LATER_NAMES = `
interface Builtins { semver: string; ip: string; guid: string; ulid: string; hostname: string }
interface GenericsOfOne { several: "array" }
`;

/** The manual's samples of strict mode. The tests of the manual compile them without it. */
function strictSamples() {
  const [section] = /^## Strict specs$.*?^## /ms.exec(readFileSync(join(ROOT, "docs/types.md"), "utf8"));
  return section.match(/(?<=^```ts\n).*?(?=^```)/gms);
}

/** A user's project: the cases, and the built package in its `node_modules`. */
export function createWorkspace() {
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), "argward-types-")));
  const modules = join(workspace, "node_modules");
  cpSync(new URL("../cases", import.meta.url), workspace, { recursive: true });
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
  mkdirSync(join(workspace, "grammar"));
  for (const [name, text] of Object.entries(grammarCases(argward))) {
    writeFileSync(join(workspace, "grammar", name), text);
  }
  cpSync(join(ROOT, "examples"), join(workspace, "examples"), {
    recursive: true,
    filter: (path) => basename(path) !== "node_modules",
  });
  mkdirSync(join(workspace, "manual"));
  strictSamples().forEach((code, index) => writeFileSync(join(workspace, `manual/strict-${index}.ts`), code));
  return workspace;
}
