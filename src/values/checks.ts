import type { Issue } from "../errors/issue";
import { faultsOf, passes } from "../engine/run";
import { type WordedIssue, originOf, putIntoWords } from "../messages/wording";
import { compose, toFailure, toThrown } from "../messages/raise";
import { type AnyFunction, isFunction, isObject, isPlainObject, isString } from "../is";
import { readOptions, type Settings } from "../scope/options";
import type { Scope } from "../scope/scope";
import { NEVER } from "../tree/build";
import type { Node } from "../tree/node";
import { readOnce } from "../read/literal-cache";

interface AssertSettings extends Settings {
  name: string;
  message: string;
}

export const wordedIssuesOf = (
  node: Node,
  value: unknown,
  { maxDepth, reveal }: Settings,
  name = "",
): WordedIssue[] =>
  faultsOf(node, value, maxDepth).map((fault) =>
    putIntoWords(fault, originOf("value", name || node.label), reveal),
  );

export const is = (scope: Scope, value: unknown, spec: unknown): boolean =>
  passes(readOnce(spec, scope.names), value, scope.defaults.settings);

export function explain(scope: Scope, value: unknown, spec: unknown): Issue[] {
  const node = readOnce(spec, scope.names);
  if (passes(node, value, scope.defaults.settings)) return [];
  return wordedIssuesOf(node, value, scope.defaults.settings).map((each) => each.issue);
}

/** Whether `given` is sure to be valid, and has no say in the check itself. */
function onlyShapesErrors(given: unknown): boolean {
  // Once it has been asked for a key, an optimiser knows the object's layout, and with that its prototype.
  if (!isObject(given) || "jit" in given || !isPlainObject(given)) return false;
  for (const key in given) {
    const option = given[key];
    if (key === "name" || key === "message" ? !isString(option) : key !== "error" || !isFunction(option))
      return false;
  }
  return true;
}

function checkNode(scope: Scope, value: unknown, node: Node, given: unknown, boundary: AnyFunction): void {
  const defaults = scope.defaults.settings;
  const isCheckedFirst = given === undefined || onlyShapesErrors(given);
  if (isCheckedFirst && passes(node, value, defaults)) return;
  const options = given === undefined ? undefined : readOptions<AssertSettings>(given, ["name", "message"]);
  const settings = options ? { ...defaults, ...options } : defaults;
  if (!isCheckedFirst && passes(node, value, settings)) return;
  const worded = wordedIssuesOf(node, value, settings, options?.name);
  const lines = isString(options?.message) ? [options.message] : worded.map((each) => each.line);
  const target = options?.name || node.label || "value";
  throw toThrown(toFailure("value", target, compose("", lines), worded, [value]), settings, boundary);
}

export const check = (
  scope: Scope,
  value: unknown,
  spec: unknown,
  options: unknown,
  boundary: AnyFunction,
): void => checkNode(scope, value, readOnce(spec, scope.names), options, boundary);

/** No value passes `NEVER`, so this always throws. */
export function assertNever(scope: Scope, value: unknown, options: unknown, boundary: AnyFunction): never {
  return checkNode(scope, value, NEVER, options, boundary) as never;
}
