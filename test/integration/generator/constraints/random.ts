import { createDice } from "../../../support/dice";
import type { Sample } from "./samples";

export const SEED = Number(process.env.SEED ?? 1);

const CHARACTERS = [...'aZ09.:-+@/ _%[]"\\=#xT\n\0é😀\ufe0f\u212a'];
const NUMBERS = [0, -0, 1, 4, -1, 1.5, 7, 12, 0.7000000000000001, 2 ** 53, -1e21];

export function createRandom(seed: number) {
  const { below, pick, some } = createDice(seed);

  /** `value` after a slip or two. */
  function near(value: unknown): unknown {
    if (typeof value === "number")
      return pick([value + 1, value - 0.5, value * pick(NUMBERS), pick(NUMBERS), value / 100]);
    if (typeof value !== "string") return value;
    const at = below(value.length + 1);
    const put = pick(["", pick(CHARACTERS), `${below(10)}`, value.slice(at, at + 1 + below(4))]);
    const changed = value.slice(0, at) + put + value.slice(at + below(2));
    return below(3) === 0 ? near(changed) : changed;
  }

  /** Values for a field with these rules: their own, others near them, lists of them, and strangers. */
  function candidates(samples: readonly Sample[], count: number): unknown[] {
    const own = [...samples.flatMap(({ good, bad }) => [...good, ...bad]), "a", "abc", 4, -1];
    const single = [...own, ...Array.from({ length: count }, () => near(pick(own)))];
    return [
      ...single,
      null,
      undefined,
      true,
      [],
      [null],
      ...own.flatMap((value) => [[value], [value, value]]),
    ];
  }

  return { below, pick, some, candidates };
}
