import { invalid } from "../errors/spec-error";
import { isArray } from "../is";
import { ownValue } from "../is/native";
import { isShapeLiteral, readReturn } from "../read/read";
import { readOptions } from "../scope/options";
import type { Scope } from "../scope/scope";
import {
  addList,
  addOverloads,
  addReturns,
  type Contract,
  createContract,
  readList,
  readOverloads,
} from "./contract";

// What `guard` takes as its spec, and a table as a row.

const PARTS = ["args", "overloads", "returns"];
const SHAPE_ADVICE = " For one argument with a shape, write [{ ... }].";

/** `specs` is a list, or one spec that stands for a single argument. */
function addArgs(scope: Scope, contract: Contract, specs: unknown): void {
  addList(contract, readList(scope, isArray(specs) ? specs : [specs]));
}

function addParts(scope: Scope, contract: Contract, given: Record<string, unknown>): void {
  const has = (part: string): boolean => Object.hasOwn(given, part);
  contract.ownOptions = readOptions(given, [...PARTS, "name", "description"], SHAPE_ADVICE);
  if (!PARTS.some(has)) invalid(`guard() needs "args", "overloads" or "returns".${SHAPE_ADVICE}`);
  if (has("args")) addArgs(scope, contract, given.args);
  if (has("overloads")) addOverloads(contract, readOverloads(scope, given.overloads));
  if (has("returns")) addReturns(contract, readReturn(given.returns, scope.names));
}

export function readGuardSpec(scope: Scope, spec: unknown): Contract {
  const contract = createContract(scope.defaults);
  if (isShapeLiteral(spec)) addParts(scope, contract, spec);
  else addArgs(scope, contract, spec);
  return contract;
}

/** The option `name`, or `""`. */
export const nameOption = (options: object): string =>
  (ownValue(options, "name") as string | undefined) ?? "";
