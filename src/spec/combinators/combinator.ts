import { invalid } from "../../errors/spec-error";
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
