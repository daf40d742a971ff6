import { expect, test } from "vitest";
import { assert, explain, multipleOf } from "argward";
import { thrown } from "../support/thrown";

const PAGE = "a string spelling an integer from 1 to 50";
const EXTRAS = "an IP address (received one with brackets, a port, a prefix length or a zone)";

test.each([
  ["Numeral<int{1,50}>", "51", `${PAGE} (received a string spelling a number above 50)`],
  ["Numeral<int{1,50}>", "1.5", `${PAGE} (received a string spelling a fraction)`],
  ["Numeral<int{1,50}>", "ten", `${PAGE} (received a string that spells no number)`],
  ["Numeral<int{1,50}>", "", `${PAGE} (received an empty string)`],
  ["Numeral<int{1,50}>", 7, `${PAGE} (received a number)`],
  ["Numeral<1n | 2n>", "3", "a string spelling (1n or 2n) (received a string spelling another number)"],
  ["codepoints{,2}", "😀😀😀", "a string with at most 2 code points (received a string of 3 code points)"],
  [multipleOf(0.05), 0.12, "a multiple of 0.05 (received another number)"],
  ["internetemail", "ada", "an email address (received a string with no @)"],
  ["internetemail", "ada@localhost", "an email address (received an address with no dot in its domain)"],
  ["httpurl", "example.com", "an HTTP(S) URL (received a string with no scheme, such as https:)"],
  ["httpurl", "ftp://example.com", "an HTTP(S) URL (received a URL with another scheme)"],
  ["ipv4", "::1", 'an IPv4 address (received one of the other version; "ip" accepts it)'],
  ["ip", "192.0.2.1:80", EXTRAS],
  ["ip", "[::1]:80", EXTRAS],
  ["ip", "192.0.2.0/24", EXTRAS],
  ["ip", "fe80::1%eth0", EXTRAS],
  ["hostname", "192.0.2.1", "a host name (received an IP address)"],
  ["hostname", "a_b", "a host name (received a string with other characters)"],
  ["semver", "v1.2.3", "a semantic version (received one with a v before it)"],
  ["base64", "Zg", "a base64 string (received a string of the wrong length or padding)"],
  ["base64", "-_-_", 'a base64 string (received a base64url string; "base64url" accepts it)'],
  ["base64url", "+/+/", 'a base64url string (received a base64 string; "base64" accepts it)'],
  ["base64", "data:,Zg==", "a base64 string (received a string with other characters)"],
  ["ulid", "01ARZ", "a ULID (received a string of length 5)"],
])("%s refuses %j", (spec, value, words) => {
  expect(thrown(() => assert(value, spec)).message).toBe(`value must be ${words}`);
});

test.each([
  ["Numeral<int{1,50}>", { name: "numeral", of: [{ name: "integer", min: 1, max: 50 }] }],
  ["codepoints{1,5}", { name: "codepoints", min: 1, max: 5 }],
  [multipleOf(0.05), { name: "multipleOf", step: 0.05 }],
  ["ReadonlySet<int>", { name: "set" }],
  ["ULID", { name: "ulid" }],
])("the rule of %s", (spec, rule) => {
  expect(explain(null, spec)[0].rule).toEqual(rule);
});
