import { type AnyFunction, isArray, isClass, isFunction } from "../is";
import { readOptions } from "../scope/options";
import type { Scope } from "../scope/scope";
import { isShapeLiteral, readReturn } from "../read/read";
import { invalid } from "../errors/spec-error";
import {
  addList,
  addOverloads,
  addReturns,
  type Contract,
  createContract,
  readList,
  readOverloads,
} from "./contract";
import { planOf } from "./plan";
import { aliasClass } from "./wrapper/class-alias";
import { disguise } from "./wrapper/disguise";
import { nameOf, wrapFunction } from "./wrapper/function-wrapper";

const PARTS = ["args", "overloads", "returns"];
const SHAPE_ADVICE = " For one argument with a shape, write [{ ... }].";

/** `specs` is a list, or one spec that stands for a single argument. */
function addArgs(scope: Scope, contract: Contract, specs: unknown): void {
  addList(contract, readList(scope, isArray(specs) ? specs : [specs]));
}

/** Adds the object form of a guard's spec to `contract`, and returns its `name`. */
function addParts(scope: Scope, contract: Contract, given: Record<string, unknown>): string | undefined {
  const has = (part: string): boolean => Object.hasOwn(given, part);
  const options = readOptions<{ name: string }>(given, [...PARTS, "name"], SHAPE_ADVICE);
  if (!PARTS.some(has)) invalid(`guard() needs "args", "overloads" or "returns".${SHAPE_ADVICE}`);
  contract.ownOptions = options;
  if (has("args")) addArgs(scope, contract, given.args);
  if (has("overloads")) addOverloads(contract, readOverloads(scope, given.overloads));
  if (has("returns")) addReturns(contract, readReturn(given.returns, scope.names));
  return options.name;
}

export function guard(scope: Scope, body: unknown, [spec, ...more]: unknown[]): AnyFunction {
  if (!isFunction(body) || more.length)
    invalid("guard() takes a function, then its specs as one array: guard(fn, [a, b]).");
  const contract = createContract(scope.defaults);
  let givenName: string | undefined;
  if (isShapeLiteral(spec)) givenName = addParts(scope, contract, spec);
  else addArgs(scope, contract, spec);

  const name = givenName || nameOf(body) || "anonymous";
  const target = (): string => name;
  const plan = planOf(contract, body, target);
  if (!plan) return body;
  if (isClass(body)) return aliasClass(body, plan, target);
  const { outer } = wrapFunction(body, plan, target, false);
  disguise(outer, body);
  return outer;
}
