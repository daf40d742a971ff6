import { type FSWatcher, watch } from "node:fs";
import { dirname, join } from "node:path";
import { statOf, withSlashes } from "../paths";
import type { Request } from "../generate";
import { runOnce } from "./once";
import type { Terminal } from "./terminal";

/** An editor saves a file in several steps, and a checkout changes many. */
const SETTLE_MS = 100;

const MATTERS = /\.(?:[cm]?[jt]sx?|json)$/;

/** Writes the module, and again after each change, until the terminal's signal. A fault in the input ends nothing. */
export async function runWatching(request: Request, terminal: Terminal): Promise<void> {
  const watchers = new Map<string, FSWatcher>();
  let isDirty = true;
  let wake = (): void => {};
  let timer: NodeJS.Timeout | undefined;

  function markDirty(): void {
    isDirty = true;
    clearTimeout(timer);
    timer = setTimeout(() => wake(), SETTLE_MS);
  }

  function onEvent(folder: string, name: string | null): void {
    const path = withSlashes(join(folder, name ?? ""));
    const stats = statOf(path);
    if (path === request.output && stats) return;
    // A folder that is made anew needs a new watcher.
    for (const gone of [path, folder]) if (gone === path || !statOf(gone)) stopWatching(gone);
    if (MATTERS.test(path) || stats?.isDirectory() || !/\.\w+~?$/.test(path)) markDirty();
  }

  function stopWatching(folder: string): void {
    watchers.get(folder)?.close();
    watchers.delete(folder);
  }

  // Folders are watched, since an editor may replace a file and not write to it.
  function watchPath(path: string, startedAt: number): void {
    const stats = statOf(path);
    const folder = withSlashes(stats?.isDirectory() ? path : dirname(path));
    // It may have changed after it was read and before it was watched.
    if (stats?.isFile() && stats.mtimeMs > startedAt && stats.mtimeMs <= Date.now()) markDirty();
    if (watchers.has(folder) || !statOf(folder)) return;
    const watcher = watch(folder, (_, name) => onEvent(folder, name));
    watchers.set(
      folder,
      watcher.on("error", () => stopWatching(folder)),
    );
  }

  terminal.signal?.addEventListener("abort", () => wake());
  try {
    while (!terminal.signal?.aborted) {
      if (isDirty) {
        isDirty = false;
        const startedAt = Date.now();
        watchPath(request.cwd, startedAt);
        await runOnce("write", request, terminal, (path) => watchPath(path, startedAt));
        terminal.stdout.write("\nWatching for changes.\n\n");
      } else {
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  } finally {
    clearTimeout(timer);
    for (const folder of watchers.keys()) stopWatching(folder);
  }
}
