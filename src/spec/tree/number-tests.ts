import { isInt32, isInteger, isNumber, isSafeInteger, isUint32 } from "../../is";

// The tests of `multipleOf` and of an enum's flags. Compiled checks use them too.

type Test = (value: unknown) => boolean;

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

/** Whether a value is a whole multiple of `step`. */
export function multipleTest(step: number): Test {
  const isMultiple = testFor(step);
  return (value) => isNumber(value) && isMultiple(value);
}

export const fitsIn32Bits = (value: unknown): value is number => isInt32(value) || isUint32(value);

export const isBits = (value: unknown): value is number => isSafeInteger(value) && value >= 0;

/** Any combination of the bits of `values`, which all pass one of the two tests above. */
export function flagsTest(values: readonly number[]): Test {
  if (values.every(fitsIn32Bits)) {
    // `|` gives a signed number and `>>>` an unsigned one, so the top bit has two spellings.
    const others = ~values.reduce((all, value) => all | value, 0);
    return (value) => fitsIn32Bits(value) && (value & others) === 0;
  }
  const others = ~(values as number[]).reduce((all, value) => all | BigInt(value), 0n);
  return (value) => isBits(value) && (BigInt(value) & others) === 0n;
}
