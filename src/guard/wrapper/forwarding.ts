import type { Builder } from "../../engine/codegen/builder";
import { UNDEFINED } from "../../spec/tree/categories";
import { lengthOf, type Plan } from "../plan";

// The source text with which a generated function takes its arguments and passes them on.

/** A longer list is checked as an array, by the general code. */
export const MAX_NAMED = 32;

/** The most arguments that the body, a signature or a condition names. */
export function arityOf({ bodyLength, signatures, requires, ensures }: Plan): number {
  const counts = [
    bodyLength,
    ...signatures.map(({ items }) => items.length),
    ...requires.map(({ test }) => lengthOf(test)),
    ...ensures.map(({ test }) => lengthOf(test) - 1),
  ];
  return Math.min(MAX_NAMED, Math.max(...counts));
}

export const parameterList = (count: number): string =>
  Array.from({ length: count }, (_, at) => `a${at}`).join();

/** JavaScriptCore, whose errors have a `line`, sees through `f.call()` and not through `Reflect.apply`. V8 prefers that. */
export const optimiser = { needsCall: /* @__PURE__ */ Object.hasOwn(/* @__PURE__ */ new Error(), "line") };

/** A variable that goes before a call's arguments, and the `argumentArray` that starts with it. */
interface Lead {
  first: string;
  all: string;
}

/** A call of `callee` with this call's receiver and arguments. An optimiser inlines it only if it knows their count. */
export function forward(callee: string, counts: number[], lead?: Lead): string {
  const known = counts.map((count) => {
    const list = lead ? `${lead.first},${parameterList(count)}` : parameterList(count);
    return optimiser.needsCall
      ? `arguments.length===${count}&&${callee}.call===Function.prototype.call?${callee}.call(this,${list}):`
      : `arguments.length===${count}?Reflect.apply(${callee},this,[${list}]):`;
  });
  return `${known.join("")}Reflect.apply(${callee},this,${lead?.all ?? "arguments"})`;
}

// A spread of `arguments` is slow, and compiles to so much code that the function around it is no longer inlined.
export const listOf = (...items: unknown[]): unknown[] => items;
const prepend = (first: unknown, rest: unknown[]): unknown[] => [first, ...rest];

/** This call's arguments as an array, after the variable `first` if that is given. */
export function argumentArray({ bind }: Builder, first = ""): string {
  const list = `Reflect.apply(${bind(listOf)},null,arguments)`;
  return first ? `${bind(prepend)}(${first},${list})` : list;
}

/** The likely numbers of arguments: all of them, or all but the last one or two if those are optional. */
export function likelyCounts(plan: Plan): number[] {
  const arity = arityOf(plan);
  const mayEndAt = (count: number): boolean =>
    plan.signatures.some(({ items }) => items.slice(count).every(({ categories }) => categories & UNDEFINED));
  return [arity, arity - 1, arity - 2].filter((count) => count >= 0 && mayEndAt(count));
}
