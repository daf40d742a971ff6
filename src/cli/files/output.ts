import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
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

/** Replaces the file in one step, so that no reader and no crash finds half of it. */
export async function writeOutput(path: string, text: string): Promise<void> {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);

  function cleanUp(): void {
    if (statOf(draft)) rmSync(draft);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }

  function interrupt(signal: NodeJS.Signals): void {
    cleanUp();
    // The process ends by the signal, as it would have. Windows can send only some of them.
    process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
  }

  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    const old = statOf(path);
    if (old) chmodSync(draft, old.mode);
    await hearSignals();
    renameSync(draft, path);
  } catch (error) {
    fail(`Cannot write ${path}: ${(error as Error).message}`);
  } finally {
    await hearSignals();
    cleanUp();
  }
}
