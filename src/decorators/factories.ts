import { type Condition, readCondition } from "../guard/conditions";
import {
  addConditions,
  addList,
  addOverloads,
  addParam,
  addReturns,
  addYields,
  readList,
  readOverloads,
} from "../guard/contract";
import { isBoolean, isClass, isFunction, isObject, isSafeInteger } from "../is";
import { ownValue } from "../is/native";
import { ANY_OPTION, FLAG, readOptions, TEXT } from "../spec/read/options";
import { OPTION_RULES, type Settings } from "../spec/scope/options";
import type { Scope } from "../spec/scope/scope";
import { readParam, readReturn, readValue } from "../spec/read/read";
import { invalid } from "../errors/spec-error";
import type { AsDeclared } from "../static/basics/as-declared";
import { listenForClassOptions } from "./class-options";
import { guardedUsage } from "./guarded-decorator";
import { applyLegacy } from "./adapters/legacy";
import type { Declaration, MemberKind } from "./member";
import { recordParameter } from "./parameters";
import { parameterCheck } from "./adapters/proposed-parameter";
import { noteNewDecorator } from "./registry";
import { joinGuards } from "./other-guards";
import { readTable } from "./tables/rows";
import { applyStandard, isContext } from "./adapters/standard";
import { type Usage, usageOf } from "./adapters/usage";

// `args(...)` and its kin: each reads its specs, and returns a decorator.

/** A decorator of either mode, as it is called. */
type Decorator = (first: unknown, second?: unknown, third?: unknown) => AsDeclared;

const TAKES_ARGUMENTS: MemberKind[] = ["method", "setter", "class", "field"];
const GIVES_RESULT: MemberKind[] = ["method", "getter", "field"];
/** No engine passes more arguments than this. */
const MAX_INDEX = 65535;

function apply(usage: Usage, first: unknown, second: unknown, third: unknown): unknown {
  // The proposal of 2018, which Next compiles to by default, passes one object with a `kind`.
  if (second === undefined && isContext(first)) {
    invalid(`${usage.name} needs experimentalDecorators in tsconfig.json.`);
  }
  listenForClassOptions();
  return isContext(second) ? applyStandard(usage, first, second) : applyLegacy(usage, first, second, third);
}

function createDecorator(usage: Usage): Decorator {
  noteNewDecorator();
  return (first, second, third) => apply(usage, first, second, third) as AsDeclared;
}

/** Refuses a factory that was itself used as the decorator. No list of specs looks like what that gives it. */
function requireParentheses(name: string, [first, second, third]: readonly unknown[]): void {
  if (
    (isContext(second) && isFunction(second.addInitializer) && !isClass(second.addInitializer)) ||
    (isObject(first) &&
      (typeof third === "number" || (isObject(third) && isBoolean(ownValue(third, "configurable")))))
  ) {
    invalid(`${name} needs its specs in parentheses: ${name}(...).`);
  }
}

export function args(scope: Scope, specs: readonly unknown[]): Decorator {
  requireParentheses("@args", specs);
  const nodes = readList(scope, specs);
  return createDecorator(
    usageOf("@args", TAKES_ARGUMENTS, scope.defaults, (contract) => addList(contract, nodes)),
  );
}

export function overloads(scope: Scope, lists: readonly unknown[]): Decorator {
  requireParentheses("@overloads", lists);
  const tuples = readOverloads(scope, lists);
  return createDecorator(
    usageOf("@overloads", TAKES_ARGUMENTS, scope.defaults, (contract) => addOverloads(contract, tuples)),
  );
}

export function returns(scope: Scope, given: readonly unknown[]): Decorator {
  requireParentheses("@returns", given);
  if (given.length > 1) invalid("@returns takes one spec.");
  const node = readReturn(given[0], scope.names);
  return createDecorator(
    usageOf("@returns", GIVES_RESULT, scope.defaults, (contract) => addReturns(contract, node)),
  );
}

export function yields(scope: Scope, given: readonly unknown[]): Decorator {
  requireParentheses("@yields", given);
  if (given.length > 1) invalid("@yields takes one spec.");
  const node = readValue(given[0], scope.names);
  return createDecorator(
    usageOf("@yields", ["method", "field"], scope.defaults, (contract) => addYields(contract, node)),
  );
}

export function condition(
  { defaults }: Scope,
  kind: Condition["kind"],
  given: readonly unknown[],
): Decorator {
  const read = readCondition(kind, given);
  const kinds = kind === "requires" ? TAKES_ARGUMENTS : GIVES_RESULT;
  const usage = usageOf(`@${kind}`, kinds, defaults, (contract) => addConditions(contract, [read]));
  return createDecorator({ ...usage, joinGuards });
}

function parameterArg({ names, defaults }: Scope, spec: unknown): Decorator {
  const node = readParam(spec, names);
  return (first, second, third) => {
    if (isContext(second) && second.kind === "parameter") {
      return parameterCheck(defaults, second, node) as AsDeclared;
    }
    if (!isObject(first) || typeof third !== "number") {
      invalid(
        "@arg(spec) belongs on a parameter, under experimentalDecorators. On a method or class, write @arg(index, spec).",
      );
    }
    return recordParameter(defaults, first, second as Declaration["key"], third, node) as AsDeclared;
  };
}

export function arg(scope: Scope, given: readonly unknown[]): Decorator {
  requireParentheses("@arg", given);
  const [index, spec] = given;
  if (given.length < 2) return parameterArg(scope, index);
  if (given.length > 2 || !isSafeInteger(index) || index < 0 || index > MAX_INDEX) {
    invalid("@arg takes a spec, or an index counted from 0 and then a spec.");
  }
  const node = readParam(spec, scope.names);
  return createDecorator(
    usageOf("@arg(index, spec)", TAKES_ARGUMENTS, scope.defaults, (contract) =>
      addParam(contract, index, node),
    ),
  );
}

export function guarded(scope: Scope, given: readonly unknown[]): unknown {
  const [first = {}, second, third] = given;
  const isOldProposal = isContext(first) && ownValue(first, Symbol.toStringTag) === "Descriptor";
  const standsBare = given.length > 1 || isFunction(first) || isOldProposal;
  if (standsBare) return apply(guardedUsage(scope.defaults, readOptions({}, {})), first, second, third);
  const options = readOptions<Settings & { specs: unknown }>(first, {
    ...OPTION_RULES,
    specs: ANY_OPTION,
    description: TEXT,
    infer: FLAG,
  });
  // `specs: undefined` is a table that is missing, and must not pass for none.
  const table = Object.hasOwn(first as object, "specs") ? readTable(scope, options.specs) : undefined;
  delete options.specs;
  return createDecorator(guardedUsage(scope.defaults, options, table));
}
