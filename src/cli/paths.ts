import { realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";

/** The form in which the compiler gives paths. */
export const withSlashes = (path: string): string => path.split(sep).join("/");

/** A path as it was typed, without what a Windows shell does to it: backslashes, and quotes that stay on. */
export const asTyped = (text: string): string => text.replace(/^(['"])(.*)\1$/, "$2").replaceAll("\\", "/");

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The one name of a file that links may give several. The file need not exist. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  if (statOf(absolute)) return withSlashes(realpathSync(absolute));
  const folder = dirname(absolute);
  return withSlashes(folder === absolute ? absolute : join(realPath(folder), basename(absolute)));
}

/** Whether the compiler's `file`, in any letter case and through any link, is the real path `path`. */
export const isSameFile = (file: string, path: string): boolean =>
  basename(file).toLowerCase() === basename(path).toLowerCase() &&
  realPath(file).toLowerCase() === path.toLowerCase();

export const shownPath = (path: string, cwd: string): string => withSlashes(relative(cwd, path)) || ".";

/** The folder of the installed package that has `file`, or "" for a file outside `node_modules`. */
export const packageOf = (file: string): string =>
  /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+\//.exec(file)?.[0].toLowerCase() ?? "";
