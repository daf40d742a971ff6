import type { SharedContract } from "../interop/record";
import { invalid } from "../errors/spec-error";
import type { AnyFunction } from "../is";
import { ownValue } from "../is/native";
import { exportTree } from "../spec/tree/exchange";
import { type Contract, settingsOf } from "./contract";
import { signatureOf } from "./plan";
import { contracts } from "./wrapper/disguise";

// What the core leaves for `contractOf`. A definition only files a function, which does the work when it is asked.

export const asksForArguments = ({ params, inferred, overloads, isListed }: Contract): boolean =>
  isListed || !!overloads || params.length + inferred.length > 0;

/** `options` are the function's own, since the description of a class is not that of its methods. */
export function shareContract(
  contract: Contract,
  name: string,
  options: object,
  body: AnyFunction,
  outer: AnyFunction,
): SharedContract {
  const { overloads, returns, initialSettings, defaults } = contract;
  const { exact, mode } = settingsOf(contract, initialSettings);
  return {
    name,
    description: (ownValue(options, "description") as string | undefined) ?? "",
    args: overloads ? undefined : exportTree(signatureOf(contract, body, exact)),
    returns: returns && exportTree(returns),
    rules: contract.conditions,
    isEnforced: mode === "throw",
    settings: () => settingsOf(contract, defaults.settings),
    body,
    outer,
  };
}

const unwrapped = new WeakSet<object>();

const refuseTwice = (): never =>
  invalid("This function was guarded twice and never wrapped, so its contracts cannot be told apart.");

/** Files the contract of what `guard` returns. That is `body` itself where there is nothing to check. */
export function publishGuard(contract: Contract, name: string, body: AnyFunction, outer: AnyFunction): void {
  if (outer === body) {
    if (unwrapped.has(body)) contracts.set(body, refuseTwice);
    if (contracts.has(body)) return;
    unwrapped.add(body);
  }
  contracts.set(outer, () => [shareContract(contract, name, contract.ownOptions, body, outer)]);
}
