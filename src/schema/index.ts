// By the package's name, so that the declarations see the names that a program adds to `Types`.
import type { Guards, Infer, Spec } from "argward";
import { globalScope, readValue } from "../core";
import type { AsDeclared } from "../static/basics/as-declared";
import { emptyCache } from "../spec/tree/node";
import { type Contract, readContract } from "./contract-of";
import { jsonSchemaOf } from "./convert/convert";
import { type Operation, readOperations } from "./operations/operations-of";
import { type JsonSchemaOptions, ownChoices, readChoices } from "./options";
import { type Schema, schemaOfNode } from "./schema-of";

export type { Contract, JsonSchemaOptions, Operation, Schema };

/**
 * The JSON Schema of a spec. What JSON Schema cannot say is a `SpecError`, unless `unrepresentable` is `"any"`.
 *
 * @example
 * toJsonSchema({ sku: "string+", qty: "int{1,99}" }, { target: "openapi-3.0" });
 */
export function toJsonSchema<const S extends Spec | object, AtCall = true>(
  spec: Guards.CheckedSpec<S, AtCall>,
  options?: JsonSchemaOptions,
): Record<string, unknown> {
  const node = readValue(spec, globalScope.names);
  return jsonSchemaOf(node, readChoices(options, ownChoices.get(node.cache)));
}

/** A spec as a plain object that other libraries take: a Standard Schema and a Standard JSON Schema. */
export function schemaOf<const S extends Spec | object, AtCall = true>(
  spec: Guards.CheckedSpec<S, AtCall>,
  options?: JsonSchemaOptions,
): Schema<Infer<S>> {
  const node = readValue(spec, globalScope.names);
  if (options === undefined) return schemaOfNode(globalScope, node, ownChoices.get(node.cache)) as AsDeclared;
  const [own, choices] = [{ ...node, cache: emptyCache() }, readChoices(options, ownChoices.get(node.cache))];
  ownChoices.set(own.cache, choices);
  return schemaOfNode(globalScope, own, choices) as AsDeclared;
}

type ContractFor<F> = F extends (...args: infer Args) => infer Result
  ? Contract<Args, Awaited<Result>>
  : F extends abstract new (...args: infer Args) => unknown
    ? Contract<Args>
    : Contract;

/**
 * What a guarded function, method or constructor asks and gives, or `undefined` for any other value.
 *
 * @example
 * const { input, toArguments } = contractOf(orders.place)!;
 */
export function contractOf<F>(fn: F): ContractFor<F> | undefined {
  return readContract(fn) as AsDeclared;
}

type MethodName<Target> = {
  [Key in keyof Target]-?: Target[Key] extends (...args: never[]) => unknown ? Key : never;
}[keyof Target] &
  string;

/**
 * The guarded methods of `target` that `names` lists, as tools or endpoints that take and give JSON.
 *
 * @example
 * for (const { name, description, input, call } of operationsOf(new Orders(), ["place", "list"]))
 *   tools[name] = tool({ description, inputSchema: input, execute: call });
 */
export function operationsOf<Target extends object, const Name extends MethodName<Target>>(
  target: Target,
  names: readonly Name[],
): Operation<Name>[] {
  return readOperations(target, names) as AsDeclared;
}
