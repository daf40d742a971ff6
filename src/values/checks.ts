import type { Issue } from "../errors/issue";
import { faultsOf, passes } from "../engine/run";
import { type WordedIssue, originOf, putIntoWords } from "../messages/wording";
import { compose, toFailure, toThrown } from "../messages/raise";
import { type AnyFunction, isObject, isString } from "../is";
import { readOptions, type Settings } from "../scope/options";
import type { Scope } from "../scope/scope";
import { NEVER } from "../tree/build";
import { cachesOf } from "../names/lookup";
import type { Node } from "../tree/node";
import { readValue } from "../read/read";

interface AssertSettings extends Settings {
  name: string;
  message: string;
}

/** The tree of `spec`. A string is parsed once, and an object is read once for as long as it lives. */
function nodeOf({ names }: Scope, spec: unknown): Node {
  if (!isObject(spec)) return readValue(spec, names);
  const { objects } = cachesOf(names);
  let node = objects.get(spec);
  if (!node) objects.set(spec, (node = readValue(spec, names)));
  return node;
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
  passes(nodeOf(scope, spec), value, scope.defaults.settings);

export function explain(scope: Scope, value: unknown, spec: unknown): Issue[] {
  const node = nodeOf(scope, spec);
  if (passes(node, value, scope.defaults.settings)) return [];
  return wordedIssuesOf(node, value, scope.defaults.settings).map((each) => each.issue);
}

function checkNode(scope: Scope, value: unknown, node: Node, given: unknown, boundary: AnyFunction): void {
  const options = given === undefined ? undefined : readOptions<AssertSettings>(given, ["name", "message"]);
  const settings = options ? { ...scope.defaults.settings, ...options } : scope.defaults.settings;
  if (passes(node, value, settings)) return;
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
): void => checkNode(scope, value, nodeOf(scope, spec), options, boundary);

/** No value passes `NEVER`, so this always throws. */
export function assertNever(scope: Scope, value: unknown, options: unknown, boundary: AnyFunction): never {
  return checkNode(scope, value, NEVER, options, boundary) as never;
}
