import {
  checkIn,
  composed,
  conditionFailure,
  converted,
  importTree,
  invalid,
  isYes,
  literalText,
  passesHot,
  predicateIn,
  returnFailure,
  toThrown,
} from "../../core";
import type { AnyObject } from "../../engine/access";
import type { Condition } from "../../guard/conditions";
import type { SharedContract } from "../../interop/record";
import { type AnyFunction, isArray, isObject, isString } from "../../is";
import type { Scope } from "../../spec/scope/scope";
import { UNDEFINED } from "../../spec/tree/categories";
import type { Node } from "../../spec/tree/node";
import { readSignature } from "../contract-of";
import { jsonSchemaOf } from "../convert/convert";
import { readChoices } from "../options";
import type { Schema } from "../schema-of";
import { readInput } from "./input";
import { createJsonTrees } from "./json-tree";
import { toJson } from "./to-json";

/** A method as a tool or an endpoint, with JSON in and out. `operationsOf` returns these. */
export interface Operation<Name extends string = string> {
  /** The method's key. */
  readonly name: Name;
  readonly description: string | undefined;
  /** One object, in its JSON form: a `Date` is a `date-time` string. */
  readonly input: Schema<Record<string, unknown>>;
  /** The result in its JSON form. There is none for `void`, without a return spec, or for what JSON cannot hold. */
  readonly returns: Schema | undefined;
  /** Checks and decodes `input`, calls the method, and resolves to the result in its JSON form. */
  readonly call: (input: unknown) => Promise<unknown>;
}

/** The schema of the JSON from which a value of `node` can be decoded. `tree` describes that JSON. */
function jsonFormSchema(scope: Scope, node: Node, tree: Node): Schema {
  const standard = predicateIn(
    scope,
    composed(() => node),
  )["~standard"];
  const limits = scope.defaults.settings;
  // A call enforces what the schema cannot say, and a tool that throws here would take all the others with it.
  const convert = ({ target }: { target?: string } = {}): Record<string, unknown> =>
    jsonSchemaOf(tree, readChoices({ target, unrepresentable: "any" }));
  return {
    "~standard": {
      version: 1,
      vendor: "argward",
      validate(value) {
        const verdict = standard.validate(converted(node, value, "json", limits));
        return verdict.issues ? verdict : { value };
      },
      jsonSchema: { input: convert, output: convert },
    },
  };
}

/** The `requires` of a guard that would let a bad call through, each with the spec that its test relies on. */
function unenforcedRules({ name, args, isEnforced, rules, settings }: SharedContract): [Node, Condition][] {
  if (isEnforced) return [];
  if (!rules && (settings() as AnyObject).mode !== "throw")
    invalid(`${name}() is guarded by an older argward, whose rules hold only under the mode "throw".`);
  const requires = (rules ?? []).filter(({ kind }) => kind === "requires");
  return requires.map((rule) => [importTree(args!), rule as Condition]);
}

function operationOf(target: AnyObject, name: string): Operation {
  const signature =
    readSignature(target[name]) ??
    invalid(
      `operationsOf(): ${literalText(name)} ${name in target ? "has no guard, and so no contract" : "is no method of the target"}.`,
    );
  const { all, scope, params, result, description } = signature;
  const treeOf = createJsonTrees();
  const { node, toArguments } = readInput(name, params, treeOf);
  const spec = composed(() => node);
  const resultTree = result && result.categories !== UNDEFINED ? treeOf(result) : undefined;
  const limits = scope.defaults.settings;
  const rules = all.flatMap(unenforcedRules);
  const checksResult = all.some(({ returns, isEnforced }) => returns && !isEnforced);

  async function call(given: unknown = {}): Promise<unknown> {
    const input = converted(node, given, "json", limits);
    if (!passesHot(node, input, limits)) checkIn(scope, input, spec, undefined, call);
    const args = toArguments(input as AnyObject);
    for (const [relied, rule] of rules) {
      // Behind another library's decorator, a guard may expect other arguments than these.
      if (!passesHot(relied, args, limits) || isYes(Reflect.apply(rule.test, target, args))) continue;
      const { settings } = scope.defaults;
      throw toThrown(conditionFailure(name, rule, args, settings), settings, call);
    }
    const value: unknown = await Reflect.apply(target[name] as AnyFunction, target, args);
    if (checksResult && !passesHot(result!, value, limits)) {
      const { settings } = scope.defaults;
      throw toThrown(returnFailure(name, result!, "return value", value, settings, ""), settings, call);
    }
    return toJson(value, name);
  }

  return {
    name,
    description,
    input: jsonFormSchema(scope, node, treeOf(node)!) as Operation["input"],
    returns: resultTree && jsonFormSchema(scope, result!, resultTree),
    call,
  };
}

export function readOperations(target: unknown, names: unknown): Operation[] {
  if (!isObject(target) || !isArray(names) || !names.every(isString))
    invalid('operationsOf() takes an object, then the methods to publish: operationsOf(orders, ["place"]).');
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice !== undefined) invalid(`operationsOf(): ${literalText(twice)} is listed twice.`);
  return names.map((name) => operationOf(target as AnyObject, name));
}
