// Runs entries of the plan, and gives the times of each contender by round.
import { execFileSync } from "node:child_process";

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
/** For the catalogue, and for a contender that is in no ratio. It keeps the whole run short. */
export const FEWER_ROUNDS = Math.ceil(ROUNDS / 2);

export const measure = ([program, ...rest]) => Number(execFileSync(program, rest, { encoding: "utf8" }));

/** The times of each job. A round runs every job once, so that a slow spell of the machine falls on all alike. */
export function timeInRounds(jobs) {
  const times = jobs.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { command, rounds }] of jobs.entries()) {
      if (round < rounds) times[at].push(measure(command));
    }
  }
  return times;
}

export function compare(entry) {
  console.error(`Measuring: ${entry.title}`);
  const inRatios = entry.goals.flatMap(({ ours, rivals }) => [ours, ...rivals]);
  const times = timeInRounds(
    entry.contenders.map((name) => ({
      command: entry.command(name),
      rounds: inRatios.includes(name) ? ROUNDS : FEWER_ROUNDS,
    })),
  );
  return { ...entry, times: Object.fromEntries(entry.contenders.map((name, at) => [name, times[at]])) };
}
