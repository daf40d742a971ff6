import { mayBeAbsent } from "../../engine/access";
import { passes } from "../../engine/run";
import { describe } from "../../report/expected";
import { isObject, isString } from "../../is";
import type { Scope } from "../../spec/scope/scope";
import { restNotLast } from "../../spec/tree/build";
import { composed } from "../../spec/read/composed";
import type { Node } from "../../spec/tree/node";
import { isShapeLiteral, readParam } from "../../spec/read/read";
import { invalid } from "../../errors/spec-error";
import type { MakeParam } from "../../static/api/signatures";
import type { AsDeclared } from "../../static/basics/as-declared";
import { literalText } from "../../errors/text/one-line";
import { ANY_OPTION, readOptions } from "../../spec/read/options";

/** The key under which `param()` keeps its spec and options. */
export const PARAM: unique symbol = Symbol.for("argward.param.1");

const RELATIONS = ["requires", "requiredBy", "excludes"] as const;
const RULES = { requires: ANY_OPTION, requiredBy: ANY_OPTION, excludes: ANY_OPTION, default: ANY_OPTION };

type Relations = Record<(typeof RELATIONS)[number], number[]>;

/** One parameter of a pattern. Its relations hold the positions of earlier parameters. */
export interface PatternParameter extends Relations {
  name: string;
  node: Node;
  readonly isOptional: boolean;
  fallback: unknown;
}

interface ParamMark {
  readonly [PARAM]: [spec: unknown, options: Map<string, unknown>];
}

/**
 * An optional parameter in a pattern of `signatures`, with a default or with relations to earlier parameters.
 *
 * @example
 * signatures({ path: "string", retries: param("int", { default: 3 }) });
 */
export const param: MakeParam = (spec: unknown, options: unknown = {}) => {
  const mark: ParamMark = {
    [PARAM]: [spec, new Map(Object.entries(readOptions(options, RULES)))],
    // This runs only where a spec was expected.
    ...composed(() => invalid("param() belongs directly in a signature. Elsewhere, write optional(spec).")),
  };
  return Object.freeze(mark) as AsDeclared;
};

function readParameter(scope: Scope, name: string, given: unknown, earlier: string[]): PatternParameter {
  const isMarked = isObject(given) && Object.hasOwn(given, PARAM);
  const [spec, options] = isMarked ? (given as ParamMark)[PARAM] : [given, new Map<string, unknown>()];
  const node = { ...readParam(spec, scope.names), label: name };
  const positionsOf = (relation: string): number[] =>
    [options.get(relation) ?? []].flat().map((other) => {
      const position = isString(other) ? earlier.indexOf(other) : -1;
      if (position < 0)
        invalid(`"${relation}" of "${name}" must name an earlier parameter, not ${literalText(other)}.`);
      return position;
    });
  const fallback = options.get("default");
  if (fallback !== undefined && !passes(node, fallback, scope.defaults.settings)) {
    invalid(`The default of "${name}" must be ${describe(node)}.`);
  }
  if (node.spread && isMarked) invalid(`"${name}" is a rest parameter, and cannot be a param().`);
  const relations = Object.fromEntries(
    RELATIONS.map((relation) => [relation, positionsOf(relation)]),
  ) as Relations;
  let isOptional: boolean | undefined;
  return {
    name,
    node,
    fallback,
    ...relations,
    // Asked at the first call, since it reads what a lazy() has put off.
    get isOptional() {
      return (isOptional ??= isMarked || mayBeAbsent(node));
    },
  };
}

export function readPattern(scope: Scope, pattern: unknown): PatternParameter[] {
  if (!isShapeLiteral(pattern)) invalid("A signature must be a plain object of parameter names and specs.");
  const names = Object.keys(pattern);
  return names.map((name, position) => {
    if (/^\d+$/.test(name))
      invalid(`"${name}" cannot name a parameter: an object does not keep such keys in order.`);
    const parameter = readParameter(scope, name, pattern[name], names.slice(0, position));
    if (parameter.node.spread && position < names.length - 1) restNotLast();
    return parameter;
  });
}
