import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import { is, multipleOf } from "argward";
import { toJsonSchema } from "argward/schema";
import { SPELLINGS } from "../../is/vocabulary";
import { createRandom } from "./random";
import { compile } from "./validators";

const uuids = [..."1345678"].map((version) => `919108f7-52d1-${version}320-9bac-F847db4148a8`);
const SEEDS = [
  ...uuids,
  ...`00000000-0000-0000-0000-000000000000 ffffffff-FFFF-ffff-ffff-ffffffffffff 01ARZ3NDEKTSV4RRFFQ69G5FAV 4006381333931
  abc ABC aB1 Ab1 a_b1 A_B1 a-b1 Ab-Cd-1e $a_1 ff0 12 -1.5e3 +.5 9007199254740991 true false get PATCH Options
  2024-02-29 1900-02-28 2000-02-29 2023-04-30 2023-12-31T23:59:59.5Z 2023-01-31T00:00+01:00 2023-01-31T10:20:30-0100
  a@b a.b+c@ex-ample.co.uk é@münchen.de a@${"b".repeat(63)}.c 1.2.3 1.0.0-a.1+b 192.168.0.255 ::1 1:2:3:4:5:6:7:8 ::ffff:1.2.3.4
  https://a.b/c?d#e HTTP://a mailto:a@b /a/b C:\\a a/b YQ== YWI= YWJj a-_b YQ`.split(/\s+/),
  ...`1::3:4:5:6:7:8 1:2:3::6:7:8 1:2:3:4:5:6:7:: 1:2:3:4:5::1.2.3.4 ::2:3:4:5:6:1.2.3.4 1.0.0-0.a-.01a+0.1 a.1-2 1.2a C: C:a`.split(
    " ",
  ),
  "2023-01-31 10:20:30+01",
  " \v\u1680\u2000\u200a\u2028\u2029\u202f\u205f\u3000\ufeff",
  "\u0085",
  "\u200b",
  "",
  " \t\u00a0",
];
const LETTERS = [..."0123456789aefzAFTZ-_.:+/\\@= \n\0é😀"];

const { below, pick, json } = createRandom(7);
function mutated(text) {
  const at = below(text.length + 1);
  return text.slice(0, at) + pick([pick(LETTERS), pick(LETTERS), ""]) + text.slice(at + below(2));
}

const edges = [0, 7, 8, 15, 16, 31, 32, 53].flatMap((bits) =>
  [-1, 0, 0.5, 1].map((step) => 2 ** bits + step),
);
const VALUES = [
  ...SEEDS.flatMap((seed) => [seed, ...Array.from({ length: 200 }, () => mutated(seed))]),
  ...edges.flatMap((edge) => [edge, -edge]),
  ...Array.from({ length: 300 }, () => json()),
  ...[0, 2, -1, 0.5, "1"].map((length) => ({ length })),
];

const APPROXIMATE = ["ean13", "numericstring", "integerstring", "urlstring", "httpurl", "internetemail"];
const differing = (spec, passes, values = VALUES) =>
  values.filter((value) => passes(value) !== is(value, spec));

test.each(SPELLINGS.map(([name]) => name))("%s and its schema agree", (name) => {
  if (name !== "never" && !VALUES.some((value) => is(value, name))) {
    expect(() => toJsonSchema(name)).toThrow("JSON Schema cannot say");
    return;
  }
  const differences = differing(name, compile(toJsonSchema(name), "draft-2020-12"));
  expect(APPROXIMATE.includes(name) ? differences.filter((value) => is(value, name)) : differences).toEqual(
    [],
  );
});

test.each([
  ["hostname", "xn--a.example"],
  ["email", ".a..b.@example.com"],
])("%s takes %s, as the page of names says", (name, value) => expect(is(value, name)).toBe(true));

test("isodate has the days of every year", () => {
  const pad = (number, length = 2) => String(number).padStart(length, "0");
  const leapDays = Array.from({ length: 10_000 }, (_, year) => `${pad(year, 4)}-02-29`);
  const days = Array.from({ length: 14 * 33 }, (_, at) => `2023-${pad(at % 14)}-${pad(Math.floor(at / 14))}`);
  expect(
    differing("isodate", compile(toJsonSchema("isodate"), "draft-2020-12"), [...leapDays, ...days]),
  ).toEqual([]);
});

describe("the approximations that the manual lists", () => {
  test.each([
    ["string{2}", "😀", true],
    ["string{,1}", "😀", false],
    [/^.$/, "😀", false],
    ["ean13", "4006381333932", false],
    ["hostname", `a.${"b".repeat(64)}`, false],
    ["internetemail", "a@€.1", false],
    ["{ a: int, [key: lower]: string, [key: numeric]: any }", { a: 1, b: 1 }, false],
    ["numericstring", "1e999", false],
    ["integerstring", "9007199254740992", false],
    ["urlstring", "http://", false],
    ["httpurl", "http://[", false],
    ["Numeral<int{1,50}>", "51", false],
    ["Record<int, string>", { 1.5: "" }, false],
    ["Iterable<lower>", "A", false],
    [multipleOf(0.1), 0.3, true],
  ])("%s and %j", (spec, value, verdict) => {
    expect(is(value, spec)).toBe(verdict);
    expect(compile(toJsonSchema(spec), "draft-2020-12")(value)).toBe(!verdict);
  });

  test("codepoints has none", () => {
    const passes = compile(toJsonSchema("codepoints{2}"), "draft-2020-12");
    expect(differing("codepoints{2}", passes)).toEqual([]);
    expect(["😀", "😀😀"].map((text) => passes(text))).toEqual([false, true]);
  });

  const asserting = addFormats(new Ajv2020());

  test.each(["uuid", "uuidv4", "guid", "isodate", "ipv4", "ipv6", "ip", "hostname"])(
    "a validator that checks formats agrees on %s",
    (name) => expect(differing(name, asserting.compile(toJsonSchema(name)))).toEqual([]),
  );

  test.each([
    ["email", "a@b"],
    ["isodatetime", "2024-01-01T10:00Z"],
    ["urlstring", "https://münchen.de"],
    ["httpurl", "https://münchen.de"],
  ])("it is stricter about %s", (name, value) => {
    expect([is(value, name), asserting.compile(toJsonSchema(name))(value)]).toEqual([true, false]);
  });
});
