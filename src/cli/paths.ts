import { readFileSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";

/** The form in which the compiler gives paths. */
export const withSlashes = (path: string): string => path.split(sep).join("/");

/** A path as it was typed, without what a Windows shell does to it: backslashes, and quotes that stay on. */
export const asTyped = (text: string): string => text.replace(/^(['"])(.*)\1$/, "$2").replaceAll("\\", "/");

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The compiler reads UTF-16 too, as PowerShell writes it. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}

function linkAt(path: string): string | undefined {
  try {
    return readlinkSync(path);
  } catch {
    return undefined;
  }
}

/** The one name of a file that links may give several. The file need not exist. */
export function realPath(path: string): string {
  // Links may lead in a circle.
  let linksLeft = 40;
  function follow(absolute: string): string {
    if (statOf(absolute)) return realpathSync(absolute);
    if (dirname(absolute) === absolute) return absolute;
    const folder = follow(dirname(absolute));
    const target = linkAt(absolute);
    return target && linksLeft-- > 0 ? follow(resolve(folder, target)) : join(folder, basename(absolute));
  }
  return withSlashes(follow(resolve(path)));
}

/** Whether the compiler's `file`, in any letter case and through any link, is the real path `path`. */
export function isSameFile(file: string, path: string): boolean {
  if (basename(file).toLowerCase() !== basename(path).toLowerCase()) return false;
  if (realPath(file).toLowerCase() !== path.toLowerCase()) return false;
  // Where letter case counts, there may be two files.
  const stats = statOf(file);
  return !stats || stats.ino === statOf(path)?.ino;
}

export const shownPath = (path: string, cwd: string): string => withSlashes(relative(cwd, path)) || ".";

/** The folder of the installed package that has `file`, or "" for a file outside `node_modules`. */
export const packageOf = (file: string): string =>
  /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+\//.exec(file)?.[0].toLowerCase() ?? "";

export const isJavaScript = (file: string): boolean => /\.(?:[cm]?js|jsx)$/.test(file);
