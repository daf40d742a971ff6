// What the command tells the user.
import { shownPath, withSlashes } from "../paths";
import type { Generated } from "../generate";
import type { Entry } from "../model/entries";
import { INEXACT, type Note, type Place, type Problem } from "../model/problems";
import { compareTexts } from "../model/words";
import { counted, listed } from "../../errors/text/english";

/** Each file that exports a function has one. */
const MAX_TABLES = 8;
const MAX_INEXACT_KEYS = 5;

const placeText = ({ file, line, column }: Place, cwd: string): string =>
  `${shownPath(file, cwd)}:${line}:${column}`;

const byPlace = (a: Place | undefined, b: Place | undefined): number =>
  a && b ? compareTexts(a.file, b.file) || a.line - b.line || a.column - b.column : 0;

const withoutRepeats = (lines: readonly string[]): string[] => [...new Set(lines)];

export function problemLines(problems: readonly Problem[], cwd: string): string[] {
  const lines = problems
    .toSorted((a, b) => byPlace(a.place, b.place))
    .map(
      ({ message, place }) =>
        `${place ? placeText(place, cwd) : "argward"}: error: ${message.replaceAll(`${withSlashes(cwd)}/`, "")}`,
    );
  return withoutRepeats(lines);
}

function countsOf(entries: readonly Entry[]): string {
  const contents = entries.map(({ content }) => content);
  const count = (kind: string): number => contents.filter((content) => content.kind === kind).length;
  const methods = contents
    .flatMap((content) => (content.kind === "class" ? content.rows : []))
    .filter((row) => row.contract);
  const parts = [
    count("class") > 0 &&
      `${counted(count("class"), "class", "classes")} with ${counted(methods.length, "method")}`,
    count("function") > 0 && counted(count("function"), "function"),
    count("type") > 0 && counted(count("type"), "type"),
  ].filter((part) => part !== false);
  if (parts.length > 0) return listed(parts);
  return entries.length > 0 ? counted(entries.length, "table") : "no class, function or type is exported";
}

/** `notes` by their places, with all that are about optional keys as one, at the end. */
function inOrder(notes: readonly Note[]): Note[] {
  const sorted = notes.toSorted(
    (a, b) =>
      byPlace(a.place, b.place) || compareTexts(a.subject, b.subject) || compareTexts(a.reason, b.reason),
  );
  const inexact = sorted.filter(({ reason }) => reason === INEXACT);
  const subject = listed(withoutRepeats(inexact.map((note) => note.subject)), MAX_INEXACT_KEYS);
  return [
    ...sorted.filter(({ reason }) => reason !== INEXACT),
    ...inexact.slice(0, 1).map((note) => ({ ...note, subject })),
  ];
}

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ["", title, ...withoutRepeats(lines).map((line) => `  ${line}`)] : [];

/** `headline`, with what the module guards, and then all that it does not. */
export function summaryLines(
  headline: string,
  { exports, notes, allowsNull }: Generated,
  cwd: string,
): string[] {
  const entries = [...exports.keys()].sort((a, b) => byPlace(a.place, b.place));
  const at = ({ place }: { place: Place }, text: string): string => `${placeText(place, cwd)}: ${text}`;
  const ofKind = (kind: string): string[] =>
    entries.filter(({ content }) => content.kind === kind).map((entry) => at(entry, exports.get(entry)!));
  const unguarded = entries.flatMap((entry) => {
    const keys =
      entry.content.kind === "class"
        ? entry.content.rows.filter((row) => !row.contract).map((row) => row.key)
        : [];
    return keys.length > 0 ? at(entry, `${entry.name}: ${listed(keys)}`) : [];
  });
  const tables = entries
    .filter(({ content }) => content.kind === "object")
    .map((entry) => exports.get(entry)!);
  const renamed = entries.filter((entry) => exports.get(entry) !== entry.name);

  return [
    `${headline}: ${countsOf(entries)}.`,
    ...(tables.length > 0 ? [`Tables for guardAll(object, table): ${listed(tables, MAX_TABLES)}.`] : []),
    ...(allowsNull
      ? ["strictNullChecks is off, so null and undefined pass everywhere but under a @spec tag."]
      : []),
    ...section(
      "Namesakes are exported under other names:",
      renamed.map((entry) => at(entry, `${entry.name} as ${exports.get(entry)}`)),
    ),

    ...section(
      "No table covers a constructor or a function in a field. Use these specs by hand:",
      ofKind("byHand"),
    ),
    ...section("Left unguarded, as private, protected or @spec false:", unguarded),
    ...section(
      "Checked less than the type says:",
      inOrder(notes).map((note) => at(note, `${note.subject} ${note.reason}.`)),
    ),
  ];
}
