// By the package's name, so that the declarations see the names that a program adds to `Types`.
import type { Guards, Infer, Spec } from "argward";
import { globalScope, readValue } from "../core";
import type { AsDeclared } from "../static/basics/as-declared";
import { emptyCache } from "../spec/tree/node";
import { type Contract, readContract } from "./contract-of";
import { jsonSchemaOf } from "./convert/convert";
import { type JsonSchemaOptions, ownChoices, readChoices } from "./options";
import { type Schema, schemaOfNode } from "./schema-of";

export type { Contract, JsonSchemaOptions, Schema };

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
