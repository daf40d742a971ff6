import * as is from "../is";

type NearFormat = [names: RegExp, sign: Pick<RegExp, "test">, received: string, acceptedBy?: string];

/** What a string that a format has refused often turns out to be. The first row that fits counts. */
export const NEAR_FORMATS: NearFormat[] = [
  [/email$/, /^[^@]*$/, "a string with no @"],
  [/^internetemail/, /@[^.@]+$/, "an address with no dot in its domain"],
  [/^(urlstring|httpurl)/, /^[^:]*$/, "a string with no scheme, such as https:"],
  [/^httpurl/, /^(?!https?:)[a-z]+:\D/i, "a URL with another scheme"],
  [/^ipv/, { test: is.isIp }, "one of the other version", "ip"],
  [/^hostname/, { test: is.isIp }, "an IP address"],
  [
    /^ip/,
    { test: (text) => is.isIp(text.replace(/^\[|\]?(:\d+|[%/]\w+)?$/g, "")) },
    "one with brackets, a port, a prefix length or a zone",
  ],
  [/^semver/, { test: (text) => is.isSemver(text.replace(/^v/i, "")) }, "one with a v before it"],
  [/^base64/, /^[A-Za-z\d]+=*$/, "a string of the wrong length or padding"],
  [/^base64$/, { test: is.isBase64Url }, "a base64url string", "base64url"],
  [/^base64url/, { test: is.isBase64 }, "a base64 string", "base64"],
  [/^base64/, /[^\w+/=-]/, "a string with other characters"],
  [/^hostname/, /[^a-z\d.-]/i, "a string with other characters"],
];
