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

/**
 * It asks, and does not wait to be told: the system's watchers lose a folder that is replaced, miss what is behind a
 * link, run out, and say nothing on a network drive or in some containers.
 */
async function untilChanged(footprint: Footprint, signal: AbortSignal | undefined): Promise<void> {
  const pause = (ms: number): Promise<void> => sleep(ms, undefined, { signal }).catch(() => {});
  while (!signal?.aborted) {
    const startedAt = performance.now();
    if (footprint.hasChanged()) return pause(PAUSE_MS);
    await pause(Math.min(PAUSE_MS + (performance.now() - startedAt) * PAUSE_PER_WORK, MAX_PAUSE_MS));
  }
}

/** Writes the module, and again after each change, until the terminal's signal. A fault in the input ends nothing. */
export async function runWatching(request: Request, terminal: Terminal): Promise<void> {
  while (!terminal.signal?.aborted) {
    const footprint = new Footprint();
    try {
      await runOnce("write", request, terminal, footprint);
      terminal.stdout.write("\nWatching for changes.\n\n");
    } catch (error) {
      // Files that change under the compiler can break it in any way, and the next run starts afresh.
      if (!footprint.hasChanged()) throw error;
    }
    await untilChanged(footprint, terminal.signal);
  }
}
