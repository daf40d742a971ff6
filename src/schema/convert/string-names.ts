import { builtins } from "../../core";
import { either } from "../forms/combine";
import { type JsonForm, formOf, limit, ofValues } from "../forms/model";
import { SPACES, spelledOut } from "./regexp";

// Each name of strings has a pattern, since a validator need not check a `format`. That is the one in the name's row.
// Those below have none there: code decides them, or a lookaround does, which many readers of a schema cannot compile.

const patternIn = (name: string): string => spelledOut(builtins.get(name)?.pattern?.source ?? "");

export const formatForm = (name: string, pattern = patternIn(name)): JsonForm | undefined =>
  pattern ? formOf({ type: "string", pattern, format: name === "ipv4" ? name : undefined }) : undefined;

const whole = (source: string, format?: string, maxLength?: number): JsonForm =>
  formOf({ type: "string", pattern: `^${source}$`, format, max: maxLength ? limit(maxLength) : undefined });

const anyCase = (words: string): string =>
  words.replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`);

const HEX = "[0-9a-fA-F]";
const uuidOf = (version: string): string =>
  `${HEX}{8}-${HEX}{4}-${version}${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}`;
const allOfDigit = (digit: string): string => `${digit}{8}(?:-${digit}{4}){3}-${digit}{12}`;
const uuidVersion = (version: number): JsonForm => whole(uuidOf(`${version}`), "uuid");

const BY_FOUR = "(?:0[48]|[2468][048]|[13579][26])";
const LEAP_DAY = `(?:[0-9]{2}${BY_FOUR}|(?:00|${BY_FOUR})00)-02-29`;
const USUAL_DAY =
  "[0-9]{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
export const DAY = `(?:${USUAL_DAY}|${LEAP_DAY})`;
const HOUR = "(?:[01][0-9]|2[0-3])";
const SIXTY = "[0-5][0-9]";
const TIME = `${HOUR}:${SIXTY}(?::${SIXTY}(?:\\.[0-9]+)?)?`;
export const ZONED_TIME = `T${TIME}(?:Z|[+-]${HOUR}:${SIXTY})`;

const labelOf = (letter: string, inner: string): string => `${letter}(?:${inner}{0,61}${letter})?`;
const LABEL = labelOf("[a-zA-Z0-9]", "[a-zA-Z0-9-]");
/** A label that is no number, of any length. */
const LAST_LABEL = "(?:[0-9]*[a-zA-Z]|[0-9]+-+[a-zA-Z0-9])(?:-*[a-zA-Z0-9])*";
// These take all that is not ASCII.
const WIDE_LABEL = labelOf("[^\\x00-/:-@\\[-`{-\\x7f]", "[^\\x00-,./:-@\\[-`{-\\x7f]");
const WIDE_ATOM = '[^\\x00- "(),.:;<>@\\[-\\]\\x7f]+';

const GROUP = `${HEX}{1,4}`;
/** The alternatives of RFC 3986, by the number of groups after "::". An IPv4 address stands for the last two. */
function ipv6Source(): string {
  const before = (most: number): string => (most ? `(?:(?:${GROUP}:){0,${most - 1}}${GROUP})?::` : "::");
  const starts = [0, 1, 2, 3, 4, 5].map((count) => `${before(5 - count)}(?:${GROUP}:){${count}}`);
  const end = `(?:${GROUP}:${GROUP}|${patternIn("ipv4").slice(1, -1)})`;
  return `(?:(?:(?:${GROUP}:){6}|${starts.join("|")})${end}|${before(6)}${GROUP}|${before(7)})`;
}
const IPV6 = whole(ipv6Source(), "ipv6");

const COUNT = "(?:0|[1-9][0-9]*)";
const dotted = (part: string): string => `${part}(?:\\.${part})*`;

const BASE64 = "[A-Za-z0-9+/]";
const BASE64_URL = "[A-Za-z0-9_-]";
const NOT_NUL = "[^\\x00]";
const NOT_BLANK = `${SPACES}\\x00-\\x1f\\x7f-\\x9f`;

export const DECIMAL = whole("[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?");

export const STRING_NAMES: Record<string, JsonForm> = {
  snake: whole("[a-z][a-z0-9]*(?:_[a-z0-9]+)*"),
  screaming: whole("[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)*"),
  kebab: whole("[a-z0-9]+(?:-[a-z0-9]+)*"),
  train: whole("[A-Z][a-zA-Z0-9]*(?:-[A-Z0-9][a-zA-Z0-9]*)*"),
  blank: whole(`[${SPACES}]*`),
  booleanstring: ofValues(["true", "false"]),
  uuid: whole(`(?:${uuidOf("[1-8]")}|${allOfDigit("0")}|${allOfDigit("[fF]")})`, "uuid"),
  uuidv1: uuidVersion(1),
  uuidv3: uuidVersion(3),
  uuidv4: uuidVersion(4),
  uuidv5: uuidVersion(5),
  uuidv6: uuidVersion(6),
  uuidv7: uuidVersion(7),
  guid: whole(allOfDigit(HEX), "uuid"),
  base64: whole(`(?:${BASE64}{4})*(?:${BASE64}{2}==|${BASE64}{3}=)?`),
  base64url: whole(`(?:${BASE64_URL}{4})*(?:${BASE64_URL}{2}(?:==)?|${BASE64_URL}{3}=?)?`),
  isodate: whole(DAY, "date"),
  isodatetime: whole(DAY + ZONED_TIME, "date-time"),
  datetimestring: whole(`${DAY}[T ]${TIME}(?:Z|[+-]${HOUR}(?::?${SIXTY})?)?`),
  email: whole(`[a-zA-Z0-9_.!#$%&'*+/=?^\`{|}~-]+@${dotted(LABEL)}`, "email"),
  ipv6: IPV6,
  ip: either([formatForm("ipv4")!, IPV6]),
  semver: whole(
    `(?:${COUNT}\\.){2}${COUNT}(?:-${dotted(`(?:${COUNT}|[0-9]*[a-zA-Z-][a-zA-Z0-9-]*)`)})?(?:\\+${dotted("[a-zA-Z0-9-]+")})?`,
  ),
  httpmethod: whole(`(?:${anyCase("get|head|post|put|delete|connect|options|trace|patch")})`),
  path: whole(`${NOT_NUL}+`),
  absolute: whole(`(?:[a-zA-Z]:)?[/\\\\]${NOT_NUL}*`),
  relative: whole(`(?:[a-zA-Z]:?|(?:[^a-zA-Z/\\\\\\x00]|[a-zA-Z](?:[^:\\x00]|:[^/\\\\\\x00]))${NOT_NUL}*)`),
};

/** No pattern can work out a check digit, tell whether a number is too large, or parse a host. Two rules for one label take a lookahead. */
export const APPROXIMATE_NAMES: Record<string, JsonForm> = {
  ean13: whole("[0-9]{13}"),
  hostname: whole(`(?:${LABEL}\\.)*${LAST_LABEL}`, "hostname", 253),
  internetemail: whole(`${dotted(WIDE_ATOM)}@(?:${WIDE_LABEL}\\.)+${WIDE_LABEL}`, undefined, 254),
  numericstring: DECIMAL,
  integerstring: whole("[+-]?0*[0-9]{1,16}"),
  urlstring: whole(`[a-zA-Z][a-zA-Z0-9+.-]*:[^${NOT_BLANK}]*`, "uri"),
  httpurl: whole(`${anyCase("https")}?://[^/\\\\?#${NOT_BLANK}]+(?:[/?#][^${NOT_BLANK}]*)?`, "uri"),
};
