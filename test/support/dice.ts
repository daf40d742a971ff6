/** Random choices that a seed, from 1 up, repeats. It is the minimal standard generator of Park and Miller. */
export function createDice(seed: number) {
  let state = seed;
  const below = (count: number) => (state = (state * 48271) % 2147483647) % count;
  const pick = <T>(items: readonly T[]) => items[below(items.length)]!;
  const some = <T>(most: number, make: () => T) => Array.from({ length: below(most + 1) }, make);
  return { below, pick, some };
}
