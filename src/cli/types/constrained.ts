// A type together with the constraints on its declaration. They only ever take values away.
import type { Type, TypeFlag } from "../compiler/api";
import { argumentsOf, isNullishType, membersOf } from "../compiler/kinds";
import type { Syntax } from "../compiler/syntax";
import { LEFT_OUT, type Nullish, type Rule } from "../constraints/rules";
import { allOf, arrayOf, basic, branchesOf, type Form, isBasic, isNullish, union } from "../model/forms";
import type { Tag } from "../tags/attach";
import { isTag, type Reached } from "../tags/annotations";
import type { Reader, Site } from "./context";
import { erase } from "./generics";
import { subjectOf } from "./naming";
import {
  byReach,
  formOfNullish,
  itemChecks,
  type LeaveOut,
  nullishAmong,
  presentIn,
  valueChecks,
} from "./rule-checks";
import { knownAs } from "./standard-library";

/** Whether a `@spec` tag stands for the type that is written at `site`, or for a member of it. */
function hasSpecTag({ program, annotations }: Reader, { annotation }: Site): boolean {
  const found = annotation && annotations.settle(annotation);
  if (!found || isTag(found)) return found !== undefined && !found.rules;
  return (
    program.isSyntax(found.node, "UnionType") &&
    found.node.types!.some((node) => {
      const member = annotations.settle({ ...found, node });
      return isTag(member) && !member.rules;
    })
  );
}

/** Those of `null` and `undefined` that the spec of a type takes. Without `members`, it may be anything. */
function nullishIn({ program, options }: Reader, members: readonly Type[] | undefined): Nullish[] {
  const has = (...flags: TypeFlag[]): boolean =>
    !options.hasStrictNulls ||
    !members ||
    members.some((type) => program.isType(type, "Any", "Unknown", ...flags));
  return [...(has("Null") ? [null] : []), ...(has("Undefined", "Void") ? [undefined] : [])];
}

/** The form of `T[]` with `rules` on its items, so that each is read once. Nothing for any other type. */
function readArray(
  reader: Reader,
  rules: readonly Rule[],
  type: Type,
  site: Site,
  leaveOut: LeaveOut,
): Form | undefined {
  const { program, annotations } = reader;
  const [list, another] = membersOf(program, type).filter((member) => !isNullishType(program, member));
  const known = list && !another ? knownAs(program, program.symbolOf(list)) : undefined;
  const written = annotations.withoutNullish(site.annotation);
  if (
    known?.kind !== "collection" ||
    known.collection !== "array" ||
    isTag(written && annotations.settle(written))
  )
    return undefined;
  const direct = rules.map((rule): Rule => ({ ...rule, reach: "value" }));
  const inner = { ...site, annotation: annotations.argument(written, 0) };
  return arrayOf(constrain(reader, direct, argumentsOf(program, list!)[0]!, inner, leaveOut, nullishAmong));
}

/** The form of `type` under `given`. `spare` says which missing values the rules that hold leave to the type. */
function constrain(
  reader: Reader,
  given: readonly Rule[],
  type: Type,
  site: Site,
  leaveOut: LeaveOut,
  spare: (rules: readonly Rule[]) => readonly Nullish[],
): Form {
  const { program } = reader;
  const isOutranked = hasSpecTag(reader, site);
  if (isOutranked) leaveOut(given, "outranked");
  if (given.length === 0 || isOutranked) return reader.read(type, site);

  const { types } = erase(program, type);
  const present = presentIn(program, types);
  const { forValue, forItems } = byReach(given, present, leaveOut);
  const { checks, isWhole } = valueChecks(program, forValue, present);
  const array = forItems.length > 0 ? readArray(reader, forItems, type, site, leaveOut) : undefined;
  if (forItems.length > 0 && !array) checks.push(itemChecks(program, forItems, present, leaveOut));
  const core = array ?? union(branchesOf(reader.read(type, site)).filter((form) => !isNullish(form)));

  const spared = spare([...forValue, ...forItems]);
  const nullish = nullishIn(reader, types).filter((value) => spared.includes(value));
  // Without `strictNullChecks`, a definition has a `null` of its own.
  const hidesNullish =
    isBasic(core, "any") ||
    (!reader.options.hasStrictNulls && branchesOf(core).some(({ kind }) => kind === "shared"));
  const presence = hidesNullish && !isWhole && nullish.length < 2 ? [basic("assigned")] : [];
  const isImplied = isWhole && isBasic(core, "string", "number", "boolean");
  return union([
    allOf([...presence, ...(isImplied ? [] : [core]), ...checks]),
    ...nullish.map(formOfNullish),
  ]);
}

/** Notes the rules of `tag` that are left out: at their declaration, or for a package's, at `site`. */
const noting =
  (reader: Reader, { node }: Tag, site: Site): LeaveOut =>
  (rules, cause) => {
    const subject = subjectOf(reader.program, node, site);
    for (const { name } of rules) {
      if (reader.isOwn(node.getSourceFile().fileName))
        reader.noteRule(node, name ? `${name} on ${subject}` : subject, LEFT_OUT[cause]);
      else reader.note(site, "is checked without some constraints of a package's type");
    }
  };

/** No constraint is read on an interface as a whole. */
export function noteOnInterface(reader: Reader, declaration: Syntax, site: Site): void {
  const tag = reader.program.isSyntax(declaration, "InterfaceDeclaration")
    ? reader.tags.on(declaration)
    : undefined;
  if (tag?.rules) noting(reader, tag, site)([...tag.rules.checked, ...tag.rules.omitted], "unknown");
}

/** The site under the constraints of a rest parameter, which are left out. */
export function withoutRules(reader: Reader, tag: Reached, site: Site): Site {
  noting(reader, tag, site)([...tag.rules!.checked, ...tag.rules!.omitted], "rest");
  return { ...site, annotation: tag.under };
}

/** Whether a type is written without `undefined`, which without `strictNullChecks` only its syntax tells. */
function lacksUndefined(
  { program, annotations, options }: Reader,
  type: Type,
  { annotation }: Site,
): boolean {
  const written = annotation && !options.hasStrictNulls ? annotations.settle(annotation) : undefined;
  return !!written && !isTag(written) && !written.node.types && !program.isType(type, "Any", "Unknown");
}

/**
 * The form of `type`, which is that of the declaration with `tag`, and is written as `given` says.
 * Only a field that is not optional `mayBeRequired` by its rules.
 */
export function readConstrained(
  reader: Reader,
  tag: Tag,
  type: Type,
  given: Site,
  mayBeRequired = false,
): Form {
  const { checked, omitted, isOptional, skipsNested } = tag.rules!;
  const site: Site = {
    ...given,
    within: [...(given.within ?? []), tag.node],
    skipsDecorators: given.skipsDecorators || skipsNested,
  };
  const leaveOut = noting(reader, tag, given);
  for (const omission of omitted) leaveOut([omission], omission.cause);
  if (site.isKey) {
    leaveOut(checked, "key");
    return reader.readPart(type, site);
  }
  const holding = checked.filter(({ source }) => source === "tag" || !given.skipsDecorators);
  return constrain(reader, holding, type, site, leaveOut, (rules) => {
    if (!mayBeRequired || isOptional) return [null, undefined];
    const isRequiredByTag =
      rules.some(({ source }) => source === "tag") && lacksUndefined(reader, type, site);
    return nullishAmong(rules).filter((value) => value === null || !isRequiredByTag);
  });
}
