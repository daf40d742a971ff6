// What each JSDoc tag and each decorator of class-validator asks.
import { builtIn, type Form, union, worded } from "../model/forms";
import { isValue, type Constant } from "./constants";
import { FORMATS, uuidOf } from "./formats";
import { matching, patternOfTag, textPattern } from "./patterns";
import type { Cause, Constraint, Value } from "./rules";

/** A constraint, which `partly` may say is not all of the rule, or why there is none. */
export type Reading = (Constraint & { partly?: Cause }) | Cause;

const text = (form: Form): Constraint => ({ on: "string", form });
const INTEGER: Constraint = { on: "number", number: "int" };
const MISSING = [null, undefined];

function withNumber(given: Constant, make: (number: number) => Reading): Reading {
  return typeof given === "number" && Number.isFinite(given) ? make(given) : "unreadable";
}

const bound =
  (on: "number" | "string" | "array", end: "min" | "max" | "above" | "below") =>
  (given: Constant): Reading =>
    withNumber(given, (number) => ({ on, [end]: number }));

/** ajv divides, and a quotient that is huge or tiny is whole. With 0.1 it takes 0.7000000000000001, and refuses 0.3. */
function quotientIsWhole(step: number): Reading {
  if (step <= 0) return "unreadable";
  if (!Number.isInteger(step * 2 ** 10)) return "fraction";
  const huge = step * 2 ** 42;
  const beyond = builtIn(`number{,${-huge}} | number{-1e-300,1e-300} | number{${huge},}`);
  return {
    on: "number",
    form: worded(`a multiple of ${step}`, union([{ kind: "multiple", step }, beyond]), "number"),
  };
}

/** The values of `@format`. Those of `null` only say how a value is stored or shown. */
const TAG_FORMATS: Record<string, Constraint | null> = {
  base64: text(FORMATS.base64),
  binary: null,
  date: text(FORMATS.date),
  "date-time": text(FORMATS.dateTime),
  double: null,
  duration: text(FORMATS.duration),
  email: text(FORMATS.email),
  float: null,
  hostname: text(FORMATS.hostname),
  int32: { ...INTEGER, min: -(2 ** 31), max: 2 ** 31 - 1 },
  int64: INTEGER,
  ipv4: text(FORMATS.ipv4),
  ipv6: text(FORMATS.ipv6),
  password: null,
  time: text(FORMATS.time),
  uri: text(FORMATS.uri),
  url: text(FORMATS.url),
  uuid: text(FORMATS.urn),
};

/** tsoa and ts-to-zod take what follows the first word for a message. */
const firstWord = (line: string): string => line.split(/,?\s|,$/)[0]!;

const numeric =
  (read: (number: number) => Reading) =>
  (line: string): Reading =>
    withNumber(line === "" ? undefined : Number(firstWord(line)), read);

/** By the tag's name. A row gets the first line of its text, and gives nothing where that asks nothing. */
export const TAGS: Record<string, (line: string) => Reading | undefined> = {
  minimum: numeric(bound("number", "min")),
  maximum: numeric(bound("number", "max")),
  exclusiveMinimum: numeric(bound("number", "above")),
  exclusiveMaximum: numeric(bound("number", "below")),
  multipleOf: numeric(quotientIsWhole),
  isInt: () => INTEGER,
  isLong: () => INTEGER,
  asType: (line) => (firstWord(line) === "integer" ? INTEGER : undefined),
  minLength: numeric(bound("string", "min")),
  maxLength: numeric(bound("string", "max")),
  pattern(line) {
    const form = patternOfTag(line);
    return typeof form === "string" ? form : text(form);
  },
  format(line) {
    // Alone, it is Prettier's pragma.
    if (line === "") return undefined;
    const name = firstWord(line).replace(/^(["'])(.*)\1$/, "$2");
    return Object.hasOwn(TAG_FORMATS, name) ? (TAG_FORMATS[name] ?? undefined) : "unknown";
  },
  minItems: numeric(bound("array", "min")),
  maxItems: numeric(bound("array", "max")),
  uniqueItems: (line) => (firstWord(line) === "false" ? undefined : "unknown"),
  ...Object.fromEntries(
    ["contains", "maxDate", "maxProperties", "minDate", "minProperties", "propertyNames"].map((name) => [
      name,
      (): Reading => "unknown",
    ]),
  ),
};

const isPlain = (options: Constant): boolean =>
  options === undefined || options === null || (options instanceof Map && options.size === 0);

/** A format that options change. `loosest` holds whatever they are. */
const withOptions =
  (form: Form, loosest?: Form) =>
  (options: Constant): Reading =>
    isPlain(options) ? text(form) : loosest ? { ...text(loosest), partly: "options" } : "unknown";

function withValues(given: Constant, make: (values: Value[]) => Constraint): Reading {
  const values = given instanceof Map ? [...given.values()] : given;
  return Array.isArray(values) && values.every(isValue) ? make(values) : "notConstant";
}

function isNumber(options: Constant): Reading {
  const given = options instanceof Map ? options : new Map<string, Constant>();
  if (![...given.values()].every(isValue)) return "notConstant";
  const places = given.get("maxDecimalPlaces");
  if (given.get("allowNaN") || given.get("allowInfinity")) return { on: "number", partly: "options" };
  if (places === 0) return INTEGER;
  if (typeof places !== "number") return { on: "number", number: "finite" };
  if (!Number.isInteger(places) || places < 0 || places > 20) return "unreadable";
  // class-validator counts the characters after the point, which in 1.5e-7 are four.
  const tiny = places >= 4 ? [builtIn("number{-1e-6,1e-6}")] : [];
  return {
    on: "number",
    number: "finite",
    form: union([{ kind: "multiple", step: Number(`1e-${places}`) }, ...tiny]),
  };
}

function isUuid(version: Constant): Reading {
  const versions: Constant[] = Array.isArray(version) ? version : [version ?? "all"];
  if (!versions.every(isValue)) return "notConstant";
  const digits = versions.join("");
  if (/^[1-8]+$/.test(digits)) return text(uuidOf(digits));
  return /^(all|loose)$/.test(digits) ? text(FORMATS.guid) : { ...text(FORMATS.guid), partly: "options" };
}

function matches(pattern: Constant, flags: Constant): Reading {
  const form =
    pattern instanceof RegExp
      ? matching(pattern.source, pattern.flags)
      : typeof pattern === "string" && matching(pattern, typeof flags === "string" ? flags : "");
  return form ? text(form) : "unreadable";
}

const containing =
  (isWanted: boolean) =>
  (part: Constant): Reading =>
    typeof part === "string" && part !== "" ? text(textPattern(part, isWanted)) : "unreadable";

/** By the decorator's name. A row gets the arguments before the validation options. */
export const DECORATORS: Record<string, (...given: Constant[]) => Reading> = {
  IsDefined: () => ({ never: MISSING }),
  IsNotEmpty: () => ({ never: ["", ...MISSING] }),
  IsEmpty: () => ({ only: ["", ...MISSING] }),
  Equals: (value) => withValues([value], (only) => ({ only })),
  NotEquals: (value) => withValues([value], (never) => ({ never })),
  IsIn: (values) => withValues(values, (only) => ({ only })),
  IsNotIn: (values) => withValues(values, (never) => ({ never })),
  IsEnum: (values) => withValues(values, (only) => ({ only })),

  IsBoolean: () => ({ on: "boolean" }),
  IsObject: () => ({ on: "object" }),
  IsDate: () => ({ on: "date", form: builtIn("date") }),

  IsNumber: isNumber,
  IsInt: () => INTEGER,
  Min: bound("number", "min"),
  Max: bound("number", "max"),
  IsPositive: () => ({ on: "number", above: 0 }),
  IsNegative: () => ({ on: "number", below: 0 }),
  IsDivisibleBy: (given) =>
    withNumber(given, (number) => {
      const step = Math.abs(Math.trunc(number));
      return step > 0 && Number.isSafeInteger(step)
        ? { on: "number", form: { kind: "multiple", step } }
        : "unreadable";
    }),

  IsArray: () => ({ on: "array" }),
  ArrayNotEmpty: () => ({ on: "array", min: 1 }),
  ArrayMinSize: bound("array", "min"),
  ArrayMaxSize: bound("array", "max"),

  IsString: () => ({ on: "string" }),
  MinLength: bound("string", "min"),
  MaxLength: bound("string", "max"),
  Length: (least, most) =>
    withNumber(least, (min) =>
      most === undefined ? { on: "string", min } : withNumber(most, (max) => ({ on: "string", min, max })),
    ),
  Matches: matches,
  Contains: containing(true),
  NotContains: containing(false),

  IsAlpha: (locale) => withOptions(FORMATS.alpha)(locale === "en-US" ? undefined : locale),
  IsAlphanumeric: (locale) => withOptions(FORMATS.alphanumeric)(locale === "en-US" ? undefined : locale),
  IsAscii: () => text(FORMATS.ascii),
  IsBase64: withOptions(FORMATS.base64),
  IsBooleanString: () => text(FORMATS.booleanString),
  IsDateString: withOptions(FORMATS.iso8601, FORMATS.iso8601),
  IsEmail: withOptions(FORMATS.email, FORMATS.emailOfAnyForm),
  IsFQDN: withOptions(FORMATS.domain),
  IsHexadecimal: () => text(FORMATS.hexadecimal),
  IsHexColor: () => text(FORMATS.hexColor),
  IsIP: (version) =>
    text(
      version === 4 || version === "4"
        ? FORMATS.ipv4
        : version === 6 || version === "6"
          ? FORMATS.ipv6
          : FORMATS.ip,
    ),
  IsISO8601: withOptions(FORMATS.iso8601, FORMATS.iso8601),
  IsJWT: () => text(FORMATS.jwt),
  IsLowercase: () => text(FORMATS.lowercase),
  IsMilitaryTime: () => text(FORMATS.militaryTime),
  IsMongoId: () => text(FORMATS.mongoId),
  IsNumberString: withOptions(FORMATS.decimal),
  IsPort: () => text(FORMATS.port),
  IsSemVer: () => text(FORMATS.semver),
  IsUppercase: () => text(FORMATS.uppercase),
  IsUrl: withOptions(FORMATS.webAddress, FORMATS.webAddressOfAnyForm),
  IsUUID: isUuid,
};

/** The decorators that may take a missing value. Every other one of class-validator's refuses it, read or not. */
export const MAY_TAKE_MISSING = ["Equals", "IsEnum", "IsIn", "IsNotIn", "NotEquals"];
