// Each format takes all that the tools which name it take, in any of their recent versions, and so some more.
// No pattern repeats a group without limit, for which a long string would overflow the stack.
import { builtIn, type Form, namedForm, union } from "../model/forms";

function format(name: string, words: string, source: string, flags = "i"): Form {
  return namedForm(name, { kind: "pattern", source, flags, words });
}

const HEX = String.raw`[\da-f]`;
const MONTH = "(?:0[1-9]|1[0-2])";
const DAY = String.raw`(?:0[1-9]|[12]\d|3[01])`;
const DATE = String.raw`\d{4}-(?!02-3|(?:0[469]|11)-31)${MONTH}-${DAY}`;
const OFFSET = String.raw`[+-]\d\d(?::?\d\d)?`;
/** ajv takes any hour and minute that an offset makes the last minute of a day. */
const TIME = String.raw`(?:(?:[01]\d|2[0-3]):[0-5]\d|\d\d:\d\d(?=:[\d.]+[+-](?!00:?00)))(?::(?:[0-5]\d|60)(?:\.\d+)?)?`;
const LOCAL_CHARACTER = String.raw`[^\0- "(),:;<>@[\\\]]`;
const LOCAL_PART = String.raw`(?!\.|[^@]*\.[.@])${LOCAL_CHARACTER}+`;
const IN_LABEL = String.raw`\w\u00a1-\uffff-`;
const DOMAIN = String.raw`(?![^@]*\.\.)[${IN_LABEL}]+\.[.${IN_LABEL}]*[${IN_LABEL}]`;
const SCHEME = String.raw`[a-z][a-z\d+.-]*:`;

const IPV4 = builtIn("ipv4");
const IPV6 = format(
  "anIPv6Address",
  "an IPv6 address",
  String.raw`^(?:${HEX}{0,4}:){2,8}(?:${HEX}{0,4}|\d+\.\d+\.\d+\.\d+)(?:%.+)?$`,
);

export const uuidOf = (versions: string): Form =>
  format(
    `aUuid${versions}`,
    `a UUID of version ${[...versions].join(" or ")}`,
    `^${HEX}{8}-${HEX}{4}-[${versions}]${HEX}{3}-${HEX}{4}-${HEX}{12}$`,
  );

export const FORMATS = {
  alpha: builtIn("alphabetic"),
  alphanumeric: builtIn("alphanumeric"),
  ascii: format("asciiText", "a string of ASCII characters", String.raw`^[\0-\x7f]+$`, ""),
  base64: builtIn("base64"),
  booleanString: builtIn("'true' | 'false' | '1' | '0'"),
  date: builtIn("isodate"),
  dateTime: format(
    "aDateTime",
    "a date and time with an offset",
    String.raw`^${DATE}[T\s]${TIME}(?:Z|${OFFSET})$`,
  ),
  decimal: format("aDecimal", "a string of a decimal number", String.raw`^[+-]?(?:\d*\.)?\d+$`, ""),
  domain: format("aDomainName", "a domain name", `^${DOMAIN}$`, ""),
  duration: format(
    "aDuration",
    "an ISO 8601 duration",
    String.raw`^P(?=.)(?:\d+[YMWD]){0,4}(?:T(?:[\d.,]+[HMS]){1,3})?$`,
    "",
  ),
  email: format("anEmail", "an email address", `^(?:${LOCAL_PART}|"[^]*)@${DOMAIN}$`, ""),
  emailOfAnyForm: format("anEmailOfAnyForm", "an email address", "[^]@[^]", ""),
  guid: builtIn("guid"),
  hexadecimal: format("aHexadecimal", "a string of hexadecimal digits", `^(?:0[xh])?${HEX}+$`),
  hexColor: format("aHexColor", "a color in hexadecimal digits", `^#?(?:${HEX}{3,4}|${HEX}{6}|${HEX}{8})$`),
  hostname: format("aHostName", "a host name", String.raw`^(?![.-])(?!.*\.\.)[a-z\d.-]{1,254}$`),
  ip: union([IPV4, IPV6]),
  ipv4: IPV4,
  ipv6: IPV6,
  iso8601: format(
    "anIsoDate",
    "an ISO 8601 date",
    String.raw`^[+-]?\d{4}(?:-?(?:${MONTH}(?:-?${DAY})?|W\d\d(?:-?\d)?|\d{3})(?:[T\s][\d:.,]*(?:[zZ]|[+-][\d:]+)?)?)?$`,
    "",
  ),
  jwt: format("aJwt", "a JSON Web Token", String.raw`^[\w-]*\.[\w-]*(?:\.[\w-]*)?$`, ""),
  lowercase: format("lowercaseText", "a string in lower case", "^[^A-Z]*$", ""),
  militaryTime: format("aTimeOfDay", "a time as hh:mm", String.raw`^(?:[01]\d|2[0-3]):?[0-5]\d$`, ""),
  mongoId: format("aMongoId", "a MongoDB id", `^(?:0[xh]|${HEX}{2})${HEX}{22}$`),
  port: builtIn("Numeral<port>"),
  semver: builtIn("semver"),
  time: format("aTime", "a time", `^${TIME}(?:Z|${OFFSET})?$`),
  uppercase: format("uppercaseText", "a string in upper case", "^[^a-z]*$", ""),
  uri: format("aUri", "an absolute URI", String.raw`^${SCHEME}\S*$`),
  url: format("aUrl", "an absolute URL", String.raw`^\s*${SCHEME}`),
  urn: format("aUuid", "a UUID", `^(?:urn:uuid:)?${HEX}{8}(?:-${HEX}{4}){3}-${HEX}{12}$`),
  webAddress: format("aWebAddress", "a URL", String.raw`^[^\s<>.[]*[.[][^\s<>]*$`, ""),
  webAddressOfAnyForm: format("aWebAddressOfAnyForm", "a URL", String.raw`^[^\s<>]+$`, ""),
} satisfies Record<string, Form>;
