import type { MetadataApi } from "../guard/traits";
import { type AnyFunction, isArray, isClass, isFunction } from "../is";
import { ANY, NULL_LEAF, spread, union, UNDEFINED_LEAF } from "../spec/build";
import { fromConstructor } from "../spec/constructors";
import { arrayOf } from "../spec/generics";
import type { Node } from "../spec/node";
import { invalid } from "../spec/spec-error";
import type { Site } from "./site";
import { targetName } from "./target";

const TRUSTED_GLOBAL =
  /^(String|Number|Boolean|BigInt|Symbol|Function|Date|RegExp|Promise|URL|(Weak)?(Map|Set)|\w*(Array|Buffer))$/;
/** A rest parameter, or what a compiler or a wrapper makes of one. */
const VARIADIC = /\.\.\.[^()]*\)\s*\{|\barguments\b|\[native code/;
const NO_DEFAULTS = /^[^(]*\([^=)]*\)\s*\{/;

// Compilers emit `Object` for what they cannot name. One that sees a single file emits any value that has the type's
// name: the global `Response` for the interface of Express, or a function that builds plain objects.
const isTrusted = (type: unknown): type is AnyFunction =>
  isFunction(type) &&
  (Reflect.get(globalThis, type.name) === type ? TRUSTED_GLOBAL.test(type.name) : isClass(type));

/** Compilers drop `null` and `undefined` from a union. */
const hintFor = (type: unknown): Node =>
  isTrusted(type) ? union([fromConstructor(type), NULL_LEAF, UNDEFINED_LEAF]) : ANY;

export const lackingMetadata = (site: Site): never =>
  invalid(
    `"infer" found no parameter types for ${targetName(site, site.holder)}. It needs experimentalDecorators, emitDecoratorMetadata and reflect-metadata.`,
  );

/** The specs that `design:paramtypes` implies, or nothing if there is no such metadata. */
export function inferHints({ holder, key, value }: Site): Node[] | undefined {
  const types = holder && (Reflect as MetadataApi).getOwnMetadata?.("design:paramtypes", holder, key);
  if (!isArray(types)) return;
  const hints = types.map(hintFor);
  if (types.length <= value!.length) return hints;
  const source = Function.prototype.toString.call(value);
  const isWrapped = /^(async )?function\b/.test(source);
  if (VARIADIC.test(source)) {
    // For a rest parameter, compilers emit its array or its first type argument, which in `Parameters<F>` is a
    // function. Behind a wrapper, only those two give it away.
    const last = types.at(-1);
    if (!isWrapped || last === Array || last === Function) hints[hints.length - 1] = spread(arrayOf(ANY));
  } else if (key !== undefined && !isWrapped && NO_DEFAULTS.test(source)) {
    // The type that is left over is that of `this`, which some compilers list as a parameter.
    hints.shift();
  }
  return hints;
}
