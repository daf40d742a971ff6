import { faultsOf } from "../engine/run";
import { fault } from "../engine/explain/fault";
import { describeBriefly } from "../messages/expected";
import { brokenRelation } from "../messages/sentence";
import { atPlace, type WordedIssue, originOf, putIntoWords } from "../messages/wording";
import { toThrown } from "../messages/raise";
import { isArguments, isArray } from "../is";
import type { Settings } from "../scope/options";
import type { Scope } from "../scope/scope";
import { invalid } from "../errors/spec-error";
import type { SignatureReader } from "../static/api/signatures";
import { UNDEFINED } from "../tree/categories";
import type { Node } from "../tree/node";
import { arityIssue, overloadFailure } from "../guard/failures";
import { assign, type Assignment, type Stop } from "./match";
import { type Parameter, readPattern } from "./pattern";

export interface Matched {
  index: number;
  values: Record<string, unknown>;
}

const withoutUndefined = (node: Node): Node =>
  node.kind === "union"
    ? { ...node, branches: node.branches.filter((branch) => branch.categories !== UNDEFINED) }
    : node;

const describePattern = (pattern: Parameter[]): string =>
  pattern
    .map(({ name, node, isOptional }) => {
      const type = describeBriefly(isOptional ? withoutUndefined(node) : node);
      return `${node.spread ? "..." : ""}${name}${isOptional ? "?" : ""}: ${type}`;
    })
    .join(", ");

function explainStop(
  { index, parameter, relation }: Stop,
  pattern: Parameter[],
  args: unknown[],
  { maxDepth, reveal }: Settings,
): WordedIssue[] {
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
      : faultsOf(node, value, maxDepth);
  return faults.map((found) => putIntoWords(found, origin, reveal));
}

const valuesOf = (pattern: Parameter[], taken: Assignment, args: unknown[]): Matched["values"] =>
  Object.fromEntries(
    pattern.map(({ name, node, fallback }, position) => {
      const index = taken[position]!;
      if (index < 0) return [name, fallback];
      return [name, node.spread ? args.slice(index) : args[index]];
    }),
  );

export function signatures(scope: Scope, given: readonly unknown[]): SignatureReader<Matched> {
  if (!given.length) invalid("signatures() needs at least one signature.");
  const patterns = given.map((pattern) => readPattern(scope, pattern));

  function tryAll(list: ArrayLike<unknown>, stops: Stop[]): [Matched | undefined, unknown[]] {
    if (!isArray(list) && !isArguments(list))
      invalid("Pass the arguments as one array, or as the arguments object.");
    const args = Array.from(list);
    for (const [index, pattern] of patterns.entries()) {
      const outcome = assign(pattern, args, scope.defaults.settings);
      if (isArray(outcome)) return [{ index, values: valuesOf(pattern, outcome, args) }, args];
      stops.push(outcome);
    }
    return [undefined, args];
  }

  function read(list: ArrayLike<unknown>): Matched {
    const stops: Stop[] = [];
    const [matched, args] = tryAll(list, stops);
    if (matched) return matched;
    const attempts = patterns.map((pattern, index): [string, WordedIssue[]] => [
      describePattern(pattern),
      explainStop(stops[index]!, pattern, args, scope.defaults.settings),
    ]);
    throw toThrown(overloadFailure("signatures", attempts, args), scope.defaults.settings, read);
  }

  return Object.assign(read, { match: (list: ArrayLike<unknown>) => tryAll(list, [])[0] });
}
