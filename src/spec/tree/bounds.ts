import { isBigInt, isString } from "../../is";
import { branchesOf, describedAs, intersection, isOnlyNullish, leaf, union } from "./build";
import { ARRAY, CODE_POINTS, EVERYTHING, NUMERIC, OBJECT, STRING } from "./categories";
import type { Leaf, Node, Range } from "./node";
import { countCodePoints, sizeOf } from "./size";
import { invalid } from "../../errors/spec-error";

const SIZED = STRING | ARRAY | OBJECT;

export const NON_EMPTY = "non-empty";

export const isRange = (node: Node): node is Leaf & { range: Range } => node.kind === "leaf" && !!node.range;

/** The limits alone: "at least 1", "1 to 5". `more` and `less` are the words for an open end. */
function limitsText({ min, max, minOpen, maxOpen }: Range, more: string, less: string): string {
  const lower = min === -Infinity ? "" : `${minOpen ? `${more} than` : "at least"} ${min}`;
  const upper = max === Infinity ? "" : `${maxOpen ? `${less} than` : "at most"} ${max}`;
  if (!lower || !upper) return lower + upper;
  if (minOpen || maxOpen) return `${lower} and ${upper}`;
  return min === max ? `${min}` : `${min} to ${max}`;
}

const UNITS = new Map([
  [STRING, "character"],
  [STRING | CODE_POINTS, "code point"],
  [ARRAY, "item"],
]);

/** What follows the words for the spec that `range` limits. */
function describeRange(range: Range): string {
  const { min, max, of } = range;
  const unit = UNITS.get(of);
  if (unit) {
    const count = limitsText(range, "more", "fewer");
    return `with ${count} ${unit}${/(^| )1$/.test(count) ? "" : "s"}`;
  }
  const limits = limitsText(range, "greater", "less");
  if (of & SIZED) return `of size ${limits}`;
  if (min === max) return `equal to ${limits}`;
  if (limits.includes(" to ")) return `from ${limits}`;
  return limits.startsWith("at ") ? `of ${limits}` : limits;
}

function countsCodePoints(node: Node): boolean {
  if (node.kind === "all") return node.parts.some(countsCodePoints);
  if (node.kind === "union") return node.branches.some(countsCodePoints);
  return node.kind === "leaf" && node.rule?.name === "codepoints";
}

/**
 * Limits each branch on its own, so that `null` and `undefined` stay allowed in `string?+`.
 * Every other branch must be among the `measurable` categories, and there must be one.
 */
function limit(node: Node, measurable: number, fault: string, limitFor: (categories: number) => Node): Node {
  const branches = branchesOf(node);
  const measured = branches.filter((branch) => !isOnlyNullish(branch));
  if (!measured.length || measured.some((branch) => !(branch.categories & measurable))) invalid(fault);
  const limited = union(
    branches.map((branch) =>
      isOnlyNullish(branch)
        ? branch
        : intersection([branch, limitFor(branch.categories | (countsCodePoints(branch) ? CODE_POINTS : 0))]),
    ),
  );
  return node.kind === "union" ? describedAs(node.description, limited) : limited;
}

const UNBOUNDED = "Bounds need a number, bigint, string, array, map, set or object.";
const UNSIZED = '"+" means not empty. For a sign, write "+number" (0 or more) or "positive number".';

const isNoCount = (end: number | bigint): boolean => end !== -Infinity && (end < 0 || Number(end) % 1 > 0);

function measureOf(value: unknown, of: number): number | bigint {
  if (typeof value === "number" || isBigInt(value)) return value;
  return of & CODE_POINTS && isString(value) ? countCodePoints(value) : sizeOf(value);
}

/** `node{min,max}`. */
export const bounded = (node: Node, limits: Omit<Range, "of">): Node =>
  limit(node, SIZED | NUMERIC, UNBOUNDED, (of) => {
    const { min, max, minOpen, maxOpen } = limits;
    if (minOpen || maxOpen ? min >= max : min > max) invalid("No value is within these bounds.");
    if (!(of & NUMERIC) && [min, max].some(isNoCount))
      invalid("A length or size is a whole number of 0 or more.");
    const test = (value: unknown): boolean => {
      const measure = measureOf(value, of);
      return (minOpen ? measure > min : measure >= min) && (maxOpen ? measure < max : measure <= max);
    };
    const range = { ...limits, of };
    return { ...leaf(test, describeRange(range), EVERYTHING, true), range };
  });

/** `node+`. */
export const nonEmpty = (node: Node): Node =>
  limit(node, SIZED, UNSIZED, (of) => {
    const range = { min: 1, max: Infinity, minOpen: false, maxOpen: false, of };
    return { ...leaf((value) => sizeOf(value) > 0, NON_EMPTY, EVERYTHING, true), range };
  });
