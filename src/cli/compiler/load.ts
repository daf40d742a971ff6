import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { fail } from "../model/problems";
import { readText } from "../paths";
import type { Compiler, Disk } from "./api";
import { type Classic, classicCompiler } from "./classic";
import { nativeCompiler } from "./native";
import type { Native } from "./native-api";

const SUPPORTED = "The generator needs TypeScript 5.4 or later, and of version 7, 7.1 or later.";

/** The version that this process has loaded from each folder. Node cannot load another in its place. */
const loadedVersions = new Map<string, string>();

/** The package.json of `typescript`, from the first of `folders` that has one above it. */
function findTypeScript(folders: readonly string[], disk: Disk): string {
  for (const from of [...folders.map((folder) => join(folder, "package.json")), import.meta.url]) {
    const { resolve } = createRequire(from);
    // Node remembers where it has looked, and would miss what is installed during `--watch`.
    const places = resolve.paths("typescript")?.map((folder) => join(folder, "typescript/package.json"));
    const found = places?.find(disk.isFile);
    if (found) return disk.realPath(found);
    try {
      // Yarn's Plug'n'Play has no such folders.
      if (process.versions.pnp) return resolve("typescript/package.json");
    } catch {
      // It may be above the next.
    }
  }
  return fail(`The package "typescript" is not installed in this project. ${SUPPORTED}`);
}

/** The project's own compiler. The caller closes it. */
export async function loadCompiler(folders: readonly string[], cwd: string, disk: Disk): Promise<Compiler> {
  const manifest = findTypeScript(folders, disk);
  const require = createRequire(manifest);
  const text = disk.overlay(manifest) ?? readText(manifest);
  const { name, version } = JSON.parse(text) as { name: string; version: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);

  // 7.0 has its API only under "typescript/unstable", in another form.
  const isSupported = major === 5 ? minor >= 4 : major === 7 ? minor >= 1 : major > 5;
  if (!isSupported) fail(`This project has TypeScript ${version}. ${SUPPORTED}`);
  const loaded = loadedVersions.get(dirname(manifest)) ?? version;
  if (loaded !== version)
    fail(`TypeScript has changed from ${loaded} to ${version}. Start the command again.`);
  loadedVersions.set(dirname(manifest), version);
  if (major < 7) return classicCompiler(require("./") as Classic, disk);

  const load = (entry: string): Promise<Native> =>
    import(pathToFileURL(require.resolve(`${name}/${entry}`)).href) as Promise<Native>;
  const api = await load("sync");
  const { SyntaxKind } = await load("ast");
  const { serverFS } = await load("fs");
  return nativeCompiler({ ...api, SyntaxKind, serverFS }, cwd, disk);
}
