// Rules as people write them, each with values that follow it and values that do not.

export interface Sample {
  text: string;
  kind: "string" | "number" | "array" | "other";
  good: unknown[];
  bad: unknown[];
}

const of =
  (kind: Sample["kind"]) =>
  (text: string, good: unknown[], bad: unknown[]): Sample => ({ text, kind, good, bad });
const [text, number, array, other] = (["string", "number", "array", "other"] as const).map(of);

const UUID = "9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d";
const HEART = "\u2764\ufe0f";
const EMAILS = ["ada@example.com", "a.b+c@x-y.example.org", "o'neil@a.io"];
const NO_EMAILS = ["ada", "ada@", "@example.com", "a b@example.com", "a@localhost", "a..b@example.com", ""];
const IPV6 = [
  "::1",
  "::",
  "2001:db8::8a2e:370:7334",
  "1:2:3:4:5:6:7:8",
  "1:2:3:4:5:6:7::",
  "::ffff:1.2.3.4",
  "::2:3:4:5:6:7:8",
];

/** What the arguments of `DECORATORS` refer to. */
export const CONSTANTS = `enum Side { Left = "left", Right = "right" }
enum Level { Low = 1, High = 10 }
const Size = { Small: "s", Large: "l" } as const;
const COLORS = ["red", "green"] as const;
const LIMITS = { name: { max: 4 }, code: /^[a-c]+$/ } as const;
const TEN = 2 * 5;
class Limits { static readonly LEAST = -2; }
let changing = 3;`;

/** `$` stands where the validation options go. */
export const DECORATORS = [
  other("IsDefined($)", ["", 0], [null, undefined]),
  other("IsNotEmpty($)", ["a", 0, " ", []], ["", null, undefined]),
  other("IsEmpty($)", ["", null], ["a", 0]),
  other("IsBoolean($)", [true, false], ["true", 1]),
  other("IsObject($)", [{}, new Date(0)], [[], "a"]),
  other("IsDate($)", [new Date(0)], [new Date(NaN), "2020-01-01"]),
  text('Equals("a", $)', ["a"], ["b"]),
  text('NotEquals("a", $)', ["b", null], ["a"]),
  text('IsIn(["a", "it\'s", null], $)', ["a", "it's", null], ["b"]),
  text('IsIn([...COLORS, "a"], $)', ["red", "a"], ["blue"]),
  text("IsIn(Object.values(Side), $)", ["left"], ["Left"]),
  text("IsNotIn(COLORS, $)", ["a"], ["red"]),
  text("IsEnum(Side, $)", ["left"], ["Left"]),
  text("IsEnum(Size, $)", ["s"], ["Small"]),
  number("IsEnum(Level, $)", [1, 10, "Low"], [2]),
  number("Equals(0, $)", [0, -0], [1]),

  number("IsNumber(undefined, $)", [1.5], [NaN, Infinity, "1"]),
  number("IsNumber({ allowNaN: true }, $)", [NaN, 1], ["1"]),
  number("IsNumber({ maxDecimalPlaces: 2 }, $)", [1.25, 19.99, 1e21, 4], [1.255, 0.1 + 0.2]),
  number("IsNumber({ maxDecimalPlaces: 5 }, $)", [1.00001, 1.5e-7, 1.5e-10], [1.000001]),
  number("IsNumber({ maxDecimalPlaces: 0 }, $)", [4], [1.5]),
  number("IsInt($)", [4, -0, 1e300], [1.5, NaN, Infinity]),
  number("Min(Limits.LEAST, $)", [-2, Infinity], [-2.5, NaN]),
  number("Min(0.5, $)", [0.5], [0]),
  number("Max(TEN, $)", [10, -Infinity], [11, NaN]),
  number("IsPositive($)", [5e-324, Infinity], [0, -1]),
  number("IsNegative($)", [-1], [0, -0]),
  number("IsDivisibleBy(2.5, $)", [4, -2, 2 ** 60], [5, 2.5]),

  array("IsArray($)", [[]], ["a"]),
  array("ArrayNotEmpty($)", [], [[]]),
  array("ArrayMinSize(2, $)", [], [[], ["a"], [4]]),
  array("ArrayMaxSize(2, $)", [[]], [Array(3).fill("a"), Array(3).fill(4)]),

  text("IsString($)", ["", new String("a")], [1]),
  text("MinLength(2, $)", ["ab", "😀😀", "\ufe0f\ufe0f"], ["a", "😀"]),
  text(
    "MaxLength(LIMITS.name.max, $)",
    ["", "😀".repeat(4), HEART.repeat(4), "\ud83d".repeat(4)],
    ["abcde", HEART.repeat(5)],
  ),
  text("Length(2, 3, $)", ["ab", HEART.repeat(3), "😀😀😀"], ["a", "😀", "abcd"]),
  text("Length(1, undefined, $)", ["a"], [""]),
  text("Matches(LIMITS.code, $)", ["abc"], ["abd", "A"]),
  text("Matches(/a  \\/$/gi, $)", ["A  /", "ba  /"], ["a /"]),
  text('Matches("^a.$", "i", $)', ["Ab"], ["ba"]),
  text('Matches(new RegExp("^\\\\p{L}+$", "u"), $)', ["é"], ["1"]),
  text('Contains("a.", $)', ["ba.b"], ["ab"]),
  text('NotContains("(", $)', ["a"], ["a\n("]),

  text("IsAlpha(undefined, $)", ["aB"], ["a1", ""]),
  text('IsAlphanumeric("en-US", $)', ["a1"], ["a-1"]),
  text("IsAscii($)", ["a\0~"], ["é"]),
  text("IsBase64(undefined, $)", ["", "YQ==", "YWI=", "YW+/"], ["YQ", "a-b_"]),
  text("IsBooleanString($)", ["true", "0"], ["yes"]),
  text(
    "IsDateString(undefined, $)",
    ["2020", "2020-02-31", "2020-01-01T10:00:00.5+01:00", "20200101T1000", "2020-W05-1", "2020-123 24:00"],
    ["today", "2020-13-01", "1/2/2020"],
  ),
  text("IsISO8601({ strict: true }, $)", ["2020-01-01T10:00:00Z", "+2020-01"], ["soon"]),
  text("IsEmail({}, $)", [...EMAILS, '"a b@"@example.com', "jörg@müller.de", "a\u2003@例え.jp"], NO_EMAILS),
  text("IsEmail({ allow_display_name: true, require_tld: false }, $)", ["Ada L <a@localhost>"], ["ada"]),
  text("IsFQDN(undefined, $)", ["a.example.com", "müller.de"], ["localhost", "a b.com"]),
  text("IsHexadecimal($)", ["0xFF", "0h1", "ab"], ["g"]),
  text("IsHexColor($)", ["#fff", "a0b1c2", "#ffff", "#a0b1c2d3"], ["#ff", "red"]),
  text("IsIP(undefined, $)", ["1.2.3.4", ...IPV6, "fe80::1%eth0"], ["1.2.3", "a"]),
  text("IsIP(4, $)", ["255.0.10.1"], ["::1", "256.0.0.1"]),
  text('IsIP("6", $)', IPV6, ["1.2.3.4"]),
  text("IsJWT($)", ["eyJh.eyJz.a-_b", "a.b."], ["a", "a.b.c.d"]),
  text("IsLowercase($)", ["a1", ""], ["A"]),
  text("IsUppercase($)", ["A1"], ["a"]),
  text("IsMilitaryTime($)", ["23:59", "0900"], ["24:00"]),
  text("IsMongoId($)", ["507f1f77bcf86cd799439011", "0x7f1f77bcf86cd799439011"], ["507f"]),
  text("IsNumberString(undefined, $)", ["1", "-.5", "+1.50", "9".repeat(400)], ["1e3", "a"]),
  text("IsPort($)", ["0", "+80", "65535"], ["65536", "a"]),
  text("IsSemVer($)", ["1.2.3", "1.0.0-RC.1+b.01"], ["1.2", "v1.2.3"]),
  text(
    "IsUrl(undefined, $)",
    ["example.com", "https://u:p@a.io:80/a?b#c", "http://[::1]/", "ftp://1.2.3.4"],
    ["not-a-url", "http://a b.com"],
  ),
  text("IsUrl({ require_tld: false }, $)", ["http://localhost"], ["a b"]),
  text(
    "IsUUID(undefined, $)",
    [UUID, UUID.toUpperCase(), "00000000-0000-0000-0000-000000000000"],
    ["9b1deb4d"],
  ),
  text('IsUUID("4", $)', [UUID], [UUID.replace("-4", "-1")]),
  text('IsUUID(["1", 7], $)', [UUID.replace("-4", "-7")], [UUID]),
];

/** Rules that are not read. None has a namesake above that fails under the same key. */
export const UNREAD_DECORATORS = [
  "IsJSON()",
  "IsByteLength(changing)",
  "IsCreditCard({ groups: ['create'] })",
  "IsOctal({ validateIf: () => false })",
  "Custom()",
];

export const TAGS = [
  number("@minimum -2", [-2], [-2.5]),
  number("@minimum .5", [0.5], [0]),
  number("@maximum 1e1", [10], [11]),
  number("@exclusiveMinimum 0", [5e-324], [0]),
  number("@exclusiveMaximum 10", [9.5], [10]),
  number("@multipleOf 3", [0, -6, 1e20, 5e-324, 2 ** 53 - 1], [4, 1.5]),
  number("@multipleOf 0.25", [1.75], [0.1]),
  number("@format int32", [2 ** 31 - 1], [2 ** 31, 1.5]),
  number("@format int64", [2 ** 60], [1.5]),
  array("@minItems 2", [], [[], ["a"], [4]]),
  array("@maxItems 2", [[]], [Array(3).fill("a"), Array(3).fill(4)]),
  text("@minLength 2", ["ab", "😀😀"], ["a"]),
  text("@maxLength 4", ["", "😀".repeat(4), HEART.repeat(2)], ["abcde", HEART.repeat(3)]),
  text("@pattern ^[a-c]+$", ["abc"], ["abd"]),
  text("@pattern ^.{2} \\d$", ["😀😀 1", "ab 1"], ["ab1"]),
  text("@pattern ^\\p{Lu}", ["É"], ["p{Lu}"]),
  text("@pattern ^[^@]+@[^@]+$", ["a@b"], ["ab"]),
  text("@format email", EMAILS, NO_EMAILS),
  text("@format uuid", [UUID, `urn:uuid:${UUID}`, UUID.replace("-4", "-0")], ["9b1deb4d"]),
  text("@format date", ["2020-02-29", "0000-01-01"], ["2021-02-29", "2020-1-1"]),
  text(
    "@format date-time",
    [
      "2020-02-29T23:59:60Z",
      "2020-01-31t10:00:00.5+01",
      "2020-01-01 10:00:00-0130",
      "2020-01-01T24:59:00+01:00",
    ],
    ["2020-01-01", "2020-02-30T10:00:00Z", "2020-01-01T25:00:00Z", "2020-01-01T10:00:00"],
  ),
  text("@format time", ["10:00:00Z", "23:59:60.5z", "00:29:60+00:30"], ["25:00:00Z", "noon"]),
  text("@format duration", ["P1Y2M3DT4H5M6S", "P2W", "PT1S"], ["P", "1D"]),
  text("@format hostname", ["a", "a-b.example.com.", "1.2"], ["a b", "-a", "a..b"]),
  text("@format ipv4", ["255.0.10.1"], ["256.0.0.1"]),
  text("@format ipv6", IPV6, ["1.2.3.4"]),
  text("@format uri", ["https://a.io/b?c#d", "mailto:a@b", "a:b", "http://[v1.a]"], ["a.io", "http://a b"]),
  text("@format url", ["https://a.io/b", "ftp://u:p@a.io"], ["a.io"]),
];

export const UNREAD_TAGS = [
  "@uniqueItems",
  "@multipleOf 0.1",
  "@format json-pointer",
  "@minlength 9",
  "@default 1",
];
