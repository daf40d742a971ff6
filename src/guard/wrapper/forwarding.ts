import { UNDEFINED } from "../../tree/categories";
import type { Plan } from "../plan";

// The source text with which a generated function takes its arguments and passes them on.

/** A longer list is checked as an array, by the general code. */
export const MAX_NAMED = 32;

/** The most arguments that any signature names. */
export const arityOf = ({ signatures }: Plan): number =>
  Math.min(MAX_NAMED, Math.max(...signatures.map(({ items }) => items.length)));

export const parameterList = (count: number): string =>
  Array.from({ length: count }, (_, at) => `a${at}`).join();

/** A call of `callee` with this call's receiver and arguments. An optimiser inlines it only if it knows their count. */
export function forward(callee: string, counts: number[]): string {
  const known = counts.map(
    (count) => `arguments.length===${count}?Reflect.apply(${callee},this,[${parameterList(count)}]):`,
  );
  return `${known.join("")}Reflect.apply(${callee},this,arguments)`;
}

/** The likely numbers of arguments: all of them, or all but the last one or two if those are optional. */
export function likelyCounts(plan: Plan): number[] {
  const arity = arityOf(plan);
  const mayEndAt = (count: number): boolean =>
    plan.signatures.some(({ items }) => items.slice(count).every(({ categories }) => categories & UNDEFINED));
  return [arity, arity - 1, arity - 2].filter((count) => count >= 0 && mayEndAt(count));
}
