// Counts the calls that fit in a window of time. That needs no fine clock, and little time for one figure.
import { consume } from "./contenders/forms.mjs";

const WINDOWS = 9;
const MOST_BATCHES = 100;

/** `loop(count)` makes that many calls, and may return a promise. `window` is in milliseconds. */
export async function nanosecondsInWindows(loop, window) {
  let count = 4;

  async function timeWindow() {
    const start = performance.now();
    let [batches, elapsed] = [0, 0];
    for (; elapsed < window; elapsed = performance.now() - start) {
      consume(await loop(count));
      batches++;
    }
    const time = (elapsed * 1e6) / (batches * count);
    // Longer batches make the cost of the clock vanish.
    count *= Math.ceil(batches / MOST_BATCHES);
    return time;
  }

  const times = [];
  while (times.length < 2 * WINDOWS) times.push(await timeWindow());
  // The first half is the warm-up.
  return times.slice(WINDOWS).sort((a, b) => a - b)[WINDOWS >> 1];
}
