import { invalid } from "../errors/spec-error";
import { type AnyFunction, isClass, isFunction } from "../is";
import type { Scope } from "../spec/scope/scope";
import type { Contract } from "./contract";
import { nameOption, readGuardSpec } from "./guard-spec";
import { type Plan, planOf, type Target } from "./plan";
import { publishGuard } from "./publish";
import { aliasClass } from "./wrapper/class-alias";
import { defineOwn, disguise } from "./wrapper/disguise";
import { nameOf, wrapFunction } from "./wrapper/function-wrapper";

function wrap(body: AnyFunction, plan: Plan, target: Target): AnyFunction {
  if (isClass(body)) return aliasClass(body, plan, target);
  const { outer } = wrapFunction(body, plan, target, false);
  disguise(outer, body);
  return outer;
}

/** `body` under a contract. Errors call it `usualName`, unless the contract has a name. */
export function guardUnder(contract: Contract, body: AnyFunction, usualName: string): AnyFunction {
  const given = nameOption(contract.ownOptions);
  const name = given || usualName || "anonymous";
  const target = (): string => name;
  const plan = planOf(contract, body, target);
  const outer = plan ? wrap(body, plan, target) : body;
  // Inside a call, an arrow function does not get the name of its variable or field.
  if (given && !usualName) defineOwn(outer, "name", { value: name.split(".").at(-1) });
  publishGuard(contract, name, body, outer);
  return outer;
}

export function guard(scope: Scope, body: unknown, [spec, ...more]: unknown[]): AnyFunction {
  if (!isFunction(body) || more.length)
    invalid("guard() takes a function, then its specs as one array: guard(fn, [a, b]).");
  return guardUnder(readGuardSpec(scope, spec), body, nameOf(body));
}
