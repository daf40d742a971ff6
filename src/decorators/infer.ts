import type { MetadataApi } from "../guard/traits";
import { isArray, isFunction } from "../is";
import { ANY, NULL_LEAF, union, UNDEFINED_LEAF } from "../spec/build";
import { canHaveInstances, fromConstructor } from "../spec/constructors";
import type { Node } from "../spec/node";
import { invalid } from "../spec/spec-error";
import type { Site } from "./site";
import { targetName } from "./target";

/** Compilers emit `Object` for what they cannot name, and drop `null` and `undefined` from a union. */
const hintFor = (type: unknown): Node =>
  isFunction(type) && type.name !== "Object" && canHaveInstances(type)
    ? union([fromConstructor(type), NULL_LEAF, UNDEFINED_LEAF])
    : ANY;

export const lackingMetadata = (site: Site): never =>
  invalid(
    `"infer" found no parameter types for ${targetName(site, site.holder)}. It needs experimentalDecorators, emitDecoratorMetadata and reflect-metadata.`,
  );

/** The specs that `design:paramtypes` implies, or nothing if there is no such metadata. */
export function inferHints({ holder, key, value }: Site): Node[] | undefined {
  const types = holder && (Reflect as MetadataApi).getOwnMetadata?.("design:paramtypes", holder, key);
  if (!isArray(types)) return;
  // A rest parameter does not count towards `length`, and may be emitted as the array that it collects.
  const mayBeRest = (index: number): boolean => index === types.length - 1 && index >= value!.length;
  return types.map((type, index) => (type === Array && mayBeRest(index) ? ANY : hintFor(type)));
}
