import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fail } from "../model/problems";
import type { Compiler, Overlay } from "./api";
import { type Classic, classicCompiler } from "./classic";
import { nativeCompiler } from "./native";
import type { Native } from "./native-api";

const SUPPORTED = "The generator needs TypeScript 5.9, 6, or 7.1 and later.";

/** A `require` that sees the `typescript` package, from the first of `folders` that has one above it. */
function findTypeScript(folders: readonly string[]): NodeJS.Require {
  for (const from of [...folders.map((folder) => join(folder, "package.json")), import.meta.url]) {
    const require = createRequire(from);
    try {
      return createRequire(require.resolve("typescript/package.json"));
    } catch {
      // It may be above the next.
    }
  }
  return fail(`The package "typescript" is not installed in this project. ${SUPPORTED}`);
}

/** The project's own compiler. The caller closes it. */
export async function loadCompiler(
  folders: readonly string[],
  cwd: string,
  overlay: Overlay,
): Promise<Compiler> {
  const require = findTypeScript(folders);
  const { name, version } = require("./package.json") as { name: string; version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);

  if (major === 6 || (major === 5 && minor >= 9)) return classicCompiler(require("./") as Classic, overlay);
  // 7.0 has its API only under "typescript/unstable", in another form.
  if (major < 7 || (major === 7 && minor === 0)) fail(`This project has TypeScript ${version}. ${SUPPORTED}`);

  const load = (entry: string): Promise<Native> =>
    import(pathToFileURL(require.resolve(`${name}/${entry}`)).href) as Promise<Native>;
  const api = await load("sync");
  const { SyntaxKind } = await load("ast");
  const { serverFS } = await load("fs");
  return nativeCompiler({ ...api, SyntaxKind, serverFS }, cwd, overlay);
}
