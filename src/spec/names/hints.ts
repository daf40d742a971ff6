import * as is from "../../is";
import type { AsDeclared } from "../../static/basics/as-declared";

// What a number or a string that a name has refused often turns out to be. A name's row lists its hints, and the
// first that fits is told.

/** How to know it, what an error calls it, and another name that accepts it. */
export type Hint = [sign: RegExp | ((value: AsDeclared) => boolean), received: string, acceptedBy?: string];

/** For a name that a value of its type can miss in only one way more. */
export const otherwise = (received: string): Hint => [is.isAny, received];

export const FRACTION: Hint = [(value: number) => !is.isInteger(value), "a fraction"];
export const NEGATIVE: Hint = [is.isNegative, "a negative number"];
export const POSITIVE: Hint = [is.isPositive, "a positive number"];
const TOO_LARGE: Hint = [is.isPositive, "too large a number"];
export const SIGNED: Hint[] = [FRACTION, TOO_LARGE, [is.isNegative, "too small a number"]];
export const UNSIGNED: Hint[] = [FRACTION, TOO_LARGE, NEGATIVE];

export const otherCharacters = (sign = /^/): Hint => [sign, "a string with other characters"];

export const UUID: Hint[] = [
  [is.isUuid, "a UUID of another version", "uuid"],
  [is.isGuid, "an id without a UUID's version and variant bits", "guid"],
];

export const NO_TIME: Hint = [is.isIsoDate, "a date with no time"];
export const NO_DAY: Hint = [
  (text: string) => /^\d{4}-\d\d-\d\d/.test(text) && !is.isIsoDate(text.slice(0, 10)),
  "a day that does not exist",
];

/** A date and time that only `datetimestring` takes. `sign` looks at what follows the day. */
export const looseTime = (sign: RegExp, flaw: string): Hint => [
  (text: string) => is.isDateTimeString(text) && sign.test(text.slice(10)),
  `a time with ${flaw}`,
  "datetimestring",
];

export const NO_AT: Hint = [/^[^@]*$/, "a string with no @"];
export const NO_SCHEME: Hint = [/^[^:]*$/, "a string with no scheme, such as https:"];
export const PADDING: Hint = [/^[A-Za-z\d]+=*$/, "a string of the wrong length or padding"];

export const IP: Hint[] = [
  [is.isIp, "one of the other version", "ip"],
  [
    (text: string) => is.isIp(text.replace(/^\[|\]?(:\d+|[%/]\w+)?$/g, "")),
    "one with brackets, a port, a prefix length or a zone",
  ],
];
