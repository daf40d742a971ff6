import { invalid } from "../../errors/spec-error";
import { isBoolean, isObject } from "../../is";
import { FLAG, readOptions } from "../read/options";
import { type BuildTree, composed, type MakingCall } from "../read/composed";
import type { Combinator } from "../../static/parse/spec";

/** A combinator's static type is a fiction for the compiler, so each export states its own. */
export type Untyped = Combinator<never, never>;

/** With its `call`, a combinator that is written inline is known again, and not read anew. */
export const combinator = (build: BuildTree, call?: MakingCall): Untyped =>
  Object.freeze(composed(build, call)) as unknown as Untyped;

export function atLeastOne<T>(name: string, items: T[]): T[] {
  return items.length ? items : invalid(`${name}() needs at least one member.`);
}

/** The one option of a combinator. `shapes.map(exact)` passes an index in its place, which is no option. */
export function readFlag(key: string, options: unknown): boolean {
  const given = isBoolean(options) ? options : { ...(isObject(options) && options) };
  return !!readOptions<Record<string, boolean>>(given, {
    [key]: [(flag) => isBoolean(flag ?? false), FLAG[1]],
  })[key];
}
