import { type AnyFunction, isAsyncFunction, isSafeInteger } from "../is";
import type { Settings } from "../spec/scope/options";
import { ANY, tuple, union } from "../spec/tree/build";
import { PROMISE } from "../spec/tree/categories";
import { AWAITS, type Node, type Tuple } from "../spec/tree/node";
import type { Failure } from "../errors/guard-error";
import { invalid, warn } from "../errors/spec-error";
import type { Condition } from "./conditions";
import { type Contract, settingsOf } from "./contract";
import { awaitedBy, missesAsyncResult } from "./promises";

/** The name of a guarded function in messages. A method may need its receiver to learn its class. */
export type Target = (receiver: unknown) => string;

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** Where generated code hands a call over. Each is called on the call's receiver. */
export type SlowPaths = [
  refuse: (this: unknown, args: unknown[]) => unknown,
  byClosures: (this: unknown, args: unknown[]) => unknown,
  finish: (this: unknown, result: unknown, hasFailed: boolean, args?: unknown[]) => unknown,
  unmet: (this: unknown, condition: Condition, verdict: unknown, values: unknown[]) => void,
];

/** A contract, together with the options and the function that it holds for. */
export interface Plan {
  contract: Contract;
  settings: Settings;
  /** The argument lists of which one must fit. There is always one, and with overloads there are more. */
  signatures: Tuple[];
  /** The union of `signatures`. */
  args: Node;
  returns: Node | undefined;
  /** The spec for the result of a returned thenable. */
  awaited: Node | undefined;
  yields: Node | undefined;
  requires: Condition[];
  ensures: Condition[];
  bodyLength: number;
  isAsync: boolean;
  /** A failure is a rejected promise, not a throw. */
  rejects: boolean;
  /** The settings of the last failure, and the scope's settings that they came from. */
  atFailure: [scope: Settings, own: Settings] | undefined;
  /** Where a call may pass other guards too: whether a failure has yet to be reported to `handler`. */
  isNews: ((receiver: unknown, failure: Failure, handler: unknown) => boolean) | undefined;
  /** The calls so far. Once there are enough, the plan gets generated code. */
  uses: number;
  /** Makes the fastest checked call of a body: of generated code or, where there can be none, of closures. */
  makeHot: ((body: Callable, ...exits: SlowPaths) => Callable) | undefined;
}

/** A proxy, such as a remote function, may answer `length` with anything. */
export const lengthOf = (body: AnyFunction): number => (isSafeInteger(body.length) ? body.length : 0);

export function signatureOf(contract: Contract, body: AnyFunction, exact: boolean): Tuple {
  const { params, isListed } = contract;
  // A spec beyond an inferred rest parameter takes its place.
  const inferred = contract.inferred.filter((node, index) => !node.spread || index >= params.length - 1);
  const hasRest = params.some((param) => param?.spread);
  const isCounted = exact && (isListed || params.length + inferred.length > 0);
  const length = Math.max(
    params.length,
    hasRest ? 0 : inferred.length,
    isCounted && !isListed && !hasRest ? lengthOf(body) : 0,
  );
  const items = Array.from({ length }, (_, index) => params.at(index) ?? inferred.at(index) ?? ANY);
  return tuple(items, isCounted ? undefined : ANY);
}

function examineAsyncReturn(contract: Contract, returns: Node, target: Target, maxDepth: number): void {
  if (contract.isReturnExamined) return;
  if (missesAsyncResult(returns, maxDepth)) {
    warn(
      `${target(undefined)}() is async, so its return spec checks the promise and never the result. Write "Promise<T>" or promiseOf(spec), or "promise" to check no result.`,
    );
  }
  contract.isReturnExamined = true;
}

/** The plan for guarding `body`, or nothing if there is nothing to check or the mode is `"off"`. */
export function planOf(contract: Contract, body: AnyFunction, target: Target): Plan | undefined {
  const settings = settingsOf(contract, contract.initialSettings);
  const { returns, overloads, yields, conditions } = contract;
  const signatures = overloads ?? [signatureOf(contract, body, settings.exact)];
  const isAsync = isAsyncFunction(body);
  if (isAsync && returns) examineAsyncReturn(contract, returns, target, settings.maxDepth);
  const { items, rest } = signatures[0]!;
  if (isAsync && yields) invalid("An async function yields nothing. For an async generator, write async *.");
  const checksNothing = !returns && !yields && !conditions.length && !items.length && rest === ANY;
  if (settings.mode === "off" || checksNothing) return;
  return {
    contract,
    settings,
    signatures,
    args: union(signatures),
    returns,
    awaited: returns && returns.flags & AWAITS ? awaitedBy(returns) : undefined,
    yields,
    requires: conditions.filter(({ kind }) => kind === "requires"),
    ensures: conditions.filter(({ kind }) => kind === "ensures"),
    bodyLength: lengthOf(body),
    isAsync,
    rejects: isAsync || returns?.categories === PROMISE,
    isNews: undefined,
    uses: 0,
    makeHot: undefined,
    atFailure: undefined,
  };
}
