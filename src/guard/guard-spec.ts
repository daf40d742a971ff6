import { invalid } from "../errors/spec-error";
import { isArray } from "../is";
import { ownValue } from "../is/native";
import { isShapeLiteral, readReturn, readValue } from "../spec/read/read";
import { ANY_OPTION, type OptionRule, readOptions, TEXT } from "../spec/read/options";
import { OPTION_RULES } from "../spec/scope/options";
import type { Scope } from "../spec/scope/scope";
import { readCondition } from "./conditions";
import {
  addConditions,
  addList,
  addOverloads,
  addReturns,
  addYields,
  type Contract,
  createContract,
  readList,
  readOverloads,
} from "./contract";

// What `guard` takes as its spec, and a table as a row.

const PARTS = ["args", "overloads", "returns", "yields", "requires", "ensures"];
const RULES: Record<string, OptionRule> = /* @__PURE__ */ PARTS.reduce(
  (rules, part) => ({ ...rules, [part]: ANY_OPTION }),
  /* @__PURE__ */ Object.assign({ name: TEXT, description: TEXT }, OPTION_RULES),
);
const SHAPE_ADVICE = " For one argument with a shape, write [{ ... }].";

/** `specs` is a list, or one spec that stands for a single argument. */
function addArgs(scope: Scope, contract: Contract, specs: unknown): void {
  addList(contract, readList(scope, isArray(specs) ? specs : [specs]));
}

function addParts(scope: Scope, contract: Contract, given: Record<string, unknown>): void {
  const has = (part: string): boolean => Object.hasOwn(given, part);
  contract.ownOptions = readOptions(given, RULES, SHAPE_ADVICE);
  if (!PARTS.some(has)) invalid(`guard() needs "args", "returns" or another thing to check.${SHAPE_ADVICE}`);
  if (has("args")) addArgs(scope, contract, given.args);
  if (has("overloads")) addOverloads(contract, readOverloads(scope, given.overloads));
  if (has("returns")) addReturns(contract, readReturn(given.returns, scope.names));
  if (has("yields")) addYields(contract, readValue(given.yields, scope.names));
  for (const kind of ["requires", "ensures"] as const) {
    const pair = given[kind];
    if (has(kind)) addConditions(contract, [readCondition(kind, isArray(pair) ? pair : [])]);
  }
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
