import type { TypeGuard } from "../static/narrow/narrow";

/** A finite number. */
export const isNumber = ((value: unknown): boolean => Number.isFinite(value)) as TypeGuard<number>;
/** A whole number. */
export const isInteger = ((value: unknown): boolean => Number.isInteger(value)) as TypeGuard<number>;
/** A whole number that a double holds exactly. */
export const isSafeInteger = ((value: unknown): boolean => Number.isSafeInteger(value)) as TypeGuard<number>;
/** `NaN`. */
export const isNan = ((value: unknown): boolean => Number.isNaN(value)) as TypeGuard<number>;
/** `Infinity` or `-Infinity`. */
export const isInfinite = ((value: unknown): boolean =>
  value === Infinity || value === -Infinity) as TypeGuard<number>;
/** A finite number above 0. */
export const isPositive = ((value: unknown): boolean => isNumber(value) && value > 0) as TypeGuard<number>;
/** A finite number below 0. */
export const isNegative = ((value: unknown): boolean => isNumber(value) && value < 0) as TypeGuard<number>;
/** A finite number of 0 or more. */
export const isNonNegative = ((value: unknown): boolean =>
  isNumber(value) && value >= 0) as TypeGuard<number>;
/** A finite number of 0 or less. */
export const isNonPositive = ((value: unknown): boolean =>
  isNumber(value) && value <= 0) as TypeGuard<number>;
/** An integer of 0 or more. */
export const isNonNegativeInteger = ((value: unknown): boolean =>
  isInteger(value) && value >= 0) as TypeGuard<number>;
/** An integer of 0 or less. */
export const isNonPositiveInteger = ((value: unknown): boolean =>
  isInteger(value) && value <= 0) as TypeGuard<number>;
/** `0` or `-0`. */
export const isZero = (value: unknown): value is 0 => value === 0;
/** `1`. */
export const isOne = (value: unknown): value is 1 => value === 1;
/** An even integer. */
export const isEven = ((value: unknown): boolean => isInteger(value) && value % 2 === 0) as TypeGuard<number>;
/** An odd integer. */
export const isOdd = ((value: unknown): boolean => isInteger(value) && value % 2 !== 0) as TypeGuard<number>;
/** An integer from -128 to 127. */
export const isInt8 = ((value: unknown): boolean =>
  isNumber(value) && (value << 24) >> 24 === value) as TypeGuard<number>;
/** An integer from 0 to 255. */
export const isUint8 = ((value: unknown): boolean =>
  isNumber(value) && (value & 0xff) === value) as TypeGuard<number>;
/** An integer from -32768 to 32767. */
export const isInt16 = ((value: unknown): boolean =>
  isNumber(value) && (value << 16) >> 16 === value) as TypeGuard<number>;
/** An integer from 0 to 65535. */
export const isUint16 = ((value: unknown): boolean =>
  isNumber(value) && (value & 0xffff) === value) as TypeGuard<number>;
/** An integer from -2147483648 to 2147483647. */
export const isInt32 = ((value: unknown): boolean =>
  isNumber(value) && (value | 0) === value) as TypeGuard<number>;
/** An integer from 0 to 4294967295. */
export const isUint32 = ((value: unknown): boolean =>
  isNumber(value) && value >>> 0 === value) as TypeGuard<number>;
/** A network port: an integer from 0 to 65535. */
export const isPort = isUint16;
