import { type Fault, withPath } from "../engine/faults";
import { faultsOf } from "../engine/run";
import { describeItems } from "../errors/describe";
import type { Failure, FailureKind } from "../errors/guard-error";
import { type Finding, originOf, toFinding } from "../errors/issues";
import { compose, toFailure } from "../errors/raise";
import { plural } from "../errors/type-of";
import type { Settings } from "../scope/options";
import type { Node, Tuple } from "../spec/node";
import { oneLine } from "../spec/text";

export function arityFinding(limit: number, count: number): Finding {
  const expected = limit ? `at most ${plural(limit, "argument")}` : "no arguments";
  return {
    issue: { index: limit, path: [], code: "unexpected", expected, received: `${count}` },
    line: `takes ${expected} (received ${count})`,
  };
}

const isArityFault = ({ node, path }: Fault): boolean => !node && path?.length === 1;

function argumentFinding(fault: Fault, { items, rest }: Tuple, count: number, reveal: boolean): Finding {
  if (!fault.path) return toFinding(fault, originOf("arguments", ""), reveal);
  if (isArityFault(fault)) return arityFinding(items.length, count);
  const index = fault.path.key as number;
  const { label, spread } = items.at(index) ?? rest!;
  const origin = originOf(`arguments[${index}]`, label, index);
  if (spread && fault.node === rest) origin.subject = label || `arguments from ${index} on`;
  else if (spread && label) origin.subject += `[${index - items.length}]`;
  return toFinding(withPath(fault, fault.path.next), origin, reveal);
}

export function callFailure(
  kind: FailureKind,
  target: string,
  findings: Finding[],
  values: unknown[],
  lines = findings.map((finding) => finding.line),
): Failure {
  return toFailure(kind, target, compose(`${oneLine(target, 200)}(): `, lines), findings, values);
}

/** The failure of a call that fits none of several signatures, each given with the reasons why. */
export function overloadFailure(
  target: string,
  attempts: [signature: string, why: Finding[]][],
  args: unknown[],
): Failure {
  const lines = attempts.map(([signature, why]) => `(${oneLine(signature, 300)}): ${why[0]!.line}`);
  // Each signature's first issue comes before any other, so that the limit on issues leaves none of them out.
  const findings = [...attempts.map(([, why]) => why[0]!), ...attempts.flatMap(([, why]) => why.slice(1))];
  return callFailure("overload", target, findings, args, ["the arguments fit no signature", ...lines]);
}

export function argumentsFailure(
  target: string,
  signatures: Tuple[],
  isOverloaded: boolean,
  args: unknown[],
  { maxDepth, reveal }: Settings,
): Failure {
  let kind: FailureKind = "argument";
  const findingsFor = (signature: Tuple): Finding[] => {
    const faults = faultsOf(signature, args, maxDepth);
    if (isArityFault(faults[0]!)) kind = "arity";
    return faults.map((fault) => argumentFinding(fault, signature, args.length, reveal));
  };
  if (isOverloaded) {
    return overloadFailure(
      target,
      signatures.map((signature) => [describeItems(signature), findingsFor(signature)]),
      args,
    );
  }
  const findings = findingsFor(signatures[0]!);
  return callFailure(kind, target, findings, args);
}

export function returnFailure(
  target: string,
  node: Node,
  subject: string,
  value: unknown,
  { maxDepth, reveal }: Settings,
  label: string,
): Failure {
  const origin = originOf(subject, label);
  return callFailure(
    "return",
    target,
    faultsOf(node, value, maxDepth).map((fault) => toFinding(fault, origin, reveal)),
    [value],
  );
}
