import type { AsDeclared } from "../static/basics/as-declared";
import type { AnyFunction, Primitive, Scalar } from "../static/basics/values";
import type { TypeGuard } from "../static/narrow/narrow";

/** Accepts everything. */
export const isAny = (_value: unknown): _value is unknown => true;
/** Accepts nothing. */
export const isNever = (_value: unknown): _value is never => false;
/** `undefined`. */
export const isUndefined = (value: unknown): value is undefined => value === undefined;
/** `null`. */
export const isNull = (value: unknown): value is null => value === null;
/** `null` or `undefined`. */
export const isNullish: TypeGuard<null | undefined, null | undefined> = (
  value: unknown,
): value is AsDeclared => value === null || value === undefined;
/** Anything but `undefined`. */
export const isDefined: TypeGuard<NonNullable<unknown> | null, NonNullable<unknown> | null> = (
  value,
): value is AsDeclared => value !== undefined;
/** Anything but `null` and `undefined`. */
export const isAssigned: TypeGuard<NonNullable<unknown>, NonNullable<unknown>> = (
  value,
): value is AsDeclared => !isNullish(value);
/** `true` or `false`. */
export const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";
/** `true`. */
export const isTrue = (value: unknown): value is true => value === true;
/** `false`. */
export const isFalse = (value: unknown): value is false => value === false;
/** A value that `if` takes. */
export const isTruthy: TypeGuard<NonNullable<unknown>, true> = (value: unknown): value is AsDeclared =>
  !!value;
/** A value that `if` skips. */
export const isFalsy: TypeGuard<
  false | "" | 0n | number | null | undefined,
  false | "" | 0 | 0n | null | undefined
> = (value: unknown): value is AsDeclared => !value;
/** A primitive string. */
export const isString = (value: unknown): value is string => typeof value === "string";
/** A bigint. */
export const isBigInt = (value: unknown): value is bigint => typeof value === "bigint";
/** A symbol. */
export const isSymbol = (value: unknown): value is symbol => typeof value === "symbol";
/** A function or class. */
export const isFunction: TypeGuard<AnyFunction, AnyFunction> = (value: unknown): value is AsDeclared =>
  typeof value === "function";
/** A value whose `typeof` is `"object"`, but not `null`. */
export const isObjectLike: TypeGuard<object> = (value: unknown): value is AsDeclared =>
  typeof value === "object" && value !== null;
/** Anything that is not a primitive, functions included. */
export const isObject: TypeGuard<object, object> = (value: unknown): value is AsDeclared =>
  isObjectLike(value) || isFunction(value);
/** Anything that is not an object or a function. */
export const isPrimitive: TypeGuard<Primitive, Primitive> = (value: unknown): value is AsDeclared =>
  !isObject(value);
/** A primitive other than `null` and `undefined`. */
export const isScalar: TypeGuard<Scalar, Scalar> = (value: unknown): value is AsDeclared =>
  !isObject(value) && isAssigned(value);
/** A string, a number or a symbol. */
export const isPropertyKey: TypeGuard<PropertyKey, PropertyKey> = (value: unknown): value is AsDeclared =>
  isString(value) || typeof value === "number" || isSymbol(value);

/** A primitive in its wrapper object, such as `new String("a")`. */
export const isBoxed: TypeGuard<object> = (value: unknown): value is AsDeclared =>
  isObjectLike(value) &&
  [String, Number, Boolean, BigInt, Symbol].some((box) => {
    try {
      (box.prototype.valueOf as () => unknown).call(value);
      return true;
    } catch {
      return false;
    }
  });
