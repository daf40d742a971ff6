import { addList, addOverloads, addParam, addReturns, readList, readOverloads } from "../guard/contract";
import { isFunction, isObject, isSafeInteger } from "../is";
import { readOptions } from "../scope/options";
import type { Scope } from "../scope/scope";
import { readParam, readReturn } from "../spec/read";
import { invalid } from "../spec/spec-error";
import { applyToMembers, type GuardedSettings } from "./class-wide";
import { createDecorator, type Decorator, isApplication } from "./decorator";
import { startGroup } from "./groups";
import { inferHints, lackingMetadata } from "./infer";
import { parameterCheck, recordParameter } from "./parameters";
import { isContext, legacySite, type Site, type SiteKind } from "./site";

const TAKES_ARGUMENTS: SiteKind[] = ["method", "setter", "class", "field"];
/** No engine passes more arguments than this. */
const MAX_INDEX = 65535;

function begin(name: string, given: unknown[]): void {
  if (isApplication(given)) invalid(`${name} needs its specs in parentheses: ${name}(...).`);
  startGroup();
}

export function args(scope: Scope, specs: unknown[]): Decorator {
  begin("@args", specs);
  const nodes = readList(scope, specs);
  return createDecorator(scope, "@args", TAKES_ARGUMENTS, (contract) => addList(contract, nodes));
}

export function overloads(scope: Scope, lists: unknown[]): Decorator {
  begin("@overloads", lists);
  const tuples = readOverloads(scope, lists);
  return createDecorator(scope, "@overloads", TAKES_ARGUMENTS, (contract) => addOverloads(contract, tuples));
}

export function returns(scope: Scope, given: unknown[]): Decorator {
  begin("@returns", given);
  if (given.length > 1) invalid("@returns takes one spec.");
  const node = readReturn(given[0], scope.names);
  return createDecorator(scope, "@returns", ["method", "getter", "field"], (contract) =>
    addReturns(contract, node),
  );
}

function parameterArg(scope: Scope, spec: unknown): Decorator {
  const node = readParam(spec, scope.names);
  return (first, second, third) => {
    if (isContext(second) && second.kind === "parameter") return parameterCheck(scope, second, node);
    if (!isObject(first) || typeof third !== "number") {
      invalid("@arg(spec) belongs on a parameter. On a method or class, write @arg(index, spec).");
    }
    return recordParameter(scope, legacySite(first, second as Site["key"], "method", undefined), third, node);
  };
}

export function arg(scope: Scope, given: unknown[]): Decorator {
  begin("@arg", given);
  const [index, spec] = given;
  if (given.length < 2) return parameterArg(scope, index);
  if (given.length > 2 || !isSafeInteger(index) || index < 0 || index > MAX_INDEX) {
    invalid("@arg takes a spec, or an index counted from 0 and then a spec.");
  }
  const node = readParam(spec, scope.names);
  return createDecorator(scope, "@arg(index, spec)", TAKES_ARGUMENTS, (contract) =>
    addParam(contract, index, node),
  );
}

const guardedWith = (scope: Scope, options: GuardedSettings): Decorator =>
  createDecorator(scope, "@guarded", [...TAKES_ARGUMENTS, "getter"], (contract, site) => {
    const hints = options.infer && site.kind !== "getter" ? inferHints(site) : [];
    // A class without a constructor has no types of its own, which is no fault if its methods have some.
    const inferredMembers = site.kind === "class" && applyToMembers(site, options);
    if (!hints && !inferredMembers) lackingMetadata(site);
    if (hints?.length) contract.hints = hints;
    contract.ownOptions = { ...contract.ownOptions, ...options };
  });

export function guarded(scope: Scope, given: unknown[]): unknown {
  const [first = {}] = given;
  if (given.length > 1 || isFunction(first))
    return guardedWith(scope, readOptions({}))(...(given as [unknown]));
  startGroup();
  return guardedWith(scope, readOptions(first, ["infer"]));
}
