// tsc says which values are of which types, and the generated specs must say the same.
import { explain } from "argward";
import { createProject, typescriptFolder } from "./project";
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
}

const startsWith = (path: readonly unknown[], start: readonly unknown[]) =>
  start.every((step, index) => String(step) === String(path[index]));

export async function askOracle(prelude: string, trials: Trial[], typescript = typescriptFolder) {
  const cases = trials.flatMap(({ values, faults }, trial) => [
    ...values.map((value) => ({ trial, value, fault: undefined })),
    ...faults.map((fault) => ({ trial, value: fault.value, fault })),
  ]);
  // Each case has a line of its own, so an error's line number says which it is about.
  const source = [
    ...cases.map(({ trial, value }, index) => `const v${index}: T${trial} = ${value};`),
    ...trials.map(({ type }, index) => `export type T${index} = ${type};`),
    `export const values: unknown[] = [${cases.map((_, index) => `v${index}`)}];`,
  ];
  const offset = prelude.split("\n").length + 1;
  const project = createProject({ "src/types.ts": [prelude, ...source].join("\n") }, typescript);
  const { code, stdout, stderr } = await project.generate();
  if (code !== 0) throw new Error(stderr);

  const refused = new Set<number>();
  const otherErrors = compile(project.folder, [], typescript).filter((error) => {
    const index = Number(/^src\/types\.ts\((\d+),/.exec(error)?.[1]) - offset;
    return !(cases[index] && refused.add(index));
  });
  const specs = project.load();
  const { values } = project.import("src/types.ts");

  const counts = { accepted: 0, refused: 0 };
  /** The values that tsc refuses, and the faults that it takes. */
  const surprises: string[] = [];
  const disagreements = cases.flatMap(({ trial, value, fault }, index) => {
    const issues = explain(values[index], specs[`T${trial}`]);
    const about = `${value} for ${trials[trial]!.type}`;
    if (refused.has(index) === !fault) surprises.push(about);
    if (!refused.has(index)) {
      counts.accepted++;
      return issues.length > 0 ? `refused ${about}: ${JSON.stringify(issues[0])}` : [];
    }
    // tsc also refuses a stranger's value for a key too many, which is no fault at run time.
    if (!fault) return [];
    counts.refused++;
    const isBlamed = issues.some(
      ({ path }) => (path.length === fault.path.length || fault.isInUnion) && startsWith(fault.path, path),
    );
    return isBlamed ? [] : `missed ${fault.path.join(".")} in ${about}: ${JSON.stringify(issues)}`;
  });
  return { disagreements, surprises, otherErrors, counts, text: project.read(), summary: stdout };
}
