import type { Branded } from "./brands";

/** A finite number. */
export const isNumber = (value: unknown): value is Branded<number, "number"> => Number.isFinite(value);
/** A whole number. */
export const isInteger = (value: unknown): value is Branded<number, "integer"> => Number.isInteger(value);
/** A whole number that a double holds exactly. */
export const isSafeInteger = (value: unknown): value is Branded<number, "safeinteger"> =>
  Number.isSafeInteger(value);
/** `NaN`. */
export const isNan = (value: unknown): value is Branded<number, "nan"> => Number.isNaN(value);
/** `Infinity` or `-Infinity`. */
export const isInfinite = (value: unknown): value is Branded<number, "infinite"> =>
  value === Infinity || value === -Infinity;
/** A finite number above 0. */
export const isPositive = (value: unknown): value is Branded<number, "positive"> =>
  isNumber(value) && value > 0;
/** A finite number below 0. */
export const isNegative = (value: unknown): value is Branded<number, "negative"> =>
  isNumber(value) && value < 0;
/** A finite number of 0 or more. */
export const isNonNegative = (value: unknown): value is Branded<number, "+number"> =>
  isNumber(value) && value >= 0;
/** A finite number of 0 or less. */
export const isNonPositive = (value: unknown): value is Branded<number, "-number"> =>
  isNumber(value) && value <= 0;
/** An integer of 0 or more. */
export const isNonNegativeInteger = (value: unknown): value is Branded<number, "+integer"> =>
  isInteger(value) && value >= 0;
/** An integer of 0 or less. */
export const isNonPositiveInteger = (value: unknown): value is Branded<number, "-integer"> =>
  isInteger(value) && value <= 0;
/** `0` or `-0`. */
export const isZero = (value: unknown): value is 0 => value === 0;
/** `1`. */
export const isOne = (value: unknown): value is 1 => value === 1;
/** An even integer. */
export const isEven = (value: unknown): value is Branded<number, "even"> =>
  isInteger(value) && value % 2 === 0;
/** An odd integer. */
export const isOdd = (value: unknown): value is Branded<number, "odd"> => isInteger(value) && value % 2 !== 0;
/** An integer from -128 to 127. */
export const isInt8 = (value: unknown): value is Branded<number, "int8"> =>
  isNumber(value) && (value << 24) >> 24 === value;
/** An integer from 0 to 255. */
export const isUint8 = (value: unknown): value is Branded<number, "uint8"> =>
  isNumber(value) && (value & 0xff) === value;
/** An integer from -32768 to 32767. */
export const isInt16 = (value: unknown): value is Branded<number, "int16"> =>
  isNumber(value) && (value << 16) >> 16 === value;
/** An integer from 0 to 65535. */
export const isUint16 = (value: unknown): value is Branded<number, "uint16"> =>
  isNumber(value) && (value & 0xffff) === value;
/** An integer from -2147483648 to 2147483647. */
export const isInt32 = (value: unknown): value is Branded<number, "int32"> =>
  isNumber(value) && (value | 0) === value;
/** An integer from 0 to 4294967295. */
export const isUint32 = (value: unknown): value is Branded<number, "uint32"> =>
  isNumber(value) && value >>> 0 === value;
/** A network port: an integer from 0 to 65535. */
export const isPort = isUint16;
