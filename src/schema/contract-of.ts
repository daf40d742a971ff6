import {
  ANY,
  builtins,
  checkIn,
  composed,
  globalScope,
  invalid,
  literalText,
  mayBeAbsent,
  optionalNode,
  passesCold,
  readField,
  shape,
} from "../core";
import type { AnyObject } from "../engine/access";
import type { SharedContract } from "../interop/record";
import { isFunction } from "../is";
import type { Settings } from "../spec/scope/options";
import type { Scope } from "../spec/scope/scope";
import type { Node } from "../spec/tree/node";
import { type Schema, schemaOfNode } from "./schema-of";
import { contractsOf, parametersOf, resultOf } from "./join-contracts";

/** What `contractOf` returns. */
export interface Contract<Args extends unknown[] = unknown[], Result = unknown> {
  /** The option `name`, or else the name of the function or the key of the method. */
  readonly name: string;
  readonly description: string | undefined;
  readonly params: readonly {
    /** Its label, or `arg0`, `arg1` and so on. */
    readonly name: string;
    readonly optional: boolean;
    /** It is an array of all further arguments. */
    readonly rest: boolean;
    readonly schema: Schema;
  }[];
  /** The result, once it is awaited. There is none without a return spec. */
  readonly returns: Schema<Result> | undefined;
  /** One object with a key for each parameter, and no other. */
  readonly input: Schema<Record<string, unknown>>;
  /** The arguments that such an object stands for. It throws for an unknown key, and leaves the values to the guard. */
  readonly toArguments: (input: unknown) => Args;
}

export interface InputKey {
  name: string;
  node: Node;
  isOptional: boolean;
  isRest: boolean;
}

function shapeOver(params: InputKey[], nodeFor: (param: InputKey) => Node): Node {
  const fields = params.map((param): [string, Node] => [param.name, { ...nodeFor(param), label: "" }]);
  return { ...shape(fields, []), label: "input" };
}

/** One object with a key for each of `params`, and no other. */
export const inputOf = (params: InputKey[]): Node =>
  shapeOver(params, ({ node, isRest, isOptional }) => (isRest && isOptional ? optionalNode(node) : node));

export function argumentsFrom(params: InputKey[], input: AnyObject): unknown[] {
  const values = params.map(({ name }) => readField(input, name));
  const further = params.at(-1)?.isRest && (values.pop() as unknown[] | undefined);
  if (further && further.length) return [...values, ...further];
  // `arguments.length` is then what a caller who left them out would give.
  while (values.length && values.at(-1) === undefined) values.pop();
  return values;
}

function argumentsMaker(scope: Scope, params: InputKey[]): (input: unknown) => unknown[] {
  // The guard never sees a misspelt key, or a rest that is no array.
  const outline = shapeOver(params, ({ isRest }) => (isRest ? optionalNode(builtins.get("array")!) : ANY));
  const spec = composed(() => outline);
  return function toArguments(input) {
    checkIn(scope, input, spec, undefined, toArguments);
    return argumentsFrom(params, input as AnyObject);
  };
}

/** What all the guards of a function ask. `scope` has the options of the outermost. */
interface Signature {
  all: SharedContract[];
  scope: Scope;
  params: InputKey[];
  result: Node | undefined;
  description: string | undefined;
}

export function readSignature(fn: unknown): Signature | undefined {
  const all = isFunction(fn) ? contractsOf(fn) : [];
  const [outermost] = all;
  if (!outermost) return;
  const scope: Scope = {
    names: globalScope.names,
    defaults: {
      get settings() {
        // A copy of another version may not know every option.
        return { ...globalScope.defaults.settings, ...(outermost.settings() as Settings) };
      },
    },
  };
  const { items, rest } = parametersOf(all);
  const params = (rest ? [...items, rest] : items).map((node, index): InputKey => {
    const isRest = index === items.length;
    const isOptional = isRest ? passesCold(node, [], scope.defaults.settings.maxDepth) : mayBeAbsent(node);
    return { name: node.label || `arg${index}`, node, isOptional, isRest };
  });
  const twice = params.find(({ name }, at) => params.findIndex((other) => other.name === name) < at);
  if (twice) invalid(`${outermost.name}() has two parameters called ${literalText(twice.name)}.`);
  const description = all.find((each) => each.description)?.description;
  return { all, scope, params, result: resultOf(all), description };
}

export function readContract(fn: unknown): Contract | undefined {
  const signature = readSignature(fn);
  if (!signature) return;
  const { all, scope, params, result, description } = signature;
  return {
    name: all[0]!.name,
    description,
    params: params.map(({ name, node, isOptional, isRest }) => ({
      name,
      optional: isOptional,
      rest: isRest,
      schema: schemaOfNode(scope, node),
    })),
    returns: result && schemaOfNode(scope, result),
    input: schemaOfNode(scope, inputOf(params)) as Contract["input"],
    toArguments: argumentsMaker(scope, params),
  };
}
