import { OURS } from "./plan.mjs";
import { duration, median } from "./report.mjs";

const PANEL = 250;
const LABELS = 120;
const ROW = 22;
const TOP = 58;
const VALUE_ROOM = 70;

/** One panel of bars for each result, on a linear scale. A bar far beyond the others is cut off and marked. */
export function chart(results) {
  const names = Object.keys(results[0].times);
  const rowTop = (row) => TOP + row * ROW;
  const text = (x, y, content, style = "") => `<text x="${x}" y="${y}" ${style}>${content}</text>`;
  const weight = (name) => (name === OURS ? 'font-weight="bold"' : "");

  const panels = results.map(({ title, times }, column) => {
    const left = LABELS + column * PANEL;
    const shown = names.map((name) => median(times[name]));
    const full = Math.min(Math.max(...shown), 2 * median(shown));
    const bars = shown.map((time, row) => {
      const width = Math.max(1, (Math.min(time, full) / full) * (PANEL - VALUE_ROOM - 10));
      const fill = names[row] === OURS ? "#0b6bcb" : "#a5adb8";
      const gap =
        time > full
          ? `<path d="M${left + width - 14} ${rowTop(row) + 16}l6 -18" stroke="#fff" stroke-width="4"/>`
          : "";
      const bar = `<rect x="${left}" y="${rowTop(row)}" width="${width.toFixed(1)}" height="14" fill="${fill}"/>`;
      return (
        bar + gap + text((left + width + 5).toFixed(1), rowTop(row) + 11, duration(time), weight(names[row]))
      );
    });
    return [text(left, TOP - 10, title, 'font-weight="bold"'), ...bars].join("\n");
  });

  const width = LABELS + results.length * PANEL;
  const height = rowTop(names.length) + 8;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(10, 22, "Time of one good call. Shorter is better; a broken bar is cut off.", 'font-size="14"'),
    ...names.map((name, row) =>
      text(LABELS - 8, rowTop(row) + 11, name, `text-anchor="end" ${weight(name)}`),
    ),
    ...panels,
    "</svg>\n",
  ].join("\n");
}
