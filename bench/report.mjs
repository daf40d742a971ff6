export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const figure = (number) =>
  number >= 100 ? Math.round(number).toString() : number.toPrecision(number >= 1 ? 3 : 2);

export function duration(nanoseconds) {
  if (nanoseconds >= 1e6) return `${figure(nanoseconds / 1e6)} ms`;
  return nanoseconds >= 1e3 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds)} ns`;
}

export const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The median times, with a row for each contender and a column for each entry. */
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

/** Each goal and comparison, with the ratios within each round to the rival that has the best median. */
export const judge = (results) =>
  results.flatMap(({ title, times, goals }) =>
    goals.map(({ ours, rivals, atMost, allowance }) => {
      const [rival] = rivals
        .filter((name) => times[name])
        .sort((a, b) => median(times[a]) - median(times[b]));
      const ratios = times[ours].map((time, round) => time / times[rival][round]);
      const isMissed = atMost !== undefined && median(ratios) > atMost + allowance / median(times[rival]);
      return { work: title + ours.replace("argward", ""), rival, ratios, atMost, allowance, isMissed };
    }),
  );

export const goalsTable = (verdicts) =>
  table(
    ["Work", "Against", "Median", "Range", "Goal, at most (+ 1 ns)", "Met"],
    verdicts.map(({ work, rival, ratios, atMost, allowance, isMissed }) => [
      work,
      rival,
      `${figure(median(ratios))}×`,
      `${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))}`,
      ...(atMost
        ? [`${atMost}×${allowance > 1 ? ` + ${duration(allowance)}` : ""}`, isMissed ? "**no**" : "yes"]
        : ["", ""]),
    ]),
  );
