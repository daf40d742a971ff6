import { isString } from "./basic";
import type { Ean13, Email, HttpMethod, IsoDate, IsoDateTime, UrlString, Uuid } from "./brands";
import { HOSTNAME, INTERNET_EMAIL, IPV4, IPV6, SEMVER, ULID } from "./format-patterns";
import type { AsDeclared } from "../static/basics/as-declared";
import type { TypeGuard } from "../static/narrow/narrow";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;
// Spelt out digit by digit, the pattern runs twice as fast as with counted repeats.
const UUID = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ "^xxxxxxxx-xxxx-[1-8]xxx-[89abAB]xxx-xxxxxxxxxxxx$".replace(/x/g, "[0-9a-fA-F]"),
);
const NIL_OR_MAX_UUID = /^([0f])\1{7}(?:-\1{4}){4}\1{8}$/i;
const GUID = /^[\da-f]{8}(?:-[\da-f]{4}){4}[\da-f]{8}$/i;
const THIRTEEN_DIGITS = /^\d{13}$/;
const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?!00)\d\d$/;
const TIME = /^T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;
const LOOSE_TIME =
  /^[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/;
// The lookahead refuses a label that is empty, is over 63 characters, or starts or ends with a hyphen.
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+(?=@)(?!.*(?:[@.](?:[.-]|[^.]{64})|-\.))@[a-z\d.-]*[a-z\d]$/i;
const HTTP_METHOD = /^(?:get|head|post|put|delete|connect|options|trace|patch)$/i;
// No real host is this long, and the URL parser takes quadratic time over one that is not ASCII.
const LONG_HOST = /^(?:https?|wss?|ftp|file):[/\\]*[^/\\?#]{4097}/i;
// The URL parser also reads `http:host`, `http:///host` and a backslash, where other parsers see another host.
const HTTP_START = /^https?:\/\/[^/\\?#]+(?:[/?#]|$)/i;
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
const BASE64_URL = /^[\w-]*={0,2}$/;
const ROOTED = /^(?:[a-z]:)?[/\\]/i;

/** Any string. In a spec, its bounds count code points. */
export const isCodePoints = isString;
/** A string that is empty or only white space. */
export const isBlank: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && value.trim() === "";
/** A finite decimal number, as text. */
export const isNumericString: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && DECIMAL.test(value) && Number.isFinite(Number(value));
/** A safe integer, as text. */
export const isIntegerString: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && WHOLE.test(value) && Number.isSafeInteger(Number(value));
/** `"true"` or `"false"`. */
export const isBooleanString = (value: unknown): value is "true" | "false" =>
  value === "true" || value === "false";

/** An RFC 9562 UUID of version 1 to 8, or the nil or max UUID. */
export const isUuid: TypeGuard<Uuid, Uuid> = (value: unknown): value is AsDeclared =>
  isString(value) && (UUID.test(value) || NIL_OR_MAX_UUID.test(value));
/** A version 1 UUID. */
export const isUuidV1: TypeGuard<Uuid> = (value: unknown): value is AsDeclared =>
  isUuid(value) && value[14] === "1";
/** A version 3 UUID. */
export const isUuidV3: TypeGuard<Uuid> = (value: unknown): value is AsDeclared =>
  isUuid(value) && value[14] === "3";
/** A version 4 UUID. */
export const isUuidV4: TypeGuard<Uuid> = (value: unknown): value is AsDeclared =>
  isUuid(value) && value[14] === "4";
/** A version 5 UUID. */
export const isUuidV5: TypeGuard<Uuid> = (value: unknown): value is AsDeclared =>
  isUuid(value) && value[14] === "5";
/** A version 6 UUID. */
export const isUuidV6: TypeGuard<Uuid> = (value: unknown): value is AsDeclared =>
  isUuid(value) && value[14] === "6";
/** A version 7 UUID. */
export const isUuidV7: TypeGuard<Uuid> = (value: unknown): value is AsDeclared =>
  isUuid(value) && value[14] === "7";
/** Any 8-4-4-4-12 hex digits, as databases and fixtures make them. */
export const isGuid: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && GUID.test(value);
/** A ULID, in either letter case. */
export const isUlid: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && ULID.test(value);
/** A version by Semantic Versioning 2.0.0, with no `v` before it. */
export const isSemver: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && SEMVER.test(value);

/** Base64 by RFC 4648, with its padding and without line breaks. */
export const isBase64: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && value.length % 4 === 0 && BASE64.test(value);
/** URL-safe Base64 by RFC 4648, with all of its padding or none. */
export const isBase64Url: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) &&
  BASE64_URL.test(value) &&
  (value.endsWith("=") ? value.length % 4 === 0 : value.length % 4 !== 1);

function hasCheckDigit(value: string): boolean {
  let sum = 0;
  for (let index = 0; index < 13; index++) {
    const weight = index % 2 === 0 ? 1 : 3;
    sum += Number(value[index]) * weight;
  }
  return sum % 10 === 0;
}
/** An EAN-13 barcode with a correct check digit. */
export const isEan13: TypeGuard<Ean13, Ean13> = (value: unknown): value is AsDeclared =>
  isString(value) && THIRTEEN_DIGITS.test(value) && hasCheckDigit(value);

/** A real calendar day as `YYYY-MM-DD`. */
export const isIsoDate: TypeGuard<IsoDate, IsoDate> = (value: unknown): value is AsDeclared =>
  // Engines either refuse a day past the end of the month or roll it over, and both change the day.
  isString(value) && DATE.test(value) && new Date(value).getUTCDate() === Number(value.slice(8));
/** An ISO 8601 date and time on a real day, with `Z` or an offset. Seconds are optional. */
export const isIsoDateTime: TypeGuard<IsoDateTime, IsoDateTime> = (value: unknown): value is AsDeclared =>
  isString(value) && isIsoDate(value.slice(0, 10)) && TIME.test(value.slice(10));
/** A real day, `T` or a space, a time, and then nothing, `Z`, `+01`, `+0100` or `+01:00`. */
export const isDateTimeString: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && isIsoDate(value.slice(0, 10)) && LOOSE_TIME.test(value.slice(10));

/** An email address by the HTML standard's rule. */
export const isEmail: TypeGuard<Email, Email> = (value: unknown): value is AsDeclared =>
  isString(value) && EMAIL.test(value);
/** An email address with a dot in its domain. Its letters and digits may be of any script. */
export const isInternetEmail: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && INTERNET_EMAIL.test(value);

/** An IPv4 address in dotted decimal, with no leading zeros. */
export const isIpv4: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && IPV4.test(value);
/** An IPv6 address by RFC 4291, with no zone or brackets. */
export const isIpv6: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && IPV6.test(value);
/** An IPv4 or IPv6 address. */
export const isIp: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isIpv4(value) || isIpv6(value);
/** A host name by RFC 1123. */
export const isHostname: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && HOSTNAME.test(value);

/** An absolute URL, with no white space or control character for the URL parser to drop. */
export const isUrlString: TypeGuard<UrlString, UrlString> = (value: unknown): value is AsDeclared => {
  if (!isString(value) || /[\s\p{Cc}]/u.test(value) || LONG_HOST.test(value)) return false;
  try {
    new URL(value);
    return true;
  } catch {
    return false;
  }
};
/** An absolute `http` or `https` URL. */
export const isHttpUrl: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && HTTP_START.test(value) && isUrlString(value);

/** One of the nine standard HTTP methods, in any letter case. */
export const isHttpMethod: TypeGuard<HttpMethod, HttpMethod> = (value: unknown): value is AsDeclared =>
  isString(value) && HTTP_METHOD.test(value);
/** A string that could name a file: not empty, and free of NUL. */
export const isPath: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isString(value) && value !== "" && !value.includes("\0");
/** A POSIX or Windows path that starts at a root. */
export const isAbsolutePath: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isPath(value) && ROOTED.test(value);
/** A path that does not start at a root. */
export const isRelativePath: TypeGuard<string> = (value: unknown): value is AsDeclared =>
  isPath(value) && !ROOTED.test(value);
