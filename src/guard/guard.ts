import { invalid } from "../errors/spec-error";
import { type AnyFunction, isAsyncFunction, isClass, isFunction } from "../is";
import type { Scope } from "../spec/scope/scope";
import type { Contract } from "./contract";
import { nameOption, readGuardSpec } from "./guard-spec";
import { type Plan, planOf } from "./plan";
import { publishGuard } from "./publish";
import { aliasClass } from "./wrapper/class-alias";
import { defineOwn, disguise } from "./wrapper/disguise";
import { nameOf, wrapFunction } from "./wrapper/function-wrapper";

/** A field is guarded anew for each instance, under a spec that has its name. They all share its plan. */
const plans = new WeakMap<object, Plan | undefined>();

/** `body` under a contract. Errors call it `usualName`, unless the contract has a name. */
export function guardUnder(
  contract: Contract,
  body: AnyFunction,
  usualName: string,
  spec: object = contract,
  shared?: Plan,
): AnyFunction {
  const given = nameOption(contract.ownOptions);
  const name = given || usualName || "anonymous";
  const target = (): string => name;
  const plan = shared ?? planOf(contract, body, target);
  let outer = body;
  if (plan && isClass(body)) outer = aliasClass(body, plan, target);
  else if (plan) disguise((outer = wrapFunction(body, plan, target, false, !!shared).outer), body);
  if (given) {
    plans.set(spec, plan);
    // Inside a call, an arrow function does not get the name of its variable or field.
    if (!usualName) defineOwn(outer, "name", { value: name.split(".").at(-1) });
  }
  publishGuard(contract, name, body, outer);
  return outer;
}

export function guard(scope: Scope, body: unknown, [spec, ...more]: unknown[]): AnyFunction {
  if (!isFunction(body) || more.length)
    invalid("guard() takes a function, then its specs as one array: guard(fn, [a, b]).");
  const known = plans.get(spec as object);
  const shared =
    known?.contract.initialSettings === scope.defaults.settings && known.isAsync === isAsyncFunction(body)
      ? known
      : undefined;
  return guardUnder(
    shared?.contract ?? readGuardSpec(scope, spec),
    body,
    nameOf(body),
    spec as object,
    shared,
  );
}
