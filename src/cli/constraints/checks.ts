// Rules about one kind of value, joined into as few specs as say them.
import { allOf, basic, builtIn, type Form, namedForm, union, worded } from "../model/forms";
import { counted } from "../../errors/text/english";
import type { Kind, Rule } from "./rules";

const ARRAY = builtIn("array");

/** What takes every value of a kind, as class-validator tells them apart. */
export const KINDS: Record<Kind, Form> = {
  string: basic("string"),
  number: basic("number"),
  boolean: basic("boolean"),
  array: ARRAY,
  date: builtIn("date"),
  object: allOf([basic("object"), { kind: "not", item: ARRAY }]),
};

const greatest = (rules: readonly Rule[], end: "min" | "above"): number =>
  Math.max(...rules.map((rule) => rule[end] ?? -Infinity));
const least = (rules: readonly Rule[], end: "max" | "below"): number =>
  Math.min(...rules.map((rule) => rule[end] ?? Infinity));

/** The lengths that `rules` allow. */
const lengthsOf = (rules: readonly Rule[]): [min: number, max: number] => [
  Math.max(0, Math.ceil(greatest(rules, "min"))),
  Math.floor(least(rules, "max")),
];

const sized = (name: string, min: number, max: number): Form[] =>
  min > 0 || max < Infinity ? [builtIn(`${name}{${min || ""},${max < Infinity ? max : ""}}`)] : [];

export function contradict(kind: Kind, rules: readonly Rule[]): boolean {
  const [min, max] = kind === "number" ? [greatest(rules, "min"), least(rules, "max")] : lengthsOf(rules);
  const [above, below] = [greatest(rules, "above"), least(rules, "below")];
  return min > max || Math.max(min, above) >= below || above >= max;
}

function numberChecks(rules: readonly Rule[]): Form[] {
  const [min, above, max, below] = [
    greatest(rules, "min"),
    greatest(rules, "above"),
    least(rules, "max"),
    least(rules, "below"),
  ];
  const lower = min > above ? `${min}` : above > -Infinity ? `>${above}` : "";
  const upper = max < below ? `${max}` : below < Infinity ? `<${below}` : "";
  const asks = (number: Rule["number"]): boolean => rules.some((rule) => rule.number === number);
  const name = asks("int") ? "int" : asks("finite") ? "number" : "anynumber";
  if (lower || upper) return [builtIn(`${name}{${lower},${upper}}`)];
  return name === "anynumber" ? [] : [builtIn(name)];
}

const SELECTOR = String.raw`\ufe0e\ufe0f`;

/** class-validator counts code points, but not the selector that makes a character an emoji. */
function visibleLength(min: number, max: number): Form[] {
  if (max === Infinity) return sized(min === 1 ? "string" : "codepoints", min, max);
  const words = `a string with ${min === 0 ? "at most " : min < max ? `${min} to ` : ""}${counted(max, "character")}`;
  const source = `^(?=[^]{${min}})[${SELECTOR}]*(?:[^${SELECTOR}][${SELECTOR}]*){0,${max}}$`;
  const withSelectors: Form = { kind: "pattern", source, flags: "u" };
  const form = worded(words, union([...sized("codepoints", min, max), withSelectors]), "string");
  return [namedForm(`text${min}To${max}`, form)];
}

/** ajv counts code points, and tsoa UTF-16 units, which are never fewer. */
function anyLength(min: number, max: number): Form[] {
  if (min <= 1 && max < Infinity) return sized("codepoints", min, max);
  return [...sized("string", min, Infinity), ...sized("codepoints", 0, max)];
}

function boundsOf(kind: Kind, rules: readonly Rule[]): Form[] {
  if (kind === "number") return numberChecks(rules);
  if (kind === "array") return sized("array", ...lengthsOf(rules));
  const from = (source: Rule["source"]): [number, number] =>
    lengthsOf(rules.filter((rule) => rule.source === source));
  return [...visibleLength(...from("decorator")), ...anyLength(...from("tag"))];
}

/** What `rules`, which are all about `kind`, ask beyond it. Each form takes only that kind. */
export const checksOf = (kind: Kind, rules: readonly Rule[]): Form[] => [
  ...boundsOf(kind, rules),
  ...new Set(rules.flatMap(({ form }) => form ?? [])),
];
