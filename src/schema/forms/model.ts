// A form is a set of JSON values, in terms that belong to no dialect. A tree becomes a form, and a form is then written
// out for a target. Each case has one type at most, so intersections can be merged and `nullable` has a place to stand.

export type JsonType = "string" | "number" | "integer" | "boolean" | "array" | "object" | "null";
export type JsonScalar = string | number | boolean | null;

export const JSON_TYPES: JsonType[] = ["string", "number", "boolean", "array", "object", "null"];

/** A limit of a number, a length or a count of keys. Only that of a number may be open. */
export interface Limit {
  at: number;
  isOpen: boolean;
}

export interface Items {
  /** The forms of the first items, as far as there are any. */
  first: JsonForm[];
  rest: JsonForm;
}

export interface Keys {
  named: Map<string, JsonForm>;
  required: string[];
  /** Patterns that no named key matches. */
  patterned: [pattern: string, value: JsonForm][];
  /** The form of the value of any other key. */
  others: JsonForm;
  /** What each key must fit, as a string. */
  spelling: JsonForm | undefined;
}

/** A recursive spec. It is written once, and referred to. */
export interface RecursiveForm {
  /** For a `lazy`, the label of its spec, if any. */
  name: string;
  form: JsonForm;
}

/** The values that meet all that it says. No field is optional, so a polluted Object.prototype cannot supply one. */
export interface Case {
  type: JsonType | undefined;
  description: string;
  values: JsonScalar[] | undefined;
  min: Limit | undefined;
  max: Limit | undefined;
  step: number | undefined;
  pattern: string | undefined;
  format: string | undefined;
  items: Items | undefined;
  keys: Keys | undefined;
  not: JsonForm | undefined;
  definition: RecursiveForm | undefined;
  /** The JSON Schema of another library, which is in the target's dialect already. */
  foreign: Record<string, unknown> | undefined;
  /** What else it must fit, and could not be merged with. */
  also: JsonForm[] | undefined;
}

/** The values that fit one of its cases. */
export interface JsonForm {
  cases: Case[];
  description: string;
  /** What an absent value stands for. */
  defaultValue: JsonScalar | undefined;
  /** Its spec names values that JSON cannot hold, such as dates, and it has left them out. */
  hasDropped: boolean;
}

export const BLANK: Case = {
  type: undefined,
  description: "",
  values: undefined,
  min: undefined,
  max: undefined,
  step: undefined,
  pattern: undefined,
  format: undefined,
  items: undefined,
  keys: undefined,
  not: undefined,
  definition: undefined,
  foreign: undefined,
  also: undefined,
};

export const CONSTRAINTS = (Object.keys(BLANK) as (keyof Case)[]).filter(
  (key) => key !== "type" && key !== "description",
);

export const formOf = (...cases: Partial<Case>[]): JsonForm => ({
  cases: cases.map((each) => ({ ...BLANK, ...each })),
  description: "",
  defaultValue: undefined,
  hasDropped: false,
});

export const ofTypes = (...types: JsonType[]): JsonForm => formOf(...types.map((type) => ({ type })));

export const ANYTHING = formOf({});
export const NOTHING = formOf();
export const BEYOND_JSON: JsonForm = { ...NOTHING, hasDropped: true };

export const limit = (at: number, isOpen = false): Limit => ({ at, isOpen });

export const NO_KEYS: Keys = {
  named: new Map(),
  required: [],
  patterned: [],
  others: ANYTHING,
  spelling: undefined,
};

export const constraintsOf = (each: Case): (keyof Case)[] =>
  CONSTRAINTS.filter((key) => each[key] !== undefined);

export const isBare = (each: Case): boolean => !constraintsOf(each).length;

export const isNothing = ({ cases }: JsonForm): boolean => !cases.length;

/** Whether `form` plainly takes every value of `type`, or every value at all. */
export const takesEvery = ({ cases }: JsonForm, type?: JsonType): boolean =>
  cases.some((each) => isBare(each) && (!each.type || each.type === type));

function typeOfScalar(value: JsonScalar): JsonType {
  if (value === null) return "null";
  return typeof value as JsonType;
}

/** Just these values. */
export function ofValues(values: JsonScalar[]): JsonForm {
  const cases = [...new Set(values.map(typeOfScalar))].map((type): Partial<Case> => {
    const members = [...new Set(values.filter((value) => typeOfScalar(value) === type))];
    if (type === "null" || (type === "boolean" && members.length === 2)) return { type };
    return { type: members.every(Number.isInteger) ? "integer" : type, values: members };
  });
  return formOf(...cases);
}

export const joinDescriptions = (outer: string, inner: string): string =>
  outer === inner ? outer : `${outer}\n${inner}`.trim();

export const described = (description: string, form: JsonForm): JsonForm =>
  description ? { ...form, description: joinDescriptions(description, form.description) } : form;
