// Counts the calls that fit in a window of time. That needs no fine clock, and little time for one figure.
import { consume } from "./contenders/forms.mjs";

const WINDOWS = 9;
const MOST_BATCHES = 100;
const WARM_UP = { windows: 9, calls: 20_000, mostMilliseconds: 700 };

/** `loop(count)` makes that many calls, and may return a promise. `window` is in milliseconds. */
export async function nanosecondsInWindows(loop, window) {
  let [count, calls] = [4, 0];

  async function timeWindow() {
    const start = performance.now();
    let [batches, elapsed] = [0, 0];
    for (; elapsed < window; elapsed = performance.now() - start) {
      consume(await loop(count));
      batches++;
    }
    calls += batches * count;
    const time = (elapsed * 1e6) / (batches * count);
    // Longer batches make the cost of the clock vanish.
    count *= Math.ceil(batches / MOST_BATCHES);
    return time;
  }

  // A slow action needs longer to be optimised, so the warm-up also waits for enough calls.
  const deadline = performance.now() + WARM_UP.mostMilliseconds;
  for (let done = 0; done < WARM_UP.windows; done++) await timeWindow();
  while (calls < WARM_UP.calls && performance.now() < deadline) await timeWindow();

  const times = [];
  while (times.length < WINDOWS) times.push(await timeWindow());
  return times.sort((a, b) => a - b)[WINDOWS >> 1];
}
