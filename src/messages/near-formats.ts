import * as is from "../is";

type NearFormat = [names: RegExp, isSo: (text: string) => boolean, received: string, acceptedBy?: string];

const has = (pattern: RegExp) => (text: string) => pattern.test(text);

/** What a string that a format has refused often turns out to be. The first row that fits counts. */
export const NEAR_FORMATS: NearFormat[] = [
  [/email$/, has(/^[^@]*$/), "a string with no @"],
  [/^internetemail/, has(/@[^.@]+$/), "an address with no dot in its domain"],
  [/^(urlstring|httpurl)/, has(/^[^:]*$/), "a string with no scheme, such as https:"],
  [/^httpurl/, has(/^(?!https?:)[a-z]+:\D/i), "a URL with another scheme"],
  [/^ipv/, is.isIp, "one of the other version", "ip"],
  [/^hostname/, is.isIp, "an IP address"],
  [
    /^ip/,
    (text) => is.isIp(text.replace(/^\[|\]?(:\d+|[%/]\w+)?$/g, "")),
    "one with brackets, a port, a prefix length or a zone",
  ],
  [/^semver/, (text) => is.isSemver(text.replace(/^v/i, "")), "one with a v before it"],
  [/^base64/, has(/^[A-Za-z\d]+=*$/), "a string of the wrong length or padding"],
  [/^base64$/, is.isBase64Url, "a base64url string", "base64url"],
  [/^base64url/, is.isBase64, "a base64 string", "base64"],
  [/^base64/, has(/[^\w+/=-]/), "a string with other characters"],
  [/^hostname/, has(/[^a-z\d.-]/i), "a string with other characters"],
];
