import { isArray, isFunction, isObject, isPlainObject } from "../../is";
import { type BuildTree, composed } from "../read/composed";
import type { Like } from "../../static/infer/like";
import type { Combinator } from "../../static/parse/spec";
import { combinator } from "./combinator";
import { shape, union } from "../tree/build";
import { canHaveInstances } from "../names/constructors";
import { arrayOf } from "../names/generics";

/** The spec for values with the same types as `sample`. It unfolds as it is read, so the reader bounds its depth. */
function specLike(sample: unknown, made = new Map<object, unknown>()): unknown {
  if (!isObject(sample) || isFunction(sample)) return sample === null ? null : typeof sample;
  const build: BuildTree = (read) => {
    const part = (value: unknown, key: PropertyKey): ReturnType<BuildTree> =>
      read(specLike(value, made), key);
    if (isArray(sample)) return sample.length ? arrayOf(union(Array.from(sample, part))) : read(Array);
    if (!isPlainObject(sample)) {
      // A generator's `constructor`, for one, is no class.
      const maker = (Object.getPrototypeOf(sample) as object | null)?.constructor;
      return read(isFunction(maker) && canHaveInstances(maker) ? maker : Object);
    }
    return shape(Object.entries(sample).map(([key, value]) => [key, part(value, key)]));
  };
  if (!made.has(sample)) made.set(sample, composed(build));
  return made.get(sample);
}

/** A value with the same types as `sample`: `like({ port: 80 })` is `{ port: "number" }`. */
export const like = <T>(sample: T): Combinator<"typed", Like<T>> =>
  combinator((read) => read(specLike(sample)));
