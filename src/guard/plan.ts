import { passesCold } from "../engine/run";
import { describe } from "../errors/describe";
import { type AnyFunction, isAsyncFunction } from "../is";
import type { Settings } from "../scope/options";
import { ANY, branchesOf, NEVER, tuple, union } from "../spec/build";
import { builtins } from "../spec/builtins";
import { PROMISE } from "../spec/categories";
import { AWAITS, type Node, type Tuple, UNTRIABLE } from "../spec/node";
import { invalid } from "../spec/spec-error";
import { type Contract, settingsOf } from "./contract";

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** A contract, settled for one function. */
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
  /** A failure is a rejected promise, not a throw. */
  rejects: boolean;
  /** The settings of the last failure, and the scope's settings that they came from. */
  atFailure: [scope: Settings, own: Settings] | undefined;
  /** The calls so far. Once there are enough, the plan gets generated code. */
  uses: number;
  makeHot: ((body: Callable, refuse: Callable, finish: Callable, careful: Callable) => Callable) | undefined;
}

function signatureOf({ params, hints, isListed }: Contract, body: AnyFunction, exact: boolean): Tuple {
  const hasRest = params.some((param) => param?.spread);
  const isCounted = exact && (isListed || params.length + hints.length > 0);
  const length = Math.max(
    params.length,
    hasRest ? 0 : hints.length,
    isCounted && !isListed && !hasRest ? body.length : 0,
  );
  const items = Array.from({ length }, (_, index) => params.at(index) ?? hints.at(index) ?? ANY);
  return tuple(items, isCounted ? undefined : ANY);
}

/** What the thenables that `node` accepts may resolve to. */
function awaitedBy(node: Node): Node {
  if (node.kind === "union") {
    const results = node.branches.map(awaitedBy).filter((result) => result !== NEVER);
    return results.includes(ANY) ? ANY : union(results);
  }
  return node.kind === "promise"
    ? node.inner
    : node === builtins.get("promise") || node === ANY
      ? ANY
      : NEVER;
}

function requirePromiseCanFit(returns: Node, maxDepth: number): void {
  const canFit = branchesOf(returns).some((branch) => {
    // A shape of optional keys would fit the promise itself, and leave its result unchecked.
    if (branch.kind === "shape") return branch.fields.some(([key]) => key in Promise.prototype);
    return branch.flags & UNTRIABLE
      ? branch.categories & PROMISE
      : passesCold(branch, Promise.resolve(), maxDepth);
  });
  if (!canFit) {
    invalid(
      `An async function returns a promise, never ${describe(returns)}. Write "promise<T>" or promiseOf(spec).`,
    );
  }
}

/** The plan for guarding `body`, or nothing if there is nothing to check or the mode is `"off"`. */
export function planOf(contract: Contract, body: AnyFunction): Plan | undefined {
  const settings = settingsOf(contract, contract.defaults);
  const { returns, overloads } = contract;
  const signatures = overloads ?? [signatureOf(contract, body, settings.exact)];
  const isAsync = isAsyncFunction(body);
  if (isAsync && returns) requirePromiseCanFit(returns, settings.maxDepth);
  const { items, rest } = signatures[0]!;
  if (settings.mode === "off" || (!returns && !items.length && rest === ANY)) return;
  return {
    contract,
    settings,
    signatures,
    args: union(signatures),
    returns,
    awaited: returns && returns.flags & AWAITS ? awaitedBy(returns) : undefined,
    rejects: isAsync || returns?.categories === PROMISE,
    uses: 0,
    makeHot: undefined,
    atFailure: undefined,
  };
}
