export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const figure = (number) =>
  number >= 100 ? Math.round(number).toString() : number.toPrecision(number >= 1 ? 3 : 2);

export function duration(nanoseconds) {
  if (nanoseconds >= 1e6) return `${figure(nanoseconds / 1e6)} ms`;
  return nanoseconds >= 1e3 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds)} ns`;
}

export const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** Every median, with a row for each contender and a column for each entry. */
export function timesTable(results) {
  const contenders = [...new Set(results.flatMap(({ times }) => Object.keys(times)))];
  return table(
    ["", ...results.map(({ title }) => title)],
    contenders.map((name) => [
      name,
      ...results.map(({ times }) => (times[name] ? duration(median(times[name])) : "")),
    ]),
  );
}

/** Each goal and comparison, by the median of the ratios within a round. */
export function goalsTable(results) {
  const rows = results.flatMap(({ title, times, goals }) =>
    goals.map(({ ours, rivals, atMost, allowance }) => {
      const [best] = rivals.filter((name) => times[name]).sort((a, b) => median(times[a]) - median(times[b]));
      const ratios = times[ours].map((time, round) => time / times[best][round]);
      const ratio = median(ratios);
      const isMet = ratio <= atMost + allowance / median(times[best]);
      return [
        title + ours.replace("argward", ""),
        best,
        `${figure(ratio)}× (${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))})`,
        ...(atMost ? [`${atMost}×`, isMet ? "yes" : "**no**"] : ["", ""]),
      ];
    }),
  );
  return table(["Work", "Against", "argward's time (range)", "Goal, at most (+ 1 ns)", "Met"], rows);
}
