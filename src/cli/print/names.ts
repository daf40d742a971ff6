// The names in the generated module.
import type { Entry } from "../model/entries";
import { stemOf, stepsOf, toIdentifier } from "../model/words";

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`;
/** What the module uses, and what a compiler to CommonJS does. */
const GLOBALS =
  "RegExp Symbol Object Promise undefined globalThis exports module require __esModule __dirname __filename";

/** Hands out names that are not taken. */
export class Scope {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(reserved: readonly string[]) {
    this.taken = new Set(reserved);
  }

  static ofModule(reserved: readonly string[]): Scope {
    return new Scope([...`${KEYWORDS} ${GLOBALS}`.split(/\s+/), ...reserved]);
  }

  take(wanted: string): string {
    const base = toIdentifier(wanted);
    let name = base;
    while (this.taken.has(name)) {
      const count = (this.counts.get(base) ?? 1) + 1;
      this.counts.set(base, count);
      name = `${base}_${count}`;
    }
    this.taken.add(name);
    return name;
  }
}

/** The names of namesakes, each with as few of its file's folders as tell them all apart. */
function qualified(namesakes: readonly Entry[]): string[] {
  // A name that is its file's needs only the folders.
  const paths = namesakes.map(({ name, place }) => {
    const steps = stepsOf(place.file);
    return [name, name.replace(/Module$/, "")].includes(stemOf(place.file)) ? steps.slice(0, -1) : steps;
  });
  // What all the paths share would tie the names to one machine.
  const shared = paths[0]!.findIndex((step, index) => paths.some((path) => path[index] !== step));
  const own = paths.map((path) => path.slice(shared < 0 ? paths[0]!.length : shared));
  const lastSteps = (count: number): string[] =>
    own.map((path) => (count > 0 ? path.slice(-count).join("_") : ""));
  const distinct = new Set(own.map((path) => path.join("_"))).size;
  let count = 0;
  while (new Set(lastSteps(count)).size < distinct) count++;

  return namesakes.map((entry, index) => {
    const isSecond =
      entry.content.kind === "type" &&
      namesakes.some((other) => other !== entry && other.place.file === entry.place.file);
    return [lastSteps(count)[index], entry.name + (isSecond ? "Type" : "")].filter(Boolean).join("_");
  });
}

/** The name under which each entry is exported. Those with no namesake keep theirs. */
export function exportNames(entries: readonly Entry[]): Map<Entry, string> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    if (!groups.get(entry.name)?.push(entry)) groups.set(entry.name, [entry]);
  }
  const scope = new Scope(["default", "__esModule"]);
  const names = new Map<Entry, string>();
  for (const [name, group] of groups) if (group.length === 1) names.set(group[0]!, scope.take(name));
  for (const group of groups.values()) {
    if (group.length > 1)
      qualified(group).forEach((name, index) => names.set(group[index]!, scope.take(name)));
  }
  return names;
}
