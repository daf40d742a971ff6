/** What a command needs of its process. */
export interface Terminal {
  cwd: string;
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown; isTTY?: boolean };
  /** Ends `--watch`. */
  signal?: AbortSignal;
}

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001b[K";

/** One line that says what goes on, shown on a terminal once the work has taken a while. */
export class Progress {
  private nextAt = Date.now() + QUIET_MS;
  private isShown = false;

  constructor(private readonly stream: Terminal["stderr"]) {}

  // The compiler blocks the event loop, so a timer could not draw this.
  step(activity: string): void {
    if (!this.stream.isTTY || Date.now() < this.nextAt) return;
    this.nextAt = Date.now() + REDRAW_MS;
    this.isShown = true;
    this.stream.write(`${CLEAR_LINE}${activity}`);
  }

  clear(): void {
    if (this.isShown) this.stream.write(CLEAR_LINE);
    this.isShown = false;
  }
}
