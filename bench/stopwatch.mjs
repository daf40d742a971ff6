import { Bench } from "tinybench";
import { consume } from "./contenders/forms.mjs";

/** `loop(count)` makes that many calls, and may return a promise. */
export async function nanosecondsPerCall(loop) {
  // A batch of about 0.2 ms makes the cost of the clock vanish.
  let count = 64;
  // Slow contenders need longer to be optimised, so the warm-up also waits for enough calls.
  const began = performance.now();
  for (let calls = 0; performance.now() - began < (calls < 30_000 ? 2000 : 250); calls += count) {
    const start = performance.now();
    consume(await loop(count));
    if (performance.now() - start < 0.1) count *= 2;
  }
  const bench = new Bench({ time: 200, iterations: 8, warmup: false, throws: true });
  const first = loop(count);
  await first;
  bench.add("calls", () => consume(loop(count)), { async: first instanceof Promise });
  const [{ result }] = await bench.run();
  return (result.latency.p50 * 1e6) / count;
}
