import { invalid } from "../../errors/spec-error";
import { isInteger, isNumber, isPositive, isSafeInteger } from "../../is";
import type { Combinator } from "../../static/parse/spec";
import { leaf } from "../tree/build";
import { NUMBER } from "../tree/categories";
import { combinator } from "./combinator";

/** The number `digits * 10 ** exponent`. */
type Decimal = [digits: bigint, exponent: number];

/** A double holds every decimal of 15 digits, and every power of ten up to the 22nd. */
const MAX_DIGITS = 1e15;
const MAX_PLACES = 22;

/** The decimal that `number` prints as. */
function decimalOf(number: number): Decimal {
  const [mantissa, exponent = 0] = String(number).split("e");
  const [whole, fraction = ""] = mantissa!.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

function divides([step, stepExponent]: Decimal, [digits, exponent]: Decimal): boolean {
  const shift = 10n ** BigInt(Math.abs(exponent - stepExponent));
  return (exponent < stepExponent ? digits % (step * shift) : (digits * shift) % step) === 0n;
}

function testFor(step: number): (value: number) => boolean {
  const decimal = decimalOf(step);
  const slowly = (value: number): boolean => divides(decimal, decimalOf(value));
  // Past 2 ** 53 an integer prints as a rounder one than it is, and either may be meant.
  if (isInteger(step)) return (value) => value % step === 0 || (!isSafeInteger(value) && slowly(value));
  const [units, places] = [Number(decimal[0]), -decimal[1]];
  if (places > MAX_PLACES) return slowly;
  const scale = Number(`1e${places}`);
  return (value) => {
    const scaled = Math.round(value * scale);
    return Math.abs(scaled) < MAX_DIGITS ? scaled / scale === value && scaled % units === 0 : slowly(value);
  };
}

/** A finite number that is a whole multiple of `step`. Both are read as decimals, so `0.3` is a multiple of `0.1`. */
export function multipleOf(step: number): Combinator<"typed", number> {
  if (!isPositive(step)) invalid("multipleOf() takes a finite number above 0.");
  const isMultiple = testFor(step);
  const test = (value: unknown): boolean => isNumber(value) && isMultiple(value);
  const node = { ...leaf(test, `a multiple of ${step}`, NUMBER, true), rule: { name: "multipleOf", step } };
  return combinator(() => node, [multipleOf, step]);
}
