// What the command tells the user.
import { shownPath, withSlashes } from "../paths";
import type { Generated } from "../generate";
import type { Entry } from "../model/entries";
import type { Covered, Note, Place, Problem } from "../model/problems";
import { compareTexts } from "../model/words";
import { counted, listed } from "../../errors/text/english";

/** More notes than this with one cause share a line. */
const MAX_ALONE = 3;
const MAX_EXAMPLES = 3;
const MAX_NAMESAKES = 8;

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

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? ["", title, ...lines.map((line) => `  ${line}`)] : [];

function groupsOf(notes: readonly Note[], keyOf: (note: Note) => string): Note[][] {
  const groups = new Map<string, Note[]>();
  for (const note of notes) if (!groups.get(keyOf(note))?.push(note)) groups.set(keyOf(note), [note]);
  return [...groups.values()];
}

const lineOf = ({ place, subject, reason }: Note, cwd: string): string =>
  `${placeText(place, cwd)}: ${subject} ${reason}.`;

/** `notes` by their places, each once. */
const inOrder = (notes: readonly Note[]): Note[] =>
  groupsOf(notes, (note) => lineOf(note, ""))
    .map(([note]) => note!)
    .sort(
      (a, b) =>
        byPlace(a.place, b.place) || compareTexts(a.subject, b.subject) || compareTexts(a.reason, b.reason),
    );

export const noteLines = (notes: readonly Note[], cwd: string): string[] =>
  inOrder(notes).map((note) => lineOf(note, cwd));

/** A line for each note, but one for many that have their cause in common, which names `limitFor(reason)` more. */
function groupedLines(notes: readonly Note[], cwd: string, limitFor: (reason: string) => number): string[] {
  const common = groupsOf(inOrder(notes), ({ cause, reason }) => cause ?? reason)
    .filter((group) => group.length > MAX_ALONE)
    .sort((a, b) => b.length - a.length);

  function sharedLine([first, ...others]: readonly Note[]): string {
    const { reason, cause } = first!;
    const names = withoutRepeats(others.map(({ subject }) => subject));
    const limit = limitFor(reason);
    const count = others.every((note) => note.reason === reason)
      ? `The same for ${others.length} more`
      : `${others.length} more ${cause}`;
    return `${lineOf(first!, cwd)} ${count}${names.length > limit ? ", such as" : ":"} ${listed(names.slice(0, limit))}.`;
  }
  const shared = new Set(common.flat().map((note) => lineOf(note, cwd)));
  return [...common.map(sharedLine), ...noteLines(notes, cwd).filter((line) => !shared.has(line))];
}

export interface Outcome {
  /** What has become of the module, such as "Wrote specs.gen.ts". */
  state: string;
  /** `--wire` was given, and has changed the inputs unless this is a check. */
  wantsWire: boolean;
  isWired: boolean;
  cwd: string;
}

function coverageLine(guarded: readonly Covered[], total: number): string {
  const classes = new Set(guarded.flatMap(({ owner }) => owner ?? [])).size;
  const where = classes > 0 ? `, in ${counted(classes, "class", "classes")}` : "";
  return `${guarded.length} of ${counted(total, "public function is", "public functions are")} guarded${where}.`;
}

/** How much is guarded, what has been written, and then all that falls short. */
export function summaryLines(
  { exports, notes, allowsNull, coverage, changes }: Generated,
  { state, wantsWire, isWired, cwd }: Outcome,
): string[] {
  const entries = [...exports.keys()].sort((a, b) => byPlace(a.place, b.place));
  const isGuarded = ({ reason, isWirable }: Covered): boolean => !reason || (isWired && isWirable);
  const unguarded = coverage.functions.filter((covered) => !isGuarded(covered));
  const wirable = new Set(unguarded.flatMap(({ reason, isWirable }) => (isWirable ? reason : [])));
  const inFull = new Set(notes.flatMap(({ reason, isListed }) => (isListed ? reason : [])));
  const renamed = entries
    .filter((entry) => exports.get(entry) !== entry.name)
    .map((entry) => `${entry.name} as ${exports.get(entry)}`);

  return [
    coverageLine(coverage.functions.filter(isGuarded), coverage.functions.length) +
      (isWired ? ` Changed ${counted(changes.length, "file")}.` : ""),
    `${state}: ${countsOf(entries)}.`,
    ...(renamed.length > 0 && !wantsWire
      ? [`Namesakes are exported under other names: ${listed(renamed, MAX_NAMESAKES)}.`]
      : []),
    ...(allowsNull
      ? [
          "strictNullChecks is off, so null and undefined pass everywhere but under a @spec tag or a checked constraint.",
        ]
      : []),
    // What is left for a person to do is named in full.
    ...section(
      "Not guarded:",
      groupedLines([...(unguarded as Note[]), ...coverage.dangling], cwd, (reason) =>
        wirable.has(reason) ? MAX_EXAMPLES : Infinity,
      ),
    ),
    ...section(
      "Checked less than the type says:",
      groupedLines(notes, cwd, (reason) => (inFull.has(reason) ? Infinity : MAX_EXAMPLES)),
    ),
    ...section(
      "A guard may multiply the work:",
      groupedLines(coverage.repeats, cwd, () => Infinity),
    ),
  ];
}
