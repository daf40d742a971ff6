// Runs entries of the plan, and gives the times of each contender by round.
import { execFileSync } from "node:child_process";

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

export const measure = ([program, ...rest]) => Number(execFileSync(program, rest, { encoding: "utf8" }));

/** The times of each command. A round runs every one once, so that a slow spell of the machine falls on all alike. */
export function timeInRounds(commands) {
  const times = commands.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, command] of commands.entries()) times[at].push(measure(command));
  }
  return times;
}

export function compare(entry) {
  console.error(`Measuring: ${entry.title}`);
  const times = timeInRounds(entry.contenders.map((name) => entry.command(name)));
  return { ...entry, times: Object.fromEntries(entry.contenders.map((name, at) => [name, times[at]])) };
}
