import { type Limits, passes } from "../../engine/run";
import { categoryOf, UNDEFINED } from "../../spec/tree/categories";
import { invalid } from "../../errors/spec-error";
import type { PatternParameter } from "./pattern";

/** Relations can encode problems that no search solves quickly. Past this many dead ends we say so. */
const MAX_DEAD_ENDS = 200_000;

const BEST_MERIT = 4;

/** For each parameter, the index of the argument that it takes, or -1. */
export type Assignment = number[];

/** Where the best attempt stopped: at the argument `index`, with `parameter` unable to take it or to do without. */
export interface Stop {
  index: number;
  parameter: PatternParameter | undefined;
  /** The relation that stood in the way, and the earlier parameter that it names. */
  relation: [name: "requires" | "excludes", other: PatternParameter] | undefined;
}

/** The assignment that gives each argument to the leftmost parameter that starves no later one. */
export function assign(pattern: PatternParameter[], args: unknown[], limits: Limits): Assignment | Stop {
  const taken: Assignment = [];
  const verdicts = new Map<number, boolean>();
  const looseVerdicts = new Map<number, boolean>();
  // A dead end is remembered with the earlier parameters that it depended on, and holds whatever the others do.
  const deadEnds = new Map<number, Map<number, boolean>[]>();
  let deadEndCount = 0;
  let stop: Stop | undefined;
  let stopMerit = 0;

  // The furthest stop is the best. At one argument: a relation, then a parameter of its type, then a required one.
  function noteStop(index: number, parameter?: PatternParameter, relation?: Stop["relation"]): void {
    const isOfItsType = !!parameter && !!(parameter.node.categories & categoryOf(args[index]) & ~UNDEFINED);
    const isRequired = parameter?.isOptional === false;
    const merit = relation ? BEST_MERIT : (isOfItsType ? 2 : 0) + (isRequired ? 1 : 0);
    if (stop && (index < stop.index || (index === stop.index && merit <= stopMerit))) return;
    stop = { index, parameter, relation };
    stopMerit = merit;
  }

  const stateOf = (position: number, index: number): number => position * (args.length + 1) + index;
  const isTaken = (position: number): boolean => taken[position]! >= 0;
  const isBlank = (index: number): boolean => index < args.length && args[index] === undefined;

  /** Whether the parameter at `position` is given a value at `index`, and accepts it. */
  function fits(position: number, index: number): boolean {
    const { node, isOptional } = pattern[position]!;
    const state = stateOf(position, index);
    const value = node.spread ? args.slice(index) : args[index];
    const isGiven = node.spread || (index < args.length && (value !== undefined || !isOptional));
    if (isGiven && !verdicts.has(state)) verdicts.set(state, passes(node, value, limits));
    return !!verdicts.get(state);
  }

  /** What `search` would find if there were no relations. */
  function fitsLoosely(position: number, index: number): boolean {
    const parameter = pattern[position];
    if (!parameter) return index >= args.length;
    if (parameter.node.spread) return fits(position, index);
    const state = stateOf(position, index);
    const mayTake = fits(position, index) || (parameter.isOptional && isBlank(index));
    const verdict =
      looseVerdicts.get(state) ??
      ((mayTake && fitsLoosely(position + 1, index + 1)) ||
        (parameter.isOptional && fitsLoosely(position + 1, index)));
    looseVerdicts.set(state, verdict);
    return verdict;
  }

  /** True if the parameters from `position` on can take the arguments from `index` on. If not, what that depended on. */
  function search(position: number, index: number): true | Map<number, boolean> {
    const parameter = pattern[position];
    const reasons = new Map<number, boolean>();
    if (!parameter) {
      if (index >= args.length) return true;
      noteStop(index);
      return reasons;
    }

    const state = stateOf(position, index);
    const known = deadEnds.get(state) ?? [];
    const same = known.find((reason) => [...reason].every(([other, was]) => isTaken(other) === was));
    if (same) return same;

    const findWhere = (others: number[], isPresent: boolean): number | undefined => {
      const found = others.find((other) => isTaken(other) === isPresent);
      if (found !== undefined) reasons.set(found, isPresent);
      return found;
    };
    const attempt = (argument: number, next: number): boolean => {
      taken[position] = argument;
      const outcome = search(position + 1, next);
      if (outcome !== true) for (const [other, was] of outcome) if (other < position) reasons.set(other, was);
      return outcome === true;
    };

    const { node, isOptional } = parameter;
    if (fits(position, index)) {
      const lacking = findWhere(parameter.requires, false);
      const blocker = lacking ?? findWhere(parameter.excludes, true);
      if (blocker !== undefined)
        noteStop(index, parameter, [lacking === undefined ? "excludes" : "requires", pattern[blocker]!]);
      else if (attempt(index, node.spread ? args.length : index + 1)) return true;
    } else if (verdicts.has(state) || !isOptional) {
      noteStop(index, parameter);
    }
    if (isOptional && !node.spread) {
      if (findWhere(parameter.requiredBy, true) !== undefined)
        noteStop(index, { ...parameter, isOptional: false });
      else if ((isBlank(index) && attempt(-1, index + 1)) || attempt(-1, index)) return true;
    }

    // Where the types alone rule it out, no other choice of earlier parameters is worth a try.
    if (reasons.size && !fitsLoosely(position, index)) reasons.clear();
    deadEndCount += 1 + known.length;
    if (deadEndCount > MAX_DEAD_ENDS) {
      invalid(
        "The relations between these parameters are too entangled to match. Split them into several signatures.",
      );
    }
    known.push(reasons);
    deadEnds.set(state, known);
    return reasons;
  }

  return search(0, 0) === true ? taken : stop!;
}
