import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { is } from "argward";
import { GROUPS, words } from "./vocabulary";

const V4 = "919108f7-52d1-4320-9bac-f847db4148a8";
const replaceAt = (text, index, char) => text.slice(0, index) + char + text.slice(index + 1);

/** For each name, strings that it accepts and near misses. */
const FORMATS = {
  uuid: [
    [V4.toUpperCase(), "FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF", randomUUID()],
    [V4.replaceAll("-", ""), `{${V4}}`, `urn:uuid:${V4}`, `${V4}0`, "00000000-0000-0000-0000-00000000000f"],
  ],
  email: [
    [
      "a@b",
      "a.b+tag@example.co.uk",
      ".a..b.@example.com",
      "!#$%&'*+/=?^_`{|}~-@1.2",
      `a@${"b".repeat(63)}.c`,
    ],
    [
      "a@",
      "@b",
      "a@b@c",
      "a@b.",
      "a@-b",
      "a@b-.c",
      "a@b_c",
      '"a"@b',
      "a@[::1]",
      "é@b",
      `a@${"b".repeat(64)}`,
    ],
  ],
  isodate: [
    ["0000-01-01", "2000-02-29", "9999-12-31"],
    ["1900-02-29", "2024-1-01", "20240101", "2024-01", "+002024-01-01", "2024-01-01T00:00Z"],
  ],
  isodatetime: [
    ["T00:00Z", "T23:59:59Z", "T12:00:00.123456789Z", "T12:00:00+05:30", "T12:00-23:59"].map(onLeapDay),
    [
      ...["", "T12:00:00", " 12:00:00Z", "T24:00:00Z", "T12:60:00Z", "T23:59:60Z", "T12Z"].map(onLeapDay),
      ...["T12:00:00.Z", "T12:00:00+0530", "T12:00:00+24:00", "t12:00:00z"].map(onLeapDay),
      "2023-02-29T12:00:00Z",
    ],
  ],
  guid: [
    [V4, "0E984725-C51C-F411-1960-E1C80E27ABA0", "11111111-1111-1111-1111-111111111111"],
    [V4.replaceAll("-", ""), `{${V4}}`, `${V4}0`, V4.slice(1), replaceAt(V4, 3, "g"), replaceAt(V4, 23, "0")],
  ],
  datetimestring: [
    ["T10:20", " 10:20:30", "T10:20:30Z", " 10:20:30.123456+01", "T10:20:30-0100", "T10:20+01:00"].map(
      onLeapDay,
    ),
    [
      ...["", "T10", "  10:20", "T24:00", "T10:60", "T10:20:30.", "T10:20+1", "T10:20+01:", "T10:20+24"].map(
        onLeapDay,
      ),
      "2023-02-29 10:20:30",
    ],
  ],
  ean13: [
    ["4006381333931", "9780306406157"],
    ["400638133393", "04006381333931", "400638133393a"],
  ],
  numericstring: [
    ["0", "-1.5", "+1", ".5", "5.", "1E-3"],
    ["", " 1", "0x10", "1_000", "1,5", "Infinity", "NaN", "1e999", "1e", ".", "1n"],
  ],
  integerstring: [
    ["0", "-0", "+7", "007", "9007199254740991", "-9007199254740991"],
    ["", "1.0", "1e3", "9007199254740992", "-"],
  ],
  booleanstring: [
    ["true", "false"],
    ["True", "1", ""],
  ],
  urlstring: [
    ["https://example.com", "mailto:a@example.com", "http://[::1]:80/", "javascript:void(0)"],
    ["example.com", "/a", "//example.com", "http://", " https://example.com", "https://example.com/a b"],
  ],
  httpmethod: [words("GET head Post PUT DELETE CONNECT OPTIONS TRACE PATCH"), ["", "GETS", "PROPFIND"]],
  absolute: [
    ["/", "C:\\a", "c:/a", "\\a"],
    ["", "a", "./a", "C:a", "~/a", "/a\0"],
  ],
  hex: [
    ["0", "aF09"],
    ["", "0x1f", "#fff", "g"],
  ],
  snake: [
    ["a", "a_1"],
    ["_a", "a_", "a__b", "1_a", "a_B"],
  ],
  screaming: [
    ["A", "A_1"],
    ["_A", "A_", "A__B", "A_b"],
  ],
  kebab: [
    ["a", "1-a"],
    ["-a", "a-", "a--b", "a-B"],
  ],
  train: [
    ["Content-Type", "X-API-2"],
    ["Content-type", "A-", "A--B", "a-B"],
  ],
  identifier: [
    ["_", "$1", "class"],
    ["", "1a", "a-b", "é"],
  ],
  // The Kelvin sign and the long s fold to ASCII letters under Unicode case rules.
  alphabetic: [["aZ"], ["", "\u212a", "\u017f"]],
};

function onLeapDay(time) {
  return `2024-02-29${time}`;
}

describe.each(Object.entries(FORMATS))("%s", (name, [good, bad]) => {
  test("accepts", () => {
    expect(good.filter((text) => !is(text, name))).toEqual([]);
  });

  test("refuses", () => {
    expect(bad.filter((text) => is(text, name))).toEqual([]);
  });

  test("refuses a good string that is boxed or in an array", () => {
    expect([new String(good[0]), [good[0]]].filter((value) => is(value, name))).toEqual([]);
  });
});

test("no format but a path lets a line break follow", () => {
  const lenient = Object.entries(FORMATS).filter(([name, [good]]) => is(`${good[0]}\n`, name));
  expect(lenient.map(([name]) => name)).toEqual(["absolute"]);
});

test("a UUID has version 1 to 8 and the variant of RFC 9562", () => {
  const digitsAllowedAt = (index) =>
    [..."0123456789abcdef"].filter((digit) => is(replaceAt(V4, index, digit), "uuid")).join("");
  expect(digitsAllowedAt(14)).toBe("12345678");
  expect(digitsAllowedAt(19)).toBe("89ab");
});

test("an EAN-13 with any one digit changed is refused", () => {
  const code = "4006381333931";
  const variants = [...code].flatMap((_, index) => [..."0123456789"].map((d) => replaceAt(code, index, d)));
  expect(new Set(variants.filter((variant) => is(variant, "ean13")))).toEqual(new Set([code]));
});

test.each([4, 100, 1900, 2000, 2023, 2024])("isodate knows the days of the year %i", (year) => {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const lengths = [0, 31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0];
  const padded = (number, width) => `${number}`.padStart(width, "0");
  for (const [month, length] of lengths.entries()) {
    for (const day of [0, 1, 28, 29, 30, 31, 32, 99]) {
      const text = `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
      expect(is(text, "isodate"), text).toBe(day >= 1 && day <= length);
    }
  }
});

test("email agrees with the grammar of the HTML standard, read label by label", () => {
  const isLetterOrDigit = (char) => /[a-zA-Z0-9]/.test(char);
  const isLabel = (label) =>
    label.length >= 1 &&
    label.length <= 63 &&
    [...label].every(
      (char, at) => isLetterOrDigit(char) || (char === "-" && at > 0 && at < label.length - 1),
    );
  const followsGrammar = (text) => {
    const [local, domain, ...more] = text.split("@");
    const isLocal =
      local && [...local].every((c) => isLetterOrDigit(c) || ".!#$%&'*+-/=?^_`{|}~".includes(c));
    return !!isLocal && !more.length && domain !== undefined && domain.split(".").every(isLabel);
  };
  const piece = fc.constantFrom(..."aaZ09..--_@ ", "x".repeat(31), "x".repeat(62));
  const part = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(part, part, (local, domain) => {
      const text = `${local}@${domain}`;
      return is(text, "email") === followsGrammar(text);
    }),
    { seed: 1, numRuns: 5000 },
  );
});

// At this length a quadratic pattern would run for far longer than the suite's timeout.
describe("a megabyte that almost matches is refused", () => {
  const names = words(`${GROUPS.letters} ${GROUPS.formats}`).map((entry) => entry.split("/")[0]);

  test.each([
    ["", "a"],
    ["", "A"],
    ["", "1"],
    ["", " "],
    ["", "a_"],
    ["", "A_"],
    ["", "a-"],
    ["", "A-"],
    ["", "a@"],
    ["1.", "1"],
    ["a@", "a."],
    ["a@", "a-"],
    ["2024-01-01T00:00:00.", "1"],
    ["https://", "a."],
  ])("%j, then many of %j", (start, unit) => {
    const text = `${start}${unit.repeat(2 ** 20 / unit.length)}\0`;
    expect(names.filter((name) => is(text, name))).toEqual([]);
  });
});
