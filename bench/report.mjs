export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** A shared machine has spells at half speed, which last for seconds and only ever add time. */
export const fastest = (times) => Math.min(...times);

const figure = (number) =>
  number >= 100 ? Math.round(number).toString() : number.toPrecision(number >= 1 ? 3 : 2);

export function duration(nanoseconds) {
  if (nanoseconds >= 1e6) return `${figure(nanoseconds / 1e6)} ms`;
  return nanoseconds >= 1e3 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds)} ns`;
}

export const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The times, with a row for each contender and a column for each entry. */
export function timesTable(results) {
  const contenders = [...new Set(results.flatMap(({ times }) => Object.keys(times)))];
  return table(
    ["", ...results.map(({ title }) => title)],
    contenders.map((name) => [
      name,
      ...results.map(({ times }) => (times[name] ? duration(fastest(times[name])) : "")),
    ]),
  );
}

/** Each goal and comparison, by the fastest rounds. The median of the ratios within a round is a second opinion. */
export function goalsTable(results) {
  const rows = results.flatMap(({ title, times, goals }) =>
    goals.map(({ ours, rivals, atMost, allowance }) => {
      const [best] = rivals
        .filter((name) => times[name])
        .sort((a, b) => fastest(times[a]) - fastest(times[b]));
      const ratios = times[ours].map((time, round) => time / times[best][round]);
      const ratio = fastest(times[ours]) / fastest(times[best]);
      const isMet = ratio <= atMost + allowance / fastest(times[best]);
      return [
        title + ours.replace("argward", ""),
        best,
        `${figure(ratio)}×`,
        `${figure(median(ratios))}×`,
        ...(atMost ? [`${atMost}×`, isMet ? "yes" : "**no**"] : ["", ""]),
      ];
    }),
  );
  return table(["Work", "Against", "Fastest rounds", "Median round", "Goal, at most (+ 1 ns)", "Met"], rows);
}
