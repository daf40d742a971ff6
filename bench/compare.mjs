// Runs entries of the plan, and gives the times of each contender by round.
import { execFileSync } from "node:child_process";

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
/** For the catalogue, and for a contender that is in no ratio. It keeps the whole run short. */
export const FEWER_ROUNDS = Math.ceil(ROUNDS / 2);

export const measure = ([program, ...rest]) => Number(execFileSync(program, rest, { encoding: "utf8" }));

export function compare(entry) {
  console.error(`Measuring: ${entry.title}`);
  const inRatios = entry.goals.flatMap(({ ours, rivals }) => [ours, ...rivals]);
  const roundsOf = (name) => (inRatios.includes(name) ? ROUNDS : FEWER_ROUNDS);
  const times = Object.fromEntries(entry.contenders.map((name) => [name, []]));
  // Each round runs every contender once, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of entry.contenders) {
      if (round < roundsOf(name)) times[name].push(measure(entry.command(name)));
    }
  }
  return { ...entry, times };
}
