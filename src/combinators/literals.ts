import { invalid } from "../errors/spec-error";
import { isFunction, isObject, isString } from "../is";
import type { EnumValue } from "../static/infer/enums";
import type { AreKnown } from "../static/infer/union";
import type { Combinator } from "../static/parse/spec";
import { literals } from "../tree/build";
import { atLeastOne, combinator, type Untyped } from "./combinator";

/** The values of an enum or of an object of constants. */
function enumValues(members: Record<string, unknown>): unknown[] {
  // A numeric member `A = 1` also leaves the entry `1: "A"`.
  const isReverse = (key: string, name: unknown): boolean =>
    isString(name) && typeof members[name] === "number" && `${members[name]}` === key;
  const entries = Object.entries(members);
  const values = entries.filter(([key, value]) => !isReverse(key, value)).map((entry) => entry[1]);
  const isNumericEnum = values.length < entries.length;
  const isScalar = (value: unknown): boolean => isString(value) || typeof value === "number";
  // A namespace of the same name adds its functions and constants to an enum's object.
  if (isNumericEnum) {
    return values.filter(
      (value) => isString(value) || (isScalar(value) && Object.hasOwn(members, value as number)),
    );
  }
  return values.some(isFunction) && values.some(isScalar) ? values.filter(isScalar) : values;
}

/** One of these very values, compared as a `Set` does. */
export function oneOf<const Values extends unknown[]>(
  ...values: Values
): Combinator<AreKnown<Values> extends true ? "oneOf" : "typed", Values[number]> {
  const node = literals(atLeastOne("oneOf", values));
  return combinator(() => node);
}

/** A value of a TypeScript enum, or of an object of constants. What a namespace adds to an enum does not count. */
export function enumOf<const Members extends object, AtCall = true>(
  members: Members,
): Combinator<"oneOf", EnumValue<Members, AtCall>>;
export function enumOf(members: Record<string, unknown>): Untyped {
  if (!isObject(members))
    invalid("enumOf() takes an enum. After a circular import, write lazy(() => enumOf(E)).");
  const node = literals(atLeastOne("enumOf", enumValues(members)));
  return combinator(() => node);
}
