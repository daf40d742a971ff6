// What rules ask of a value, given what its type has settled already.
import type { Program, Type } from "../compiler/api";
import { isLiteralType, isNullishType, primitiveOf } from "../compiler/kinds";
import { checksOf, contradict, KINDS } from "../constraints/checks";
import {
  type Cause,
  type Kind,
  type Nullish,
  type Rule,
  takesNullish,
  type Value,
} from "../constraints/rules";
import { allOf, ANY, arrayOf, basic, builtIn, type Form, literal, type Literal, union } from "../model/forms";
import { knownAs } from "./standard-library";

/** What a value of a type may be. "any" is a type that does not say. */
type Sort = Kind | "set" | "map" | "bigint" | "symbol" | "any";

/** A type without `null` and `undefined`. */
interface Present {
  types: readonly Type[];
  sorts: ReadonlySet<Sort>;
}

export type LeaveOut = (rules: readonly { name?: string }[], cause: Cause) => void;

function sortOf(program: Program, type: Type): Sort {
  const primitive = primitiveOf(program, type);
  if (primitive) return primitive;
  if (!program.isType(type, "Object", "Intersection")) return "any";
  const has = (key: string): boolean => program.checker.getPropertyOfType(type, key) !== undefined;
  const known = knownAs(program, program.symbolOf(type));
  if (known?.kind === "collection")
    return known.collection === "iterable" || known.collection === "arrayLike" ? "any" : known.collection;
  if (has("lastIndexOf") && has("reduceRight") && has("concat")) return "array";
  if (has("getTime")) return "date";
  // `{}` and `Object` take primitives too.
  return program.checker.isTypeAssignableTo(program.checker.getStringType(), type) ? "any" : "object";
}

export function presentIn(program: Program, members: readonly Type[] | undefined): Present {
  const types = members?.filter((member) => !isNullishType(program, member)) ?? [];
  return { types, sorts: new Set(members ? types.map((member) => sortOf(program, member)) : ["any"]) };
}

const isOf = (sort: Sort, kind: Kind): boolean =>
  sort === kind || (kind === "object" && ["date", "map", "set"].includes(sort));
const mayBe = ({ sorts }: Present, kind: Kind): boolean =>
  [...sorts].some((sort) => sort === "any" || isOf(sort, kind));
const isAlways = ({ sorts }: Present, kind: Kind): boolean => [...sorts].every((sort) => isOf(sort, kind));

/** Those of `values` that the type may take. */
const among = ({ sorts }: Present, values: readonly Value[]): Literal[] =>
  values.filter(
    (value): value is Literal =>
      value !== null && value !== undefined && (sorts.has("any") || sorts.has(typeof value as Sort)),
  );

/** `rules` without those that no value of the type could follow, which are most likely meant for it before a conversion. */
function fitting(rules: readonly Rule[], present: Present, leaveOut: LeaveOut): Rule[] {
  return rules.filter((rule) => {
    const { on, only, name } = rule;
    const hasValues = only?.some((value) => value !== null && value !== undefined && value !== "");
    if (on ? mayBe(present, on) : !hasValues || among(present, only!).length > 0) {
      const isPossible =
        !on ||
        !contradict(
          on,
          rules.filter((other) => other.on === on),
        );
      if (!isPossible) leaveOut([rule], "contradiction");
      return isPossible;
    }
    // `@format date-time` on a Date says how it is written in JSON.
    if (name !== "@format" || !present.sorts.has("date")) leaveOut([rule], "misfit");
    return false;
  });
}

/** The rules that are about the value, and those that are about its items. */
export function byReach(
  rules: readonly Rule[],
  present: Present,
  leaveOut: LeaveOut,
): { forValue: Rule[]; forItems: Rule[] } {
  const reaching = (...reaches: Rule["reach"][]): Rule[] =>
    rules.filter(({ reach }) => reaches.includes(reach));
  if ((["array", "set", "map", "any"] as const).some((sort) => present.sorts.has(sort)))
    return { forValue: fitting(reaching("value"), present, leaveOut), forItems: reaching("items", "either") };
  leaveOut(reaching("items"), "misfit");
  return { forValue: fitting(reaching("value", "either"), present, leaveOut), forItems: [] };
}

/** The forms that a value must fit. `isWhole` says that they alone rule out every other kind. */
export function valueChecks(
  program: Program,
  rules: readonly Rule[],
  present: Present,
): { checks: Form[]; isWhole: boolean } {
  const isSureText = isAlways(present, "string");
  const never = among(
    present,
    rules.flatMap((rule) => rule.never ?? []),
  );
  const all: Rule[] = rules.map((rule) =>
    isSureText && rule.never?.includes("") ? { ...rule, on: "string", min: 1 } : rule,
  );
  let isWhole = false;
  const checks = [...new Set(all.flatMap(({ on }) => on ?? []))].flatMap((kind): Form[] => {
    const group = all.filter(({ on }) => on === kind);
    const own = checksOf(kind, group);
    const isSure = isAlways(present, kind);
    if (!isSure && group.every(({ source }) => source === "tag"))
      return own.length > 0 ? [union([allOf(own), { kind: "not", item: KINDS[kind] }])] : [];
    isWhole ||= own.length > 0 || !isSure;
    if (own.length > 0 || isSure) return own;
    // `@IsString()` and `@IsBoolean()` take a wrapper object too.
    const mayBeBoxed = (kind === "string" || kind === "boolean") && present.sorts.has("any");
    return [mayBeBoxed ? union([KINDS[kind], basic("boxed")]) : KINDS[kind]];
  });
  for (const values of all.flatMap(({ only }) => (only ? [among(present, only)] : []))) {
    const isListed = (type: Type): boolean =>
      isLiteralType(program, type) && values.includes(program.literalOf(type));
    if (present.types.length > 0 && present.types.every(isListed)) continue;
    checks.push(union(values.map(literal)));
    isWhole = true;
  }
  const refused = never.filter((value) => !isSureText || value !== "");
  if (refused.length > 0) checks.push({ kind: "not", item: union(refused.map(literal)) });
  return { checks, isWhole };
}

/** What rules for items ask of a type that is not just an array. */
export function itemChecks(
  program: Program,
  rules: readonly Rule[],
  present: Present,
  leaveOut: LeaveOut,
): Form {
  const anything = presentIn(program, undefined);
  const formOf = (chosen: readonly Rule[]): Form => {
    const { checks, isWhole } = valueChecks(program, fitting(chosen, anything, leaveOut), anything);
    const nullish = nullishAmong(chosen);
    return union([
      allOf([...checks, ...(isWhole || nullish.length > 1 ? [] : [basic("assigned")])]),
      ...nullish.map(formOfNullish),
    ]);
  };
  const item = formOf(rules);
  const collections: [Sort, Form][] = [
    ["array", arrayOf(item)],
    ["set", { kind: "set", item }],
    ["map", { kind: "map", key: ANY, item }],
  ];
  const may = (sort: Sort): boolean => present.sorts.has(sort) || present.sorts.has("any");
  const lists = collections.filter(([sort]) => may(sort)).map(([, form]) => form);
  if (lists.length === present.sorts.size) return union(lists);
  const single = formOf(rules.filter(({ reach }) => reach === "either"));
  return union([...lists, allOf([builtIn("!(array | set | map)"), single])]);
}

/** Those of `null` and `undefined` that follow all of `rules`. */
export const nullishAmong = (rules: readonly Rule[]): Nullish[] =>
  [null, undefined].filter((value) => rules.every((rule) => takesNullish(rule, value)));

export const formOfNullish = (value: Nullish): Form => basic(value === null ? "null" : "undefined");
