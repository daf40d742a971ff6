import { isArray, isObjectLike } from "../is";
import { hasBrand } from "../is/native";

// Each node carries a mask of the categories that it may accept. It tells a wrong type from a wrong value,
// and says what bounds would measure. It is exact for primitives and arrays, and a hint for other objects.
export const UNDEFINED = 1;
export const NULL = 2;
export const BOOLEAN = 4;
export const NUMBER = 8;
export const BIGINT = 16;
export const STRING = 32;
export const SYMBOL = 64;
export const FUNCTION = 128;
export const ARRAY = 256;
export const DATE = 512;
export const PROMISE = 1024;
export const OBJECT = 2048;

export const NULLISH = 3;
export const NUMERIC = 24;
export const PRIMITIVES = 127;
export const OBJECTS = 3968;
export const EVERYTHING = 4095;

const BY_TYPEOF = ["undefined", "", "boolean", "number", "bigint", "string", "symbol", "function"];

/** The category of a value. It runs none of the value's code and never throws. */
export function categoryOf(value: unknown): number {
  if (!isObjectLike(value)) return value === null ? NULL : 1 << BY_TYPEOF.indexOf(typeof value);
  try {
    return isArray(value) ? ARRAY : hasBrand(value, "Date", "getTime") ? DATE : OBJECT;
  } catch {
    return OBJECT;
  }
}
