import { isBoolean, isFunction, isNumber, isString } from "../../is";
import { describe, isPlainObject, NON_EMPTY } from "../../core";
import type { Leaf, Range } from "../../spec/tree/node";
import { either } from "../forms/combine";
import {
  BEYOND_JSON,
  type Case,
  described,
  type JsonForm,
  formOf,
  type JsonScalar,
  limit,
  type Limit,
  ofTypes,
  ofValues,
} from "../forms/model";
import { nameForm } from "./name-forms";
import { approximate, type Context, unrepresentable } from "./context";
import { needsUnicode, patternOf, plainTemplate, spelledOut } from "./regexp";
import { APPROXIMATE_NAMES, DECIMAL } from "./string-names";

/** Up to this many bits, the combinations of an enum's flags are listed. */
const MAX_LISTED_BITS = 6;

const isJsonScalar = (value: unknown): value is JsonScalar =>
  value === null || isString(value) || isNumber(value) || isBoolean(value);

function literalsForm({ values, valueDescriptions }: Leaf): JsonForm {
  const groups = new Map<string, JsonScalar[]>();
  for (const value of values!.filter(isJsonScalar)) {
    const description = valueDescriptions?.get(value) ?? "";
    if (!groups.has(description)) groups.set(description, []);
    groups.get(description)!.push(value);
  }
  const form = either([...groups].map(([description, members]) => described(description, ofValues(members))));
  return { ...form, hasDropped: values!.some((value) => value !== undefined && !isJsonScalar(value)) };
}

/** One end of a range, for doubles. A bigint between two of them moves to the nearest, and `sign` points inwards. */
function numberLimit(end: number | bigint, isOpen: boolean, sign: 1 | -1): Limit | undefined {
  if (end === -sign * Infinity) return;
  // JSON has no -0.
  const at = Math.max(-Number.MAX_VALUE, Math.min(Number(end), Number.MAX_VALUE)) + 0;
  if (at > end) return limit(at, sign < 0);
  return limit(at, at < end ? sign > 0 : isOpen);
}

function rangeForm({ min, max, minOpen, maxOpen }: Range, takesNumbers: boolean): JsonForm {
  const [lower, upper] = [numberLimit(min, minOpen, 1), numberLimit(max, maxOpen, -1)];
  const least = lower && Math.max(0, lower.isOpen ? Math.floor(lower.at) + 1 : Math.ceil(lower.at));
  const most = upper && (upper.isOpen ? Math.ceil(upper.at) - 1 : Math.floor(upper.at));
  const size = { min: least ? limit(least) : undefined, max: most === undefined ? undefined : limit(most) };
  const cases: Partial<Case>[] = takesNumbers ? [{ type: "number", min: lower, max: upper }] : [];
  if ((most ?? 0) >= 0)
    for (const type of ["string", "array", "object"] as const) cases.push({ type, ...size });
  return formOf(...cases);
}

function flagsForm(leaf: Leaf, context: Context): JsonForm {
  const all = leaf.rule!.values!.reduce((bits: bigint, flag) => bits | BigInt(flag!), 0n);
  // The top bit of 32 has a signed and an unsigned spelling.
  const isSigned = all < 0n || leaf.test(-(2 ** 31));
  const mask = isSigned ? BigInt.asUintN(32, all) : all;
  const bits = [...mask.toString(2)].reverse().flatMap((digit, at) => (digit === "1" ? 2 ** at : []));
  if (bits.length <= MAX_LISTED_BITS) {
    const sums = bits.reduce((sofar, bit) => [...sofar, ...sofar.map((sum) => sum + bit)], [0]);
    return ofValues(isSigned ? [...sums, ...sums.map((sum) => sum | 0)] : sums);
  }
  const form = formOf({ type: "integer", min: limit(isSigned ? -(2 ** 31) : 0), max: limit(Number(mask)) });
  const hasGaps = mask !== 2n ** BigInt(bits.length) - 1n;
  return hasGaps ? approximate(leaf, context, form) : form;
}

function regExpForm(leaf: Leaf, context: Context): JsonForm {
  const text = leaf.rule!.pattern!;
  const slash = text.lastIndexOf("/");
  const [source, flags] = [text.slice(1, slash), text.slice(slash + 1)];
  const isTemplate = leaf.expected.startsWith("a string of the form ");
  const pattern = patternOf(isTemplate ? plainTemplate(source) : source, flags);
  if (pattern === undefined) {
    const why = ' A pattern must compile under the flag "u", and cannot have "i", "m" or "v".';
    return unrepresentable(leaf, context, why);
  }
  if (context.target === "openapi-3.0" && needsUnicode(pattern))
    return unrepresentable(leaf, context, ' A pattern of OpenAPI 3.0 has no flag "u".');
  const form = formOf({ type: "string", pattern: isTemplate ? spelledOut(pattern) : pattern });
  // Only a template with letter cases has a flag.
  return isTemplate && flags ? approximate(leaf, context, form) : form;
}

/** Only `Object` and `Array` have instances that JSON can hold. */
const instancesForm = ({ test }: Leaf): JsonForm =>
  either([test({}) ? ofTypes("object") : BEYOND_JSON, test([]) ? ofTypes("array") : BEYOND_JSON]);

/** What another library says of its own schema, through Standard JSON Schema. */
function foreignForm(leaf: Leaf, context: Context): JsonForm {
  const { jsonSchema } = (leaf.standard ?? {}) as { jsonSchema?: { input?: (options: object) => unknown } };
  if (!isFunction(jsonSchema?.input))
    return unrepresentable(leaf, context, " It is no Standard JSON Schema.");
  let foreign: unknown;
  try {
    foreign = jsonSchema.input({ target: context.target });
  } catch (error) {
    return unrepresentable(leaf, context, ` Its library says: ${String(error).replace(/\.?$/, ".")}`);
  }
  // A library may leave out a refinement without a word.
  return isPlainObject(foreign)
    ? approximate(leaf, context, formOf({ foreign }))
    : unrepresentable(leaf, context);
}

/** A validator's idea of a format may be narrower than the pattern, and must not decide what is refused. */
const withoutFormats = (form: JsonForm): JsonForm => ({
  ...form,
  cases: form.cases.map((each) => ({ ...each, format: undefined })),
});

/** The forms of the leaves that stand for a date or the like in an operation, by their caches. */
export const givenForms = new WeakMap<Leaf["cache"], JsonForm>();

export function leafForm(leaf: Leaf, context: Context): JsonForm {
  if (givenForms.has(leaf.cache)) return givenForms.get(leaf.cache)!;
  if (leaf.values) return literalsForm(leaf);
  if (leaf.range) return rangeForm(leaf.range, leaf.expected !== NON_EMPTY);
  const name = leaf.rule?.name ?? "";
  switch (name) {
    case "pattern":
      return regExpForm(leaf, context);
    case "flags":
      return flagsForm(leaf, context);
    case "multipleOf":
      return formOf({ type: "number", step: leaf.rule!.step });
    case "numeral":
      // "1e1" spells 10, so no pattern can hold it to a range. Words can.
      return approximate(leaf, context, described(`Must be ${describe(leaf)}.`, DECIMAL));
    case "schema":
      return foreignForm(leaf, context);
    case "instanceOf":
      return instancesForm(leaf);
  }
  if (Object.hasOwn(APPROXIMATE_NAMES, name)) return approximate(leaf, context, APPROXIMATE_NAMES[name]!);
  const form = nameForm(name);
  if (!form) return unrepresentable(leaf, context);
  return context.isNegated ? withoutFormats(form) : form;
}
