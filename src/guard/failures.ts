import { type Fault, withPath } from "../engine/explain/fault";
import { faultsOf } from "../engine/run";
import { describeItems } from "../report/expected";
import type { Failure, FailureKind } from "../errors/guard-error";
import { atPlace, type WordedIssue, originOf, putIntoWords } from "../report/wording";
import { compose, toFailure } from "../report/raise";
import { brokenCondition, tooManyArguments } from "../report/sentence";
import type { AnyFunction } from "../is";
import type { Settings } from "../spec/scope/options";
import { sourceNames } from "../interop/source/source-names";
import type { Node, Tuple } from "../spec/tree/node";
import { oneLine } from "../errors/text/one-line";
import type { Condition } from "./conditions";
import { originalOf } from "./wrapper/disguise";

export const arityIssue = (limit: number, count: number): WordedIssue =>
  atPlace(tooManyArguments(limit, count), "unexpected", originOf("", "", limit), []);

const isArityFault = ({ node, path }: Fault): boolean => !node && path?.length === 1;

/** The name in the source for the spec at `position`. It must be a rest parameter's just if the spec is a rest spec. */
function nameAt(body: AnyFunction | undefined, position: number, isRest: boolean): string {
  const name = (body && sourceNames(originalOf(body)).at(position)) ?? "";
  return name.startsWith("...") === isRest ? name.replace("...", "") : "";
}

/** `body` is the function whose parameters are those of the signature, if there is one. */
function argumentIssue(
  fault: Fault,
  { items, rest }: Tuple,
  body: AnyFunction | undefined,
  count: number,
  reveal: boolean,
): WordedIssue {
  if (!fault.path) return putIntoWords(fault, originOf("arguments", ""), reveal);
  if (isArityFault(fault)) return arityIssue(items.length, count);
  const index = fault.path.key as number;
  const { label, spread } = items.at(index) ?? rest!;
  const name = label || nameAt(body, Math.min(index, items.length), spread);
  const origin = originOf(name || `arguments[${index}]`, label, index);
  if (spread && fault.node === rest) origin.subject = name || `arguments from ${index} on`;
  else if (spread && name) origin.subject += `[${index - items.length}]`;
  return putIntoWords(withPath(fault, fault.path.next), origin, reveal);
}

export function callFailure(
  kind: FailureKind,
  target: string,
  worded: WordedIssue[],
  values: unknown[],
  lines = worded.map((each) => each.line),
): Failure {
  return toFailure(kind, target, compose(`${oneLine(target, 200)}(): `, lines), worded, values);
}

/** The failure of a call that fits none of several signatures, each given with the reasons why. */
export function overloadFailure(
  target: string,
  attempts: [signature: string, why: WordedIssue[]][],
  args: unknown[],
): Failure {
  const lines = attempts.map(([signature, why]) => `(${oneLine(signature, 300)}): ${why[0]!.line}`);
  // Each signature's first issue comes before any other, so that the limit on issues leaves none of them out.
  const worded = [...attempts.map(([, why]) => why[0]!), ...attempts.flatMap(([, why]) => why.slice(1))];
  return callFailure("overload", target, worded, args, ["the arguments fit no signature", ...lines]);
}

export function argumentsFailure(
  target: string,
  body: AnyFunction | undefined,
  signatures: Tuple[],
  isOverloaded: boolean,
  args: unknown[],
  settings: Settings,
): Failure {
  let kind: FailureKind = "argument";
  // The parameters of an implementation need not mean what those of its overloads do.
  const named = isOverloaded ? undefined : body;
  const issuesFor = (signature: Tuple): WordedIssue[] => {
    const faults = faultsOf(signature, args, settings);
    if (isArityFault(faults[0]!)) kind = "arity";
    return faults.map((fault) => argumentIssue(fault, signature, named, args.length, settings.reveal));
  };
  if (isOverloaded) {
    return overloadFailure(
      target,
      signatures.map((signature) => [describeItems(signature), issuesFor(signature)]),
      args,
    );
  }
  const worded = issuesFor(signatures[0]!);
  return callFailure(kind, target, worded, args);
}

export function returnFailure(
  target: string,
  node: Node,
  subject: string,
  value: unknown,
  settings: Settings,
  label: string,
): Failure {
  const origin = { ...originOf(subject, label), isResult: true };
  return callFailure(
    "return",
    target,
    faultsOf(node, value, settings).map((fault) => putIntoWords(fault, origin, settings.reveal)),
    [value],
  );
}

/** `values` are what the test was given: the arguments, after the result if there is one. */
export function conditionFailure(
  target: string,
  { kind, description }: Condition,
  values: unknown[],
  { reveal }: Settings,
): Failure {
  const isResult = kind === "ensures";
  const judged = isResult ? values.slice(0, 1) : values;
  const sentence = brokenCondition(kind, description, judged, { reveal, isResult });
  const worded = atPlace(sentence, "value", originOf(isResult ? "the result" : "the arguments", ""), []);
  return callFailure(isResult ? "return" : "argument", target, [worded], judged);
}
