import { setTimeout as sleep } from "node:timers/promises";
import { Footprint } from "../files/footprint";
import type { Request } from "../generate";
import { runOnce } from "./once";
import type { Terminal } from "./terminal";

/** The shortest pause between two looks. It also follows a change, since an editor saves a file in several steps. */
const PAUSE_MS = 100;
/** The pause is this many times the work of a look, so that a large project too costs little while nothing happens. */
const PAUSE_PER_WORK = 40;
const MAX_PAUSE_MS = 3000;
/** A compiler that is half installed can break in any way. It gets these pauses before its error ends the command. */
const RETRY_MS = [250, 1000, 4000, 16_000];

const pause = (ms: number, signal: AbortSignal | undefined): Promise<void> =>
  sleep(ms, undefined, { signal }).catch(() => {});

/**
 * It asks, and does not wait to be told: the system's watchers lose a folder that is replaced, miss what is behind a
 * link, run out, and say nothing on a network drive or in some containers.
 */
async function untilChanged(footprint: Footprint, signal: AbortSignal | undefined): Promise<void> {
  while (!signal?.aborted) {
    const startedAt = performance.now();
    if (footprint.hasChanged()) return pause(PAUSE_MS, signal);
    const work = performance.now() - startedAt;
    await pause(Math.min(PAUSE_MS + work * PAUSE_PER_WORK, MAX_PAUSE_MS), signal);
  }
}

/** Writes the module, and again after each change, until the terminal's signal. A fault in the input ends nothing. */
export async function runWatching(request: Request, terminal: Terminal): Promise<void> {
  const { signal } = terminal;
  let crashes = 0;
  while (!signal?.aborted) {
    const footprint = new Footprint();
    try {
      await runOnce("write", request, terminal, footprint);
    } catch (error) {
      const delay = RETRY_MS[crashes++];
      if (delay === undefined) throw error;
      terminal.stderr.write(`argward: ${String(error)}\nTrying again.\n`);
      await pause(delay, signal);
      continue;
    }
    crashes = 0;
    terminal.stdout.write("\nWatching for changes.\n\n");
    await untilChanged(footprint, signal);
  }
}
