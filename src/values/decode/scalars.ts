import { isNumericString, isSafeInteger, isUrlString } from "../../is";

// Each reads one kind of value from a string, and gives `undefined` for a string that spells none.

export type Parse = (text: string) => unknown;

const WHOLE = /^[+-]?\d+$/;
/** `isodate` or `isodatetime` in one step, but for the length of the month. A counted repeat would be slower. */
const MOMENT =
  /^\d\d\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d))?$/;

export function parseNumber(text: string): number | undefined {
  const number = Number(text);
  // The usual case, and much quicker to tell.
  if (Number.isSafeInteger(number) && `${number}` === text) return number;
  if (!isNumericString(text)) return;
  const isRounded = !isSafeInteger(number) && WHOLE.test(text) && BigInt(text) !== BigInt(number);
  return isRounded ? undefined : number;
}

export const parseBigInt = (text: string): bigint | undefined =>
  WHOLE.test(text) ? BigInt(text) : undefined;

export function parseBoolean(text: string): boolean | undefined {
  if (text === "true" || text === "on") return true;
  return text === "false" ? false : undefined;
}

export const parseUrl = (text: string): URL | undefined => (isUrlString(text) ? new URL(text) : undefined);

const twoDigits = (text: string, at: number): number =>
  10 * text.charCodeAt(at) + text.charCodeAt(at + 1) - 11 * 48;

/** The days from 1970 to a date. Years start in March here, so that a leap day comes last. */
function daysUntil(year: number, month: number, day: number): number {
  // 400 years more keep it above zero, where `| 0` rounds down.
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  return 365 * years + leapDays + (((153 * ((month + 9) % 12) + 2) / 5) | 0) + day - 865_566;
}

const minutesAt = (text: string, at: number): number => 60 * twoDigits(text, at) + twoDigits(text, at + 3);

/** The milliseconds from the start of the day in UTC. */
function timeOfDay(text: string): number {
  const isUtc = text[text.length - 1] === "Z";
  const zone = text.length - (isUtc ? 1 : 6);
  const offset = isUtc ? 0 : (text[zone] === "-" ? -1 : 1) * minutesAt(text, zone + 1);
  let milliseconds = 0;
  for (let at = 20; at < 23; at++)
    milliseconds = 10 * milliseconds + (at < zone ? text.charCodeAt(at) - 48 : 0);
  return (
    60_000 * (minutesAt(text, 11) - offset) + (zone > 16 ? 1000 * twoDigits(text, 17) : 0) + milliseconds
  );
}

/** `new Date(text)` would take twice as long. */
export function parseDate(text: string): Date | undefined {
  if (!MOMENT.test(text)) return;
  const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const days = daysUntil(year, month, day);
  if (day > 28 && days >= daysUntil(month < 12 ? year : year + 1, (month % 12) + 1, 1)) return;
  return new Date(86_400_000 * days + (text.length > 10 ? timeOfDay(text) : 0));
}
