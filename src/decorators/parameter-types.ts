import { originalOf } from "../guard/wrapper/disguise";
import type { MetadataApi } from "../guard/wrapper/metadata";
import { type AnyFunction, isArray, isClass, isFunction } from "../is";
import { ANY, NULL_LEAF, spread, union, UNDEFINED_LEAF } from "../spec/tree/build";
import { fromConstructor } from "../spec/names/constructors";
import { arrayOf } from "../spec/names/generics";
import type { Node } from "../spec/tree/node";
import { invalid } from "../errors/spec-error";
import { isNoMethod, mayReadArguments } from "../interop/source/questions";
import { parameterListOf } from "../interop/source/parameter-list";

const TRUSTED_GLOBAL =
  /^(String|Number|Boolean|BigInt|Symbol|Function|Date|RegExp|Promise|URL|(Weak)?(Map|Set)|\w*(Array|Buffer))$/;

// Compilers emit `Object` for what they cannot name. One that sees a single file emits any value that has the type's
// name: the global `Response` for the interface of Express, or a function that builds plain objects.
const isTrusted = (type: unknown): type is AnyFunction =>
  isFunction(type) &&
  (Reflect.get(globalThis, type.name) === type ? TRUSTED_GLOBAL.test(type.name) : isClass(type));

/** Compilers drop `null` and `undefined` from a union. */
const specFor = (type: unknown): Node =>
  isTrusted(type) ? union([fromConstructor(type), NULL_LEAF, UNDEFINED_LEAF]) : ANY;

export const lackingMetadata = (name: string): never =>
  invalid(
    `"infer" found no parameter types for ${name}. It needs experimentalDecorators, emitDecoratorMetadata and reflect-metadata.`,
  );

export const hasMetadataApi = (): boolean => !!(Reflect as MetadataApi).getOwnMetadata;

/** The specs that `design:paramtypes` implies, or nothing if there is no such metadata. A constructor has no key. */
export function inferSpecs(
  holder: object,
  key: PropertyKey | undefined,
  declared: AnyFunction,
): Node[] | undefined {
  const types = (Reflect as MetadataApi).getOwnMetadata?.("design:paramtypes", holder, key);
  if (!isArray(types)) return;
  const inferred = types.map(specFor);
  const body = originalOf(declared);
  const list = types.length > body.length && parameterListOf(body);
  if (!list) return inferred;
  const isShort = list.names.length < types.length;
  const isWrapped = isNoMethod(body);
  if (list.hasRest || (isShort && mayReadArguments(list))) {
    // For a rest parameter, compilers emit its array or its first type argument, which in `Parameters<F>` is a
    // function. Behind a wrapper, only those two give it away.
    const last = types.at(-1);
    if (!isWrapped || last === Array || last === Function)
      inferred[inferred.length - 1] = spread(arrayOf(ANY));
  } else if (isShort && key !== undefined && !isWrapped) {
    // The type that is left over is that of `this`, which some compilers list as a parameter. If the last is an array,
    // it may instead be that of a rest parameter that a minifier has dropped.
    const afterThis = inferred.slice(1);
    if (types.at(-1) !== Array) return afterThis;
    const mayBeThis = types[0] === Object || !isFunction(types[0]) || !TRUSTED_GLOBAL.test(types[0].name);
    const named = afterThis.map((node, at) => (mayBeThis ? union([inferred[at]!, node]) : inferred[at]!));
    return [...named, spread(arrayOf(ANY))];
  }
  return inferred;
}
