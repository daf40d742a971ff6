import { faultsOf } from "../../engine/run";
import { warmingUp } from "../../engine/warm-up";
import { changedWhileChecked, fault } from "../../engine/explain/fault";
import { describeBriefly } from "../../report/expected";
import { brokenRelation } from "../../report/sentence";
import { atPlace, type WordedIssue, originOf, putIntoWords } from "../../report/wording";
import { toThrown } from "../../report/raise";
import { isArguments, isArray } from "../../is";
import type { Settings } from "../../spec/scope/options";
import type { Scope } from "../../spec/scope/scope";
import { invalid } from "../../errors/spec-error";
import type { SignatureReader } from "../../static/api/signatures";
import { ANY } from "../../spec/tree/build";
import { UNDEFINED } from "../../spec/tree/categories";
import { type Node, RECURSIVE } from "../../spec/tree/node";
import { arityIssue, overloadFailure } from "../failures";
import { generateMatch } from "./generated-match";
import { assign, type Stop } from "./assign";
import { type Matched, matchBySearch, restOf } from "./match";
import { type PatternParameter, readPattern } from "./pattern";

const withoutUndefined = (node: Node): Node =>
  node.kind === "union"
    ? { ...node, branches: node.branches.filter((branch) => branch.categories !== UNDEFINED) }
    : node;

const describePattern = (pattern: PatternParameter[]): string =>
  pattern
    .map(({ name, node, isOptional }) => {
      const type = describeBriefly(isOptional ? withoutUndefined(node) : node);
      return `${node.spread ? "..." : ""}${name}${isOptional ? "?" : ""}: ${type}`;
    })
    .join(", ");

function explainStop(
  { index, parameter, relation }: Stop,
  pattern: PatternParameter[],
  args: unknown[],
  settings: Settings,
): WordedIssue[] {
  const { reveal } = settings;
  const position = originOf(`arguments[${index}]`, "", index);
  if (!parameter) {
    return [
      index >= pattern.length
        ? arityIssue(index, args.length)
        : putIntoWords(fault("unexpected", undefined, args[index]), position, reveal),
    ];
  }
  const { name, node } = parameter;
  const origin = originOf("", name, index);
  if (relation) {
    const voice = { reveal, isResult: false };
    const sentence = brokenRelation(relation[0] === "requires", relation[1].name, args[index], voice);
    return [atPlace(sentence, "unexpected", origin, [])];
  }
  const value = node.spread ? args.slice(index) : args[index];
  const faults =
    value === undefined
      ? [fault(index < args.length ? "type" : "missing", node, value)]
      : faultsOf(node, value, settings);
  return faults.map((found) => putIntoWords(found, origin, reveal));
}

/** Why `args` have not fitted `pattern`. Only the search can say, and it may now find that they do. */
function explainMisfit(pattern: PatternParameter[], args: unknown[], settings: Settings): WordedIssue[] {
  const stop = assign(pattern, args, settings);
  if (!isArray(stop)) return explainStop(stop, pattern, args, settings);
  return [putIntoWords(changedWhileChecked(ANY, args), originOf("the argument list", ""), settings.reveal)];
}

function argumentsIn(list: unknown): ArrayLike<unknown> {
  if (isArray(list) || isArguments(list)) return list;
  return invalid("Pass the arguments as one array, or as the arguments object.");
}

export function signatures(scope: Scope, given: readonly unknown[]): SignatureReader<Matched> {
  if (!given.length) invalid("signatures() needs at least one signature.");
  const patterns = given.map((pattern) => readPattern(scope, pattern));
  const { defaults } = scope;

  function search(args: ArrayLike<unknown>): Matched | undefined {
    for (const [index, pattern] of patterns.entries()) {
      const matched = matchBySearch(pattern, index, args, defaults.settings);
      if (matched) return matched;
    }
  }

  const current = warmingUp({
    counter: { uses: 0 },
    limits: () => defaults.settings,
    cold: search,
    makeHot: () => generateMatch(patterns, defaults, search),
    isReady: !patterns.flat().some(({ node }) => node.flags & RECURSIVE),
  });

  function refusal(args: unknown[]): unknown {
    const attempts = patterns.map((pattern): [string, WordedIssue[]] => [
      describePattern(pattern),
      explainMisfit(pattern, args, defaults.settings),
    ]);
    return toThrown(overloadFailure("signatures", attempts, args), defaults.settings, read);
  }

  function read(list: ArrayLike<unknown>): Matched {
    const matched = current.run(argumentsIn(list));
    if (matched) return matched;
    throw refusal(restOf(list, 0));
  }

  return Object.assign(read, { match: (list: ArrayLike<unknown>) => current.run(argumentsIn(list)) });
}
