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
export const isNullish = ((value: unknown): boolean => value === null || value === undefined) as TypeGuard<
  null | undefined,
  null | undefined
>;
/** Anything but `undefined`. */
export const isDefined = ((value: unknown): boolean => value !== undefined) as TypeGuard<
  NonNullable<unknown> | null,
  NonNullable<unknown> | null
>;
/** Anything but `null` and `undefined`. */
export const isAssigned = ((value: unknown): boolean => !isNullish(value)) as TypeGuard<
  NonNullable<unknown>,
  NonNullable<unknown>
>;
/** `true` or `false`. */
export const isBoolean = (value: unknown): value is boolean => typeof value === "boolean";
/** `true`. */
export const isTrue = (value: unknown): value is true => value === true;
/** `false`. */
export const isFalse = (value: unknown): value is false => value === false;
/** A value that `if` takes. */
export const isTruthy = ((value: unknown): boolean => !!value) as TypeGuard<NonNullable<unknown>, true>;
/** A value that `if` skips. */
export const isFalsy = ((value: unknown): boolean => !value) as TypeGuard<
  false | "" | 0n | number | null | undefined,
  false | "" | 0 | 0n | null | undefined
>;
/** A primitive string. */
export const isString = (value: unknown): value is string => typeof value === "string";
/** A bigint. */
export const isBigInt = (value: unknown): value is bigint => typeof value === "bigint";
/** A symbol. */
export const isSymbol = (value: unknown): value is symbol => typeof value === "symbol";
/** A function or class. */
export const isFunction = ((value: unknown): boolean => typeof value === "function") as TypeGuard<
  AnyFunction,
  AnyFunction
>;
/** A value whose `typeof` is `"object"`, but not `null`. */
export const isObjectLike = ((value: unknown): boolean =>
  typeof value === "object" && value !== null) as TypeGuard<object>;
/** Anything that is not a primitive, functions included. */
export const isObject = ((value: unknown): boolean => isObjectLike(value) || isFunction(value)) as TypeGuard<
  object,
  object
>;
/** Anything that is not an object or a function. */
export const isPrimitive = ((value: unknown): boolean => !isObject(value)) as TypeGuard<Primitive, Primitive>;
/** A primitive other than `null` and `undefined`. */
export const isScalar = ((value: unknown): boolean => !isObject(value) && isAssigned(value)) as TypeGuard<
  Scalar,
  Scalar
>;
/** A string, a number or a symbol. */
export const isPropertyKey = ((value: unknown): boolean =>
  isString(value) || typeof value === "number" || isSymbol(value)) as TypeGuard<PropertyKey, PropertyKey>;

/** A primitive in its wrapper object, such as `new String("a")`. */
export const isBoxed = ((value: unknown): boolean =>
  isObjectLike(value) &&
  [String, Number, Boolean, BigInt, Symbol].some((box) => {
    try {
      (box.prototype.valueOf as () => unknown).call(value);
      return true;
    } catch {
      return false;
    }
  })) as TypeGuard<object>;
