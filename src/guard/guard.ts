import { type AnyFunction, isArray, isClass, isFunction } from "../is";
import { readOptions } from "../scope/options";
import type { Scope } from "../scope/scope";
import { isShapeLiteral, readReturn } from "../spec/read";
import { invalid } from "../spec/spec-error";
import { addList, addOverloads, addReturns, createContract, readList, readOverloads } from "./contract";
import { planOf } from "./plan";
import { copyMetadata, copyTraits } from "./traits";
import { createWrapper } from "./wrapper";

const PARTS = ["args", "overloads", "returns"];

/** The argument specs of a list, or of one spec that stands for a single argument. */
const asList = (specs: unknown): unknown[] => (isArray(specs) ? specs : [specs]);

export function guard(scope: Scope, body: unknown, spec: unknown): AnyFunction {
  if (!isFunction(body)) invalid("guard() takes a function, then its specs.");
  const given = isShapeLiteral(spec) ? spec : { args: spec };
  const has = (part: string): boolean => Object.hasOwn(given, part);
  const options = readOptions<{ name: string }>(given, [...PARTS, "name"]);
  if (!PARTS.some(has)) {
    invalid(
      'guard() needs "args", "overloads" or "returns". For one argument with a shape, write [{ ... }].',
    );
  }
  const contract = createContract(scope);
  contract.ownOptions = options;
  if (has("args")) addList(contract, readList(scope, asList(given.args)));
  if (has("overloads")) addOverloads(contract, readOverloads(scope, given.overloads));
  if (has("returns")) addReturns(contract, readReturn(given.returns, scope.names));

  const plan = planOf(contract, body);
  if (!plan) return body;
  const name = options.name || String(body.name) || "anonymous";
  const wrapping = { isClass: isClass(body), replacesBody: false };
  const { shell } = createWrapper(body, plan, () => name, wrapping);
  (wrapping.isClass ? copyMetadata : copyTraits)(body, shell);
  return shell;
}
