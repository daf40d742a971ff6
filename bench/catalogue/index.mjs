// A figure for every public function and every sample of the README.
import { timeInRounds } from "../compare.mjs";
import { duration, median, table } from "../report.mjs";

export const CATALOGUE = [
  "readme",
  "decorators",
  "checks",
  "specs",
  "functions",
  "schema",
  "json",
  "compiled",
  "predicates",
];

// The parts import what is built and compiled, so they load only after that.
const load = (id) => import(`./${id}.mjs`);

export async function checkCatalogue() {
  const { requireCoverage } = await load("coverage");
  requireCoverage(await Promise.all(CATALOGUE.map(load)));
}

/** Unless `isWhole`, a part with a summary of its own shows that. */
export async function catalogueTable(id, isWhole) {
  console.error(`Measuring: ${id}`);
  const { head, rows, summarise } = await load(id);
  const results = rows.map(({ title }) => ({ title, times: head.slice(1).map(() => undefined) }));
  const places = rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, column) => (cell ? { row, column } : [])),
  );
  const commands = places.map(({ row, column }) => [
    process.execPath,
    "catalogue/measure.mjs",
    id,
    row,
    column,
  ]);
  for (const [at, times] of timeInRounds(commands).entries()) {
    const { row, column } = places[at];
    results[row].times[column] = median(times);
  }
  const { shown, lastRow } = summarise && !isWhole ? summarise(results) : { shown: results };
  const lines = shown.map(({ title, times }) => [
    title,
    ...times.map((time) => (time ? duration(time) : "")),
  ]);
  return table(head, lastRow ? [...lines, lastRow] : lines);
}
