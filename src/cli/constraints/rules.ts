// What a declaration asks of its value in the words of other tools.
import type { Form, Literal } from "../model/forms";

export type Kind = "string" | "number" | "boolean" | "array" | "date" | "object";

export type Nullish = null | undefined;
export type Value = Literal | Nullish;

/** One demand, whichever tool it was written for. */
export interface Constraint {
  /** The kind of value that it is about. Without one, it is about all. */
  on?: Kind;
  /** Bounds on a number, or on the length of a string or an array. */
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  number?: "int" | "finite";
  /** It takes only values of the kind. */
  form?: Form;
  only?: readonly Value[];
  never?: readonly Value[];
}

export interface Rule extends Constraint {
  /** As it was written: `@minimum` or `@Min()`. */
  name: string;
  /** A tag lets a value of another kind pass, as JSON Schema does, and a decorator refuses it. */
  source: "tag" | "decorator";
  /** "either" is the items of a collection, and any other value itself. */
  reach: "value" | "items" | "either";
}

/** Why a rule is not checked. Each completes a sentence about the rule. */
export const LEFT_OUT = {
  unknown: "is left out: no spec checks just that",
  options: "is checked without its options",
  custom: "is left out: it is a custom rule",
  unresolved: "is left out: it does not resolve",
  notConstant: "is left out: an argument is not constant",
  groups: "is left out: groups and validateIf are decided at run time",
  conditional: "is decided at run time, so all the rules of its field are left out",
  notNested: "has no @ValidateNested(), so the rules inside it are left out, as class-validator leaves them",
  unreadable: "is left out: its value cannot be read",
  ambiguous: "is left out: tools disagree on whether a space ends it",
  misspelt: "is left out: no tool reads it in that spelling",
  trailing: "is left out: it stands after its member, and not before",
  notLast: "is left out: only the last comment before a declaration counts",
  noParameter: "is left out: above a function, a tag starts with the name of its parameter",
  fraction: "is left out: tools round a fraction in different ways",
  misfit: "is left out: it is about another type",
  contradiction: "is left out: no value is within its bounds",
  outranked: "is left out: the @spec tag of its type outranks it",
  key: "is left out where the type is that of a key",
  rest: "is left out on a rest parameter",
} as const;

export type Cause = keyof typeof LEFT_OUT;

export interface Omission {
  /** Without a rule's name, it is about the field. */
  name?: string;
  cause: Cause;
}

export interface Rules {
  checked: Rule[];
  omitted: Omission[];
  /** The rules do not make the field required. */
  isOptional: boolean;
  /** class-validator does not look inside the value. */
  skipsNested: boolean;
}

export const NO_RULES: Rules = { checked: [], omitted: [], isOptional: false, skipsNested: false };

export const joinRules = (all: readonly Rules[]): Rules => ({
  checked: all.flatMap(({ checked }) => checked),
  omitted: all.flatMap(({ omitted }) => omitted),
  isOptional: all.some(({ isOptional }) => isOptional),
  skipsNested: all.some(({ skipsNested }) => skipsNested),
});

export function takesNullish({ source, on, only, never }: Rule, value: Nullish): boolean {
  return source === "tag" || (!on && (only?.includes(value) ?? true) && !never?.includes(value));
}

/** Whether a field with these rules must be there, even in an instance of an entity. */
export const isRequiredBy = ({ checked, isOptional }: Rules): boolean =>
  !isOptional && checked.some((rule) => rule.source === "tag" || !takesNullish(rule, undefined));
