import { invalid } from "../errors/spec-error";
import { type AnyFunction, isAsyncFunction, isClass, isFunction } from "../is";
import type { Scope } from "../spec/scope/scope";
import type { Contract } from "./contract";
import { nameOption, readGuardSpec } from "./guard-spec";
import { type Plan, planOf, type Target } from "./plan";
import { publishGuard } from "./publish";
import { aliasClass } from "./wrapper/class-alias";
import { defineOwn, disguise } from "./wrapper/disguise";
import { nameOf, wrapFunction } from "./wrapper/function-wrapper";

// A field is guarded anew for each instance, under a spec that has its name. They share one reading and one plan.
const named = new WeakMap<object, Contract>();
const plans = new WeakMap<Contract, Plan | undefined>();

function wrap(body: AnyFunction, plan: Plan, target: Target, isShared: boolean): AnyFunction {
  if (isClass(body)) return aliasClass(body, plan, target);
  const { outer } = wrapFunction(body, plan, target, false, isShared);
  disguise(outer, body);
  return outer;
}

/** `body` under a contract. Errors call it `usualName`, unless the contract has a name. */
export function guardUnder(contract: Contract, body: AnyFunction, usualName: string): AnyFunction {
  const name = nameOption(contract.ownOptions) || usualName || "anonymous";
  const target = (): string => name;
  const known = plans.get(contract);
  const isShared = !!known && known.bodyLength === body.length && known.isAsync === isAsyncFunction(body);
  const plan = isShared ? known : planOf(contract, body, target);
  plans.set(contract, plan);
  const outer = plan ? wrap(body, plan, target, isShared) : body;
  publishGuard(contract, name, body, outer);
  return outer;
}

export function guard(scope: Scope, body: unknown, [spec, ...more]: unknown[]): AnyFunction {
  if (!isFunction(body) || more.length)
    invalid("guard() takes a function, then its specs as one array: guard(fn, [a, b]).");
  const known = named.get(spec as object);
  const contract = known?.initialSettings === scope.defaults.settings ? known : readGuardSpec(scope, spec);
  const outer = guardUnder(contract, body, nameOf(body));
  const name = nameOption(contract.ownOptions);
  if (name) {
    named.set(spec as object, contract);
    // Inside a call, an arrow function does not get the name of its variable or field.
    if (!nameOf(body)) defineOwn(outer, "name", { value: name.split(".").at(-1) });
  }
  return outer;
}
