import { isArray, isBigInt, isMap, isObjectLike, isSet, isString, isTypedArray } from "../is";
import { keeperOf } from "../is/collections";
import { hasBrand } from "../is/native";
import { branchesOf, intersection, leaf, union } from "./build";
import { ARRAY, EVERYTHING, NULLISH, NUMERIC, OBJECT, STRING } from "./categories";
import type { Node, Range } from "./node";
import { invalid } from "./spec-error";

const SIZED = STRING | ARRAY | OBJECT;

type Measure = [className: string, getter: string];

/** These have no keys to count, and bounds on them can only mean their contents. */
const MEASURED: Measure[] = [
  ["ArrayBuffer", "byteLength"],
  ["SharedArrayBuffer", "byteLength"],
  ["DataView", "byteLength"],
  ["Blob", "size"],
  ["URLSearchParams", "size"],
];

/** A length, size or key count. `NaN`, which is outside every range, for a value that has none. */
export function sizeOf(value: unknown): number {
  if (isString(value) || isArray(value)) return value.length;
  if (!isObjectLike(value)) return NaN;
  // The built-in getters, since a property of the value's own could claim any size, or be a secret.
  if (isTypedArray(value)) return Reflect.get(Int8Array.prototype, "length", value);
  const builtIn = isMap(value) ? Map.prototype : isSet(value) && Set.prototype;
  if (builtIn) return Number(Reflect.get(keeperOf(value as typeof builtIn, builtIn), "size", value));
  const known = MEASURED.find(([name, getter]) => hasBrand(value, name, getter));
  if (!known) return Object.keys(value).length;
  const { prototype } = Reflect.get(globalThis, known[0]) as { prototype: object };
  return Reflect.get(prototype, known[1], value) as number;
}

export const NON_EMPTY = "non-empty";

function describeRange({ min, max, minOpen, maxOpen, of }: Range): string {
  const measure = !(of & SIZED) ? "" : of & OBJECT ? "of size " : "of length ";
  if (min === max) return `${measure || "equal to "}${min}`;
  const lower = min === -Infinity ? "" : `${minOpen ? "greater than" : "at least"} ${min}`;
  const upper = max === Infinity ? "" : `${maxOpen ? "less than" : "at most"} ${max}`;
  if (lower && upper && !minOpen && !maxOpen) return `${measure || "from "}${min} to ${max}`;
  const limits = lower && upper ? `${lower} and ${upper}` : lower + upper;
  return (measure || (limits[0] === "a" ? "of " : "")) + limits;
}

/**
 * Limits each branch on its own, so that `null` and `undefined` stay allowed in `string?+`.
 * Every other branch must be among the `measurable` categories, and there must be one.
 */
function limit(node: Node, measurable: number, fault: string, limitFor: (categories: number) => Node): Node {
  const branches = branchesOf(node);
  const measured = branches.filter((branch) => branch.categories & ~NULLISH);
  if (!measured.length || measured.some((branch) => !(branch.categories & measurable))) invalid(fault);
  return union(
    branches.map((branch) =>
      branch.categories & ~NULLISH ? intersection([branch, limitFor(branch.categories)]) : branch,
    ),
  );
}

const UNBOUNDED = "Bounds need a number, bigint, string, array, map, set or object.";
const UNSIZED = '"+" means not empty. For a sign, write "+number" (0 or more) or "positive number".';

/** `node{min,max}`. */
export const bounded = (node: Node, limits: Omit<Range, "of">): Node =>
  limit(node, SIZED | NUMERIC, UNBOUNDED, (of) => {
    const { min, max, minOpen, maxOpen } = limits;
    if (minOpen || maxOpen ? min >= max : min > max) invalid("No value is within these bounds.");
    if (!(of & NUMERIC) && [min, max].some((end) => end !== -Infinity && (end < 0 || Number(end) % 1 > 0))) {
      invalid("A length or size is a whole number of 0 or more.");
    }
    const test = (value: unknown): boolean => {
      const measure = typeof value === "number" || isBigInt(value) ? value : sizeOf(value);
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
