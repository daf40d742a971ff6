import { chmodSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fail } from "../model/problems";
import { statOf } from "../paths";

/** What the output file holds now, if there is one. */
export function readOutput(path: string): string | undefined {
  const stats = statOf(path);
  if (stats && !stats.isFile()) fail(`The output ${path} is not a file.`);
  return stats && readFileSync(path, "utf8");
}

/** Replaces the file in one step, so that no reader and no crash finds half of it. */
export function writeOutput(path: string, text: string): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    const old = statOf(path);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, path);
  } catch (error) {
    if (statOf(draft)) rmSync(draft);
    fail(`Cannot write ${path}: ${(error as Error).message}`);
  }
}
