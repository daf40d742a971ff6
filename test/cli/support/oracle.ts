// tsc says which values are of which random types, and the generated specs must say the same.
import { explain } from "argward";
import { createProject, evaluate, typescriptFolder } from "./project";
import { type Fault, PRELUDE, randomTypes } from "./random-types";
import { compile } from "./tsc";

interface Case {
  type: number;
  value: string;
  fault?: Fault;
}

const startsWith = (path: readonly unknown[], start: readonly unknown[]) =>
  start.every((step, index) => String(step) === String(path[index]));

export async function askOracle(seed: number, count: number, typescript = typescriptFolder) {
  const random = randomTypes(seed);
  const types = Array.from({ length: count }, random.next);
  const cases = types.flatMap((own, type): Case[] => [
    ...[own, own, own, random.pick(types), random.pick(types)].map((from) => ({ type, value: from.value() })),
    ...[own.fault(), own.fault(), own.fault()].flatMap((fault) => (fault ? { type, value: fault.value, fault } : [])),
  ]);
  // Each case has a line of its own, so an error's line number says which it is about.
  const source = [
    ...cases.map(({ type, value }, index) => `const v${index}: T${type} = ${value};`),
    ...types.map(({ text }, index) => `export type T${index} = ${text};`),
    `export const values: unknown[] = [${cases.map((_, index) => `v${index}`)}];`,
  ];
  const offset = PRELUDE.split("\n").length + 1;
  const project = createProject({ "src/types.ts": [PRELUDE, ...source].join("\n") }, typescript);
  const { code, stderr } = await project.generate();
  if (code !== 0) throw new Error(stderr);

  const refused = new Set<number>();
  const otherErrors = compile(project.folder, [], typescript).filter((error) => {
    const index = Number(/^src\/types\.ts\((\d+),/.exec(error)?.[1]) - offset;
    return !(cases[index] && refused.add(index));
  });
  const specs = project.load();
  const { values } = evaluate(project.read("src/types.ts"));

  const counts = { accepted: 0, refused: 0 };
  const disagreements = cases.flatMap(({ type, value, fault }, index) => {
    const issues = explain(values[index], specs[`T${type}`]);
    const about = `${value} for ${types[type]!.text}`;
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
  return { disagreements, otherErrors, counts, text: project.read() };
}
