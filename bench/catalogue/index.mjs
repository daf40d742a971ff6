// A figure for every public function and every sample of the README.
import { FEWER_ROUNDS, measure } from "../compare.mjs";
import { duration, fastest, table } from "../report.mjs";

export const CATALOGUE = ["readme", "decorators", "checks", "specs", "functions", "schema", "predicates"];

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
  const columns = head.slice(1).map((_, column) => column);
  const timeOf = (row, column) =>
    rows[row].cells[column] && measure([process.execPath, "catalogue/measure.mjs", id, row, column]);
  const rounds = Array.from({ length: FEWER_ROUNDS }, () =>
    rows.map((_, row) => columns.map((column) => timeOf(row, column))),
  );
  const results = rows.map(({ title, cells }, row) => ({
    title,
    times: columns.map((column) =>
      cells[column] ? fastest(rounds.map((round) => round[row][column])) : undefined,
    ),
  }));
  const { shown, lastRow } = summarise && !isWhole ? summarise(results) : { shown: results };
  const lines = shown.map(({ title, times }) => [
    title,
    ...times.map((time) => (time ? duration(time) : "")),
  ]);
  return table(head, lastRow ? [...lines, lastRow] : lines);
}
