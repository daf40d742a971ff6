import type { AsDeclared } from "../static/basics/as-declared";
import type { TypeGuard } from "../static/narrow/narrow";

/** A finite number. */
export const isNumber: TypeGuard<number> = (value: unknown): value is AsDeclared => Number.isFinite(value);
/** What TypeScript calls a number: `NaN` and the infinities too. */
export const isAnyNumber = (value: unknown): value is number => typeof value === "number";
/** A whole number. */
export const isInteger: TypeGuard<number> = (value: unknown): value is AsDeclared => Number.isInteger(value);
/** A whole number that a double holds exactly. */
export const isSafeInteger: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  Number.isSafeInteger(value);
/** `NaN`. */
export const isNan: TypeGuard<number> = (value: unknown): value is AsDeclared => Number.isNaN(value);
/** `Infinity` or `-Infinity`. */
export const isInfinite: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  value === Infinity || value === -Infinity;
/** A finite number above 0. */
export const isPositive: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isNumber(value) && value > 0;
/** A finite number below 0. */
export const isNegative: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isNumber(value) && value < 0;
/** A finite number of 0 or more. */
export const isNonNegative: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isNumber(value) && value >= 0;
/** A finite number of 0 or less. */
export const isNonPositive: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isNumber(value) && value <= 0;
/** An integer of 0 or more. */
export const isNonNegativeInteger: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value >= 0;
/** An integer of 0 or less. */
export const isNonPositiveInteger: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value <= 0;
/** `0` or `-0`. */
export const isZero = (value: unknown): value is 0 => value === 0;
/** `1`. */
export const isOne = (value: unknown): value is 1 => value === 1;
/** An even integer. */
export const isEven: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value % 2 === 0;
/** An odd integer. */
export const isOdd: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value % 2 !== 0;
/** An integer from -128 to 127. */
export const isInt8: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value >= -128 && value <= 127;
/** An integer from 0 to 255. */
export const isUint8: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value >= 0 && value <= 255;
/** An integer from -32768 to 32767. */
export const isInt16: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value >= -32768 && value <= 32767;
/** An integer from 0 to 65535. */
export const isUint16: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value >= 0 && value <= 65535;
/** An integer from -2147483648 to 2147483647. */
export const isInt32: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value >= -2147483648 && value <= 2147483647;
/** An integer from 0 to 4294967295. */
export const isUint32: TypeGuard<number> = (value: unknown): value is AsDeclared =>
  isInteger(value) && value >= 0 && value <= 4294967295;
/** A network port: an integer from 0 to 65535. */
export const isPort = isUint16;
