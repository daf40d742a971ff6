import { isFunction, isString } from "../is";

/** The values of an enum or of an object of constants. */
export function enumValues(members: Record<string, unknown>): unknown[] {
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
