// The patterns that are all there is to a format, and JSON Schema states those with no lookaround. None relies on a flag but `u`.
// A repeated group stands only where the length is bounded, since its backtracking stack grows with the input.

function ipv4Source(): string {
  const octet = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  return `(?:${octet}\\.){3}${octet}`;
}

function ipv6Source(): string {
  const group = "[\\da-fA-F]{1,4}";
  const full = `(?:${group}:){6}(?:${group}:${group}|${ipv4Source()})`;
  // "::" stands for at least one of the eight groups, and an IPv4 address for two.
  const hasRoom = `(?!(?::*${group}\\b){8}|(?::*${group}:){6}.*\\.)`;
  const short = `(?:${group}(?::${group}){0,6})?::(?:(?:${group}:){0,6}(?:${group}|${ipv4Source()}))?`;
  return `${full}|${hasRoom}${short}`;
}

/** Labels of `letters` and hyphens, with `dots` as the quantifier of all but the last, which is not a number. */
function domainSource(letters: string, dots: string): string {
  const label = `[${letters}](?:[${letters}-]{0,61}[${letters}])?`;
  return `(?:${label}\\.)${dots}(?!\\d+$)${label}`;
}

const hostnameSource = (): string => `(?!.{254})${domainSource("a-zA-Z\\d", "*")}`;

function internetEmailSource(): string {
  // Unicode's classes are slow to load, so they stand only once, and `letters` takes all else that is not ASCII.
  const characters = "(?=[!-~\\p{L}\\p{M}\\p{Nd}]{1,254}$)";
  const letters = "a-zA-Z\\d\\x80-\\u{10ffff}";
  const atom = `[${letters}_!#$%&'*+/=?^\`{|}~-]+`;
  return `${characters}${atom}(?:\\.${atom})*@${domainSource(letters, "+")}`;
}

function semverSource(): string {
  const number = "(?:0|[1-9]\\d*)";
  const identifiers = "(?!\\.)[\\da-zA-Z.-]+";
  const noneEmpty = "(?!.*\\.(?:[.+]|$))";
  const noLeadingZero = "(?!(?:[^+]*\\.)?0\\d+(?:[.+]|$))";
  return `${noneEmpty}(?:${number}\\.){2}${number}(?:-${noLeadingZero}${identifiers})?(?:\\+${identifiers})?`;
}

/** It takes a function, so that a bundler sees no work to keep for a pattern that nobody uses. */
const whole = (source: () => string, flags = ""): RegExp => new RegExp(`^(?:${source()})$`, flags);

export const IPV4 = /* @__PURE__ */ whole(ipv4Source);
export const IPV6 = /* @__PURE__ */ whole(ipv6Source);
export const HOSTNAME = /* @__PURE__ */ whole(hostnameSource);
export const INTERNET_EMAIL = /* @__PURE__ */ whole(internetEmailSource, "u");
export const SEMVER = /* @__PURE__ */ whole(semverSource);
// A first digit above 7 would overflow 128 bits.
export const ULID = /^[0-7][\dA-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/;

export const ALPHABETIC = /^[a-zA-Z]+$/;
export const ALPHANUMERIC = /^[a-zA-Z0-9]+$/;
export const NUMERIC = /^[0-9]+$/;
export const HEX = /^[0-9a-fA-F]+$/;
export const LOWER = /^[a-z]+$/;
export const UPPER = /^[A-Z]+$/;
export const CAMEL = /^[a-z][a-zA-Z0-9]*$/;
export const PASCAL = /^[A-Z][a-zA-Z0-9]*$/;
export const IDENTIFIER = /^[a-zA-Z_$][a-zA-Z0-9_$]*$/;
