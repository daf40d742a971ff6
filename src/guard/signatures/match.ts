import type { Limits } from "../../engine/run";
import { isArray } from "../../is";
import { assign } from "./assign";
import type { PatternParameter } from "./pattern";

export interface Matched {
  index: number;
  values: Record<string, unknown>;
}

export type Match = (args: ArrayLike<unknown>) => Matched | undefined;

/** The arguments from `start` on, as a plain array with no holes. */
export function restOf(args: ArrayLike<unknown>, start: number): unknown[] {
  const rest: unknown[] = [];
  for (let at = start; at < args.length; at++) rest.push(args[at]);
  return rest;
}

/** What the pattern at `index` makes of `args`. */
export function matchBySearch(
  pattern: PatternParameter[],
  index: number,
  given: ArrayLike<unknown>,
  limits: Limits,
): Matched | undefined {
  const args = restOf(given, 0);
  const taken = assign(pattern, args, limits);
  if (!isArray(taken)) return;
  const entries = pattern.map(({ name, node, fallback }, position): [string, unknown] => {
    const at = taken[position]!;
    if (at < 0) return [name, fallback];
    return [name, node.spread ? args.slice(at) : args[at]];
  });
  return { index, values: Object.fromEntries(entries) };
}
