// The files as the compiler sees them. The module is always there and always empty, so no run depends on the last.
import { type Dirent, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import type { Disk, Entries } from "../compiler/api";
import { isSameFile, realPath, statOf } from "../paths";
import type { Recorder } from "./footprint";

/** The compiler takes no other file from a folder, so a log or an editor's swap file is no change. */
const COMPILED = /\.(?:[cm]?[jt]sx?|json)$/i;

function childrenOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // To the compiler, a folder that cannot be listed is empty.
    return [];
  }
}

/** `output` is the real path of the module. */
export function createDisk(output: string, recorder: Recorder): Disk {
  const steps = new Set(output.split("/"));

  /** The names that lead from `folder` down to the module, if it lies there. */
  function wayFrom(folder: string): string[] {
    const prefix = realPath(folder).replace(/\/?$/, "/");
    return output.startsWith(prefix) ? output.slice(prefix.length).split("/") : [];
  }

  const isFile = (path: string): boolean => isSameFile(path, output) || statOf(path)?.isFile() === true;
  const isFolder = (path: string): boolean =>
    statOf(path)?.isDirectory() ?? (steps.has(basename(path)) && wayFrom(path).length > 0);

  function entriesOf(folder: string): Entries {
    const [files, directories, symlinks] = [new Set<string>(), new Set<string>(), new Set<string>()];
    for (const child of childrenOf(folder)) {
      const target = child.isSymbolicLink() ? statOf(join(folder, child.name)) : child;
      if (target?.isDirectory()) directories.add(child.name);
      else if (target?.isFile() && COMPILED.test(child.name)) files.add(child.name);
      else continue;
      if (child.isSymbolicLink()) symlinks.add(child.name);
    }
    const [next, ...later] = wayFrom(folder);
    if (next !== undefined) (later.length > 0 ? directories : files).add(next);
    return { files: [...files].sort(), directories: [...directories].sort(), symlinks: [...symlinks].sort() };
  }

  const recorded =
    <Answer>(name: string, ask: (path: string) => Answer) =>
    (path: string): Answer => {
      recorder.question(`${name} ${path}`, () => ask(path));
      return ask(path);
    };

  return {
    isFile: recorded("file", isFile),
    isFolder: recorded("folder", isFolder),
    entriesOf: recorded("entries", entriesOf),
    realPath: recorded("target", realPath),
    overlay(file) {
      if (isSameFile(file, output)) return "export {};";
      recorder.content(file);
      return undefined;
    },
  };
}
