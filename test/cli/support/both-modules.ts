// The module without --compile says what the compiled one must say.
import { setImmediate } from "node:timers/promises";
import { inspect, isDeepStrictEqual } from "node:util";
import { guard, GuardError, is, type Issue, type Rule } from "argward";
import * as compiled from "argward/compiled";
import { type createProject, type Exports, OUT } from "./project";

export const COMPILED = "src/checks.gen.ts";

export async function generateBoth(project: ReturnType<typeof createProject>, ...flags: string[]) {
  const load = async (out: string, ...more: string[]) => {
    const { code, stderr } = await project.run("generate", "src/types.ts", "--out", out, ...flags, ...more);
    if (code !== 0) throw new Error(stderr);
    return project.load(out);
  };
  return { specs: await load(OUT), checks: await load(COMPILED, "--compile") };
}

interface Outcome {
  thrown?: string;
  isRejection?: boolean;
  issue?: Pick<Issue, "index" | "label" | "path" | "code" | "rule" | "expected">;
}

function outcomeOfError(error: unknown): Outcome {
  if (!(error instanceof GuardError)) return { thrown: String(error) };
  const [{ index, label, path, code, rule, expected }] = error.issues;
  return { issue: { index, label, path, code, rule, expected } };
}

/** A rejection is filled in when it comes. */
function outcomeOf(call: () => unknown): Outcome {
  const outcome = {};
  try {
    const result = call();
    if (result instanceof Promise)
      result.catch((error) => Object.assign(outcome, outcomeOfError(error), { isRejection: true }));
  } catch (error) {
    return outcomeOfError(error);
  }
  return outcome;
}

const isChoice = ({ name, of = [] }: Rule) =>
  name === "anyOf" &&
  of.filter((branch) => !["null", "undefined", "nullish"].includes(branch.name)).length > 1;

/** The walker goes on into the closest branch of a union, where compiled checks stop. */
const isUnionAbove = ({ issue: ours }: Outcome, { issue: theirs }: Outcome) =>
  !!ours &&
  ours.index === theirs?.index &&
  ours.label === theirs?.label &&
  isChoice(ours.rule) &&
  isDeepStrictEqual(ours.path, theirs!.path.slice(0, ours.path.length));

const brief = (value: unknown) => inspect(value, { breakLength: Infinity, depth: 4 }).slice(0, 400);

export function createComparison({ specs, checks }: { specs: Exports; checks: Exports }) {
  const calls: [name: string, args: unknown[], theirs: Outcome, ours: Outcome][] = [];
  const differences: string[] = [];
  const guards = new Map<string, ((...args: unknown[]) => unknown)[]>();

  /** Calls a function that returns its last argument under both specs of that name. */
  function call(name: string, ...args: unknown[]) {
    const body = (...given: unknown[]) => given.at(-1);
    if (!guards.has(name)) guards.set(name, [guard(body, specs[name]), compiled.guard(body, checks[name])]);
    const [theirs, ours] = guards.get(name)!.map((guarded) => outcomeOf(() => guarded(...args)));
    calls.push([name, args, theirs!, ours!]);
  }

  function test(name: string, value: unknown) {
    if (compiled.is(value, checks[name]) !== is(value, specs[name]))
      differences.push(`is(${brief(value)}, ${name})`);
  }

  async function results() {
    await setImmediate();
    const counts = { passed: 0, sameIssue: 0, wholeUnion: 0 };
    for (const [name, args, theirs, ours] of calls) {
      if (isDeepStrictEqual(ours, theirs)) counts[ours.issue ? "sameIssue" : "passed"]++;
      else if (isUnionAbove(ours, theirs)) counts.wholeUnion++;
      else differences.push(`${name}(${brief(args)}): ${brief(ours)}, and not ${brief(theirs)}`);
    }
    return { counts, differences: differences.slice(0, 20) };
  }

  return { call, test, results };
}
