import { isBigInt, isString } from "../../is";
import { hasBrand } from "../../is/native";
import type { Test } from "../../spec/tree/node";
import { countCodePoints, sizeOf } from "../../spec/tree/size";
import type { Value } from "./faults";

// The tests that neither an operator nor `argward/is` has.

/** Whether a value is one of `values`. */
export function among(values: readonly unknown[]): Test {
  const members = new Set(values);
  return (value) => members.has(value);
}

/** Whether a value is a string that the regular expression matches. */
export function matching(source: string, flags: string): Test {
  const pattern = new RegExp(source, flags);
  return (value) => {
    pattern.lastIndex = 0;
    return isString(value) && pattern.test(value);
  };
}

/** What bounds limit in a value that may be of any kind. */
export function measure(value: unknown, inCodePoints = false): number | bigint {
  if (typeof value === "number" || isBigInt(value)) return value;
  return inCodePoints && isString(value) ? countCodePoints(value) : sizeOf(value);
}

/** What a numeric string spells. */
export const numberIn = (text: string, mayBeBig = false): Value =>
  mayBeBig && !/[.e]/i.test(text) ? BigInt(text) : Number(text);

/** A `Date`, valid or not. */
export const isDateObject = (value: unknown): boolean => hasBrand(value, "Date", "getTime");
