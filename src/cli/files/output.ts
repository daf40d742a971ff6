import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { fail } from "../model/problems";
import { readText, statOf } from "../paths";

/** What a terminal, a supervisor or a timer sends to end a process. */
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK", "SIGUSR2", "SIGALRM"] as const;

/** What the output file holds now, if there is one. */
export function readOutput(path: string): string | undefined {
  const stats = statOf(path);
  if (stats && !stats.isFile()) fail(`The output ${path} is not a file.`);
  return stats && readText(path);
}

/** Node hears of signals once in each turn of its loop, and the first wait may end within this turn. */
async function hearSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** How to write text as the file has it, with any byte order mark. There is no way if `text` is not what it holds. */
export function encodingOf(path: string, text: string): ((text: string) => Buffer) | undefined {
  const bytes = readFileSync(path);
  const utf8 = (text: string): Buffer => Buffer.from(text);
  const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
  const marked = [utf8, utf16, (text: string): Buffer => utf16(text).swap16()].map(
    (encode) => (text: string) => encode(`\ufeff${text}`),
  );
  return [utf8, ...marked].find((encode) => encode(text).equals(bytes));
}

export interface Replacement {
  path: string;
  /** What a source file held when it was read. The module is written whatever it holds. */
  before: Buffer | undefined;
  after: Buffer | string;
}

const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);

function writeDraft(path: string, content: Buffer | string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draftOf(path), content);
  const old = statOf(path);
  if (old) chmodSync(draftOf(path), old.mode);
}

/** Puts the drafts in place without a pause, and puts back what was there if one fails. */
function commit(files: readonly Replacement[], onFile: (path: string) => void): void {
  const originals = files.map(({ path, before }) => {
    onFile(path);
    const found = statOf(path) && readFileSync(path);
    if (before && !found?.equals(before)) throw new Error("it has changed since it was read");
    // A rename would replace a file that is read-only.
    if (before) accessSync(path, constants.W_OK);
    return found;
  });
  let count = 0;
  try {
    for (const { path } of files) {
      onFile(path);
      renameSync(draftOf(path), path);
      count++;
    }
  } catch (error) {
    for (const [index, { path }] of files.slice(0, count).entries()) {
      if (originals[index]) writeFileSync(path, originals[index]);
      else rmSync(path);
    }
    throw error;
  }
}

/** Replaces all the files or none, and each in one step, so that no reader and no crash finds half of one. */
export async function writeAll(files: readonly Replacement[]): Promise<void> {
  function cleanUp(): void {
    for (const { path } of files) if (statOf(draftOf(path))?.isFile()) rmSync(draftOf(path));
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }

  function interrupt(signal: NodeJS.Signals): void {
    cleanUp();
    // The process ends by the signal, as it would have. Windows can send only some of them.
    process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
  }

  let current = "";
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    for (const { path, after } of files) writeDraft((current = path), after);
    await hearSignals();
    commit(files, (path) => (current = path));
  } catch (error) {
    fail(`Cannot write ${current}: ${(error as Error).message}`);
  } finally {
    await hearSignals();
    cleanUp();
  }
}
