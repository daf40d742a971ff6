import type { Issue } from "../errors/issue";
import { faultsOf, type Limits, passes } from "../engine/run";
import { type WordedIssue, originOf, putIntoWords } from "../report/wording";
import { compose, toFailure, toThrown } from "../report/raise";
import { type AnyFunction, isFunction, isObject, isString } from "../is";
import { readOptions, TEXT } from "../spec/read/options";
import { OPTION_RULES, type Settings } from "../spec/scope/options";
import type { Scope } from "../spec/scope/scope";
import { NEVER } from "../spec/tree/build";
import type { Node } from "../spec/tree/node";
import { readOnce } from "../spec/read/literal-cache";

interface AssertSettings extends Settings {
  name: string;
  message: string;
}

export const wordedIssuesOf = (node: Node, value: unknown, settings: Settings, name = ""): WordedIssue[] =>
  faultsOf(node, value, settings).map((fault) =>
    putIntoWords(fault, originOf("value", name || node.label), settings.reveal),
  );

export const is = (scope: Scope, value: unknown, spec: unknown): boolean =>
  passes(readOnce(spec, scope.names), value, scope.defaults.settings);

export function explain(scope: Scope, value: unknown, spec: unknown): Issue[] {
  const node = readOnce(spec, scope.names);
  if (passes(node, value, scope.defaults.settings)) return [];
  return wordedIssuesOf(node, value, scope.defaults.settings).map((each) => each.issue);
}

/** `isPlainObject`, for a literal of this realm. Once it has read a key, an optimiser knows the answers to the rest. */
export const isLiteral = (given: unknown): given is Record<string, unknown> =>
  isObject(given) &&
  given.constructor === Object &&
  Object.getPrototypeOf(given) === Object.prototype &&
  !(Symbol.toStringTag in given || Symbol.iterator in given);

/** Whether `given` is sure to be valid options, with no say in the check itself. */
function onlyShapesErrors(given: unknown): boolean {
  if (!isLiteral(given)) return false;
  for (const key in given) {
    const option = given[key];
    if (key === "name" || key === "message" ? !isString(option) : key !== "error" || !isFunction(option))
      return false;
  }
  return true;
}

export const ASSERT_RULES = /* @__PURE__ */ Object.assign({}, OPTION_RULES, { name: TEXT, message: TEXT });

const readAssertOptions = (given: unknown = {}): Partial<AssertSettings> => readOptions(given, ASSERT_RULES);

export function limitsUnder(defaults: Settings, given: unknown): Limits {
  if (given === undefined || onlyShapesErrors(given)) return defaults;
  const { jit = defaults.jit, maxDepth = defaults.maxDepth } = readAssertOptions(given);
  return { jit, maxDepth };
}

export function refusal(
  scope: Scope,
  value: unknown,
  node: Node,
  given: unknown,
  boundary: AnyFunction,
): unknown {
  const options = readAssertOptions(given);
  const settings = { ...scope.defaults.settings, ...options };
  const worded = wordedIssuesOf(node, value, settings, options.name);
  const lines = isString(options.message) ? [options.message] : worded.map((each) => each.line);
  const target = options.name || node.label || "value";
  return toThrown(toFailure("value", target, compose("", lines), worded, [value]), settings, boundary);
}

export function check(
  scope: Scope,
  value: unknown,
  spec: unknown,
  options: unknown,
  boundary: AnyFunction,
): void {
  const limits = limitsUnder(scope.defaults.settings, options);
  const node = readOnce(spec, scope.names);
  if (!passes(node, value, limits)) throw refusal(scope, value, node, options, boundary);
}

export function assertNever(scope: Scope, value: unknown, options: unknown, boundary: AnyFunction): never {
  throw refusal(scope, value, NEVER, options, boundary);
}
