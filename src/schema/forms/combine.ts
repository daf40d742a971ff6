import {
  ANYTHING,
  BLANK,
  type Case,
  CONSTRAINTS,
  constraintsOf,
  described,
  type JsonForm,
  formOf,
  isBare,
  isNothing,
  type Items,
  joinDescriptions,
  JSON_TYPES,
  type JsonType,
  type Keys,
  limit,
  type Limit,
  takesEvery,
} from "./model";

// Union, intersection and complement of forms. Objects are merged and not left in an `allOf`, since tools close each
// object that they find with `additionalProperties: false`, after which no value would fit two.

/** Beyond this many pairs of cases, an intersection is left as an `allOf`. */
const MAX_PAIRS = 64;

export const isOnlyNull = ({ cases }: JsonForm): boolean => cases.every(({ type }) => type === "null");

export function either(forms: JsonForm[]): JsonForm {
  // With nothing but null beside it, a branch still describes the whole.
  const [first, second] = forms.filter((form) => !isOnlyNull(form));
  const whole = second ? undefined : first;
  const cases = forms.flatMap((form) =>
    form.cases.map((each) =>
      form === whole ? each : { ...each, description: joinDescriptions(form.description, each.description) },
    ),
  );
  const bare = cases.filter(isBare);
  const isCovered = (each: Case): boolean => {
    const cover = bare.find(({ type }) => !type) ?? bare.find(({ type }) => type === each.type);
    return !!cover && cover !== each && !each.description;
  };
  return {
    cases: cases.filter((each) => !isCovered(each)),
    description: whole?.description ?? "",
    defaultValue: whole?.defaultValue,
    hasDropped: forms.some(({ hasDropped }) => hasDropped),
  };
}

const widened = (type: JsonType | undefined): JsonType | undefined => (type === "integer" ? "number" : type);

const mayMeet = (a: Case, b: Case): boolean => !a.type || !b.type || widened(a.type) === widened(b.type);

const tighter = (sign: 1 | -1, a: Limit, b: Limit): Limit =>
  sign * a.at > sign * b.at || (a.at === b.at && a.isOpen) ? a : b;

function bothItems(a: Items, b: Items): Items {
  const length = Math.max(a.first.length, b.first.length);
  const first = Array.from({ length }, (_, at) => both(a.first.at(at) ?? a.rest, b.first.at(at) ?? b.rest));
  return { first, rest: both(a.rest, b.rest) };
}

function bothKeys(a: Keys, b: Keys): Keys | undefined {
  if (a.patterned.length || b.patterned.length) return;
  const names = new Set([...a.named.keys(), ...b.named.keys()]);
  return {
    named: new Map(
      [...names].map((key) => [key, both(a.named.get(key) ?? a.others, b.named.get(key) ?? b.others)]),
    ),
    required: [...new Set([...a.required, ...b.required])],
    patterned: [],
    others: both(a.others, b.others),
    spelling: a.spelling && b.spelling ? both(a.spelling, b.spelling) : (a.spelling ?? b.spelling),
  };
}

/** The one constraint that says what two of a kind do, if there is one. */
function merged(key: keyof Case, a: Case, b: Case): unknown {
  switch (key) {
    case "values":
      return a.values!.filter((value) => b.values!.includes(value));
    case "min":
      return tighter(1, a.min!, b.min!);
    case "max":
      return tighter(-1, a.max!, b.max!);
    case "items":
      return bothItems(a.items!, b.items!);
    case "keys":
      return bothKeys(a.keys!, b.keys!);
    case "not":
      return either([a.not!, b.not!]);
    case "also":
      return [...a.also!, ...b.also!];
    default:
      return a[key] === b[key] ? a[key] : undefined;
  }
}

function bothCases(a: Case, b: Case): Case[] {
  if (!mayMeet(a, b)) return [];
  const type = b.type === "integer" ? b.type : (a.type ?? b.type);
  const met: Case = { ...BLANK, type, description: joinDescriptions(a.description, b.description) };
  const leftOver: Case = { ...BLANK, type };
  for (const key of CONSTRAINTS) {
    const value = a[key] === undefined || b[key] === undefined ? (a[key] ?? b[key]) : merged(key, a, b);
    Object.assign(met, { [key]: value ?? a[key] });
    if (value === undefined) Object.assign(leftOver, { [key]: b[key] });
  }
  if (!isBare(leftOver)) met.also = [...(met.also ?? []), formOf(leftOver)];
  const excluded = met.not?.cases.filter((each) => mayMeet(each, met));
  met.not = excluded?.length ? formOf(...excluded) : undefined;
  return met.values?.length === 0 ? [] : [met];
}

export function both(a: JsonForm, b: JsonForm): JsonForm {
  if (a === ANYTHING || b === ANYTHING) return a === ANYTHING ? b : a;
  const description = joinDescriptions(a.description, b.description);
  const isTooWide = a.cases.length > 1 && b.cases.length > 1 && a.cases.length * b.cases.length > MAX_PAIRS;
  if (isTooWide) return described(description, formOf({ also: [formOf(...a.cases), formOf(...b.cases)] }));
  return {
    cases: a.cases.flatMap((one) => b.cases.flatMap((other) => bothCases(one, other))),
    description,
    defaultValue: (a.defaultValue === undefined ? b : a).defaultValue,
    hasDropped: a.hasDropped || b.hasDropped,
  };
}

/** Whether `each` is an empty string, array or object. */
const isEmptiness = (each: Case): boolean =>
  widened(each.type) !== "number" && each.max?.at === 0 && constraintsOf(each).length === 1;

export function opposite(form: JsonForm): JsonForm {
  if (isNothing(form)) return ANYTHING;
  const isPlain = (each: Case): boolean => (isBare(each) && each.type !== "integer") || isEmptiness(each);
  if (!takesEvery(form) && !form.cases.every(isPlain)) return formOf({ not: form });
  const left = JSON_TYPES.filter((type) => !takesEvery(form, type));
  return formOf(
    ...left.map((type) => ({
      type,
      min: form.cases.some((each) => each.type === type) ? limit(1) : undefined,
    })),
  );
}
