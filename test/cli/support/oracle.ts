// tsc says which values are of which types, and the generated specs must say the same.
import { readFileSync } from "node:fs";
import { explain } from "argward";
import { createProject, notesIn, root, typescriptFolder, verdict } from "./project";
import { compile } from "./tsc";

/** A value that misses its type in one place. */
export interface Fault {
  value: string;
  path: (string | number)[];
  /** It lies in a branch of a union, so the blame may fall on the way to it. */
  isInUnion?: boolean;
}

/** A type, values that may fit it and values that should not, as source text of one line each. */
export interface Trial {
  type: string;
  values: string[];
  faults: Fault[];
  /** Values that are changed at random. One that only the spec takes must fit the widened type. */
  mutants?: string[];
  /** The classes that the type needs. */
  declarations?: string;
  /** The type is that of a rest parameter, and each array is tried as a call. */
  isArguments?: boolean;
}

/** Source text that is `wide` if the manual, or a note on its trial, says `excuse`. */
export const widening = (excuse: string, tight: string, wide: string) => `«${excuse}¦${tight}¦${wide}»`;

const resolve = (text: string, isSaid: (excuse: string) => boolean) =>
  text.replace(/«(.*?)¦(.*?)¦(.*?)»/g, (_, excuse, tight, wide) => (isSaid(excuse) ? wide : tight));

/** The text as the generator gets it. */
export const asWritten = (text: string) => resolve(text, () => false);

/** The line of source that exports a trial as `name`. */
export function declare({ type, declarations = "", isArguments }: Trial, name: string) {
  const call = isArguments ? ` export function call${name}(...args: ${name}) {}` : "";
  return `${declarations}export type ${name} = ${type};${call}`;
}

const WIDENINGS = /## What passes([^]*?)(?:\n#|$)/.exec(
  readFileSync(`${root}docs/generator.md`, "utf8"),
)![1]!;

const startsWith = (path: readonly unknown[], start: readonly unknown[]) =>
  start.every((step, index) => String(step) === String(path[index]));

export async function askOracle(
  prelude: string,
  trials: Trial[],
  typescript = typescriptFolder,
  ...flags: string[]
) {
  const cases = trials.flatMap(({ values, faults, mutants = [] }, trial) => [
    ...values.map((value) => ({ trial, value, fault: undefined, isMutant: false })),
    ...faults.map((fault) => ({ trial, value: fault.value, fault, isMutant: false })),
    ...mutants.map((value) => ({ trial, value, fault: undefined, isMutant: true })),
  ]);
  // Each trial and each case has a line of its own, so a line number says which a note or an error is about.
  const firstTrial = prelude.split("\n").length + 1;
  const firstCase = firstTrial + trials.length;
  const declared = trials.map((trial, index) => declare(trial, `T${index}`));
  const assigned = cases.map(({ trial, value }, index) => `const v${index}: T${trial} = ${value};`);
  const exported = `export const values: unknown[] = [${cases.map((_, index) => `v${index}`)}];`;
  const source = asWritten([prelude, ...declared, ...assigned, exported].join("\n"));
  const project = createProject({ "src/types.ts": source }, typescript);
  const { code, stdout, stderr } = await project.generate(...flags);
  if (code !== 0) throw new Error(stderr);

  const specs = project.load();
  const { values } = project.import("src/types.ts");
  const issues = cases.map(({ trial }, index) => explain(values[index], specs[`T${trial}`]));
  const passes = cases.map(({ trial }, index) =>
    trials[trial]!.isArguments && Array.isArray(values[index])
      ? verdict(specs[`callT${trial}`], ...values[index]) === "ok"
      : issues[index]!.length === 0,
  );

  const notes = notesIn(stdout);
  const widened = (text: string, trial?: number) => {
    // A note on a member of `Box<T>` stands in the prelude.
    const said = notes.filter((note) => {
      const [, line, subject] = /:(\d+):\d+: (\w+)/.exec(note)!;
      return Number(line) < firstTrial
        ? declared[trial!]?.includes(subject!)
        : Number(line) === firstTrial + trial!;
    });
    return resolve(text, (excuse) => [WIDENINGS, ...said].some((words) => words.includes(excuse)));
  };
  const wide = [
    widened(prelude),
    ...declared.map(widened),
    ...cases.map(({ trial, isMutant }, index) =>
      isMutant && passes[index] ? widened(assigned[index]!, trial) : "",
    ),
  ];
  if (cases.some(({ isMutant }) => isMutant)) project.write("wide/types.ts", wide.join("\n"));

  const refused = { src: new Set<number>(), wide: new Set<number>() };
  const otherErrors = compile(project.folder, [], typescript).filter((error) => {
    const [, folder, line] = /^(src|wide)\/types\.ts\((\d+),/.exec(error) ?? [];
    const index = Number(line) - firstCase;
    return !(cases[index] && refused[folder as "src" | "wide"].add(index));
  });

  const counts = { accepted: 0, refused: 0, refusedKeys: 0, mutantsRefused: 0, mutantsExcused: 0 };
  /** The values that tsc refuses, and the faults that it takes. */
  const surprises: string[] = [];
  const disagreements = cases.flatMap(({ trial, value, fault, isMutant }, index) => {
    const { declarations = "", type } = trials[trial]!;
    const about = asWritten(`${value} for ${declarations}${type}`);
    if (isMutant) {
      if (!refused.src.has(index)) return [];
      if (refused.wide.has(index)) return `took ${about}, and nothing says so`;
      counts[passes[index] ? "mutantsExcused" : "mutantsRefused"]++;
      return [];
    }
    if (refused.src.has(index) === !fault) surprises.push(about);
    if (!refused.src.has(index)) {
      counts.accepted++;
      return passes[index] ? [] : `refused ${about}: ${JSON.stringify(issues[index]![0])}`;
    }
    // tsc also refuses a stranger's value for a key too many, which is no fault at run time.
    if (!fault) return [];
    counts.refused++;
    if (fault.path.at(-1) === "extra") counts.refusedKeys++;
    const isBlamed = issues[index]!.some(
      ({ path }) => (path.length === fault.path.length || fault.isInUnion) && startsWith(fault.path, path),
    );
    return isBlamed ? [] : `missed ${fault.path.join(".")} in ${about}: ${JSON.stringify(issues[index])}`;
  });
  return { disagreements, surprises, otherErrors, counts, text: project.read(), summary: stdout };
}
