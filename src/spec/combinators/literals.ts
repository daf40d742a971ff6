import { invalid } from "../../errors/spec-error";
import { isFunction, isObject, isString } from "../../is";
import type { EnumValue, Flags } from "../../static/infer/enums";
import type { AreKnown } from "../../static/infer/union";
import type { Combinator } from "../../static/parse/spec";
import { series } from "../../errors/text/english";
import { leaf, literals } from "../tree/build";
import { NUMBER } from "../tree/categories";
import type { Node } from "../tree/node";
import { fitsIn32Bits, flagsTest, isBits } from "../tree/number-tests";
import { atLeastOne, combinator, readFlag, type Untyped } from "./combinator";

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

function among(values: unknown[]): Untyped {
  let node: Node | undefined;
  // An object counts by what it is, and so not as a call's argument does, by what it holds.
  return combinator(() => (node ??= literals(values)), values.some(isObject) ? undefined : [among, values]);
}

/** One of these very values, compared as a `Set` does. */
export function oneOf<const Values extends unknown[]>(
  ...values: Values
): Combinator<AreKnown<Values> extends true ? "oneOf" : "typed", Values[number]> {
  return among(atLeastOne("oneOf", values));
}

/** Any combination of the bits of `values`. */
function flagsOf(values: unknown[]): Node {
  if (!values.every(fitsIn32Bits) && !values.every(isBits))
    invalid("With { flags: true }, each member must be an integer that stands for bits.");
  const flags = Object.freeze([...new Set(values)]);
  const expected = `a combination of the flags ${series(flags, "and", String)}`;
  return { ...leaf(flagsTest(flags), expected, NUMBER, true), rule: { name: "flags", values: flags } };
}

/** Any combination of the bits of an enum's members, and 0. */
export function enumOf<const Members extends object, AtCall = true>(
  members: Members,
  options: { flags: true },
): Combinator<"typed", Flags<EnumValue<Members, AtCall>>>;
/** A value of a TypeScript enum, or of an object of constants. What a namespace adds to an enum does not count. */
export function enumOf<const Members extends object, AtCall = true>(
  members: Members,
): Combinator<"oneOf", EnumValue<Members, AtCall>>;
export function enumOf(members: Record<string, unknown>, options?: unknown): Untyped {
  if (!isObject(members))
    invalid("enumOf() takes an enum. After a circular import, write lazy(() => enumOf(E)).");
  const flags = readFlag("flags", options);
  const values = atLeastOne("enumOf", enumValues(members));
  if (!flags) return among(values);
  const node = flagsOf(values);
  return combinator(() => node);
}
