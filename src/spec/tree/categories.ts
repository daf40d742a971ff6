import { isArray, isObjectLike } from "../../is";
import { hasBrand } from "../../is/native";

// Each node carries a mask of the categories that it may accept. It tells a wrong type from a wrong value,
// and says what bounds would measure. It is exact for primitives and arrays, and a hint for other objects.
export const UNDEFINED = 1 << 0;
export const NULL = 1 << 1;
export const BOOLEAN = 1 << 2;
export const NUMBER = 1 << 3;
export const BIGINT = 1 << 4;
export const STRING = 1 << 5;
export const SYMBOL = 1 << 6;
export const FUNCTION = 1 << 7;
export const ARRAY = 1 << 8;
export const DATE = 1 << 9;
export const PROMISE = 1 << 10;
export const OBJECT = 1 << 11;
/** No category, but a mark beside those of a range. With it, no version takes the range for one of `length`. */
export const CODE_POINTS = 1 << 12;

export const NULLISH = UNDEFINED | NULL;
export const NUMERIC = NUMBER | BIGINT;
export const PRIMITIVES = NULLISH | BOOLEAN | NUMERIC | STRING | SYMBOL;
export const OBJECTS = FUNCTION | ARRAY | DATE | PROMISE | OBJECT;
export const EVERYTHING = PRIMITIVES | OBJECTS;

const BY_TYPEOF = {
  undefined: UNDEFINED,
  boolean: BOOLEAN,
  number: NUMBER,
  bigint: BIGINT,
  string: STRING,
  symbol: SYMBOL,
  function: FUNCTION,
  object: NULL,
};

/** The category of a value. It runs none of the value's code and never throws. */
export function categoryOf(value: unknown): number {
  if (!isObjectLike(value)) return BY_TYPEOF[typeof value];
  try {
    if (isArray(value)) return ARRAY;
    return hasBrand(value, "Date", "getTime") ? DATE : OBJECT;
  } catch {
    return OBJECT;
  }
}
