// A type together with the constraints on its declaration. They only ever take values away.
import type { Type } from "../compiler/api";
import { argumentsOf, membersOf } from "../compiler/kinds";
import type { Syntax } from "../compiler/syntax";
import { LEFT_OUT, type Rule, type Rules } from "../constraints/rules";
import { allOf, arrayOf, basic, branchesOf, type Form, isBasic, isNullish, union } from "../model/forms";
import type { Tag } from "../tags/attach";
import { isTag, type Reached } from "../tags/hints";
import type { Reader, Site } from "./context";
import { erase } from "./generics";
import { subjectOf } from "./naming";
import {
  fitting,
  formOfNullish,
  itemChecks,
  type LeaveOut,
  nullishAmong,
  presentIn,
  valueChecks,
} from "./rule-checks";

/** Whether a `@spec` tag stands for the type that is written at `site`, or for a member of it. */
function hasSpecTag({ program, hints }: Reader, { hint }: Site): boolean {
  const found = hint && hints.settle(hint);
  if (!found || isTag(found)) return found !== undefined && !found.rules;
  return (
    program.isSyntax(found.node, "UnionType") &&
    found.node.types!.some((node) => {
      const member = hints.settle({ ...found, node });
      return isTag(member) && !member.rules;
    })
  );
}

/** The form of `type` under `given`. Of `null` and `undefined`, those in `spared` are left to the type. */
function constrain(
  reader: Reader,
  given: readonly Rule[],
  type: Type,
  site: Site,
  spared: (value: null | undefined, isTaken: boolean) => boolean,
  leaveOut: LeaveOut,
): Form {
  const { program } = reader;
  const isOutranked = hasSpecTag(reader, site);
  if (isOutranked) leaveOut(given, "outranked");
  if (given.length === 0 || isOutranked) return reader.read(type, site);

  const { types } = erase(program, type);
  const present = presentIn(program, types);
  const isCollection = (["array", "set", "map", "any"] as const).some((sort) => present.sorts.has(sort));
  const forItems = isCollection ? given.filter(({ reach }) => reach !== "value") : [];
  if (!isCollection)
    leaveOut(
      given.filter(({ reach }) => reach === "items"),
      "misfit",
    );
  const rules = fitting(
    given.filter((rule) => !forItems.includes(rule) && rule.reach !== "items"),
    present,
    leaveOut,
  );
  const { checks, isWhole } = valueChecks(program, rules, present);

  const [only, another] = present.types;
  const isArray =
    only &&
    !another &&
    membersOf(program, type).includes(only) &&
    /^(Readonly)?Array$/.test(program.symbolOf(only)?.name ?? "");
  let core: Form;
  if (forItems.length > 0 && isArray && !(site.hint && isTag(reader.hints.settle(site.hint)))) {
    const hint = reader.hints.argument(reader.hints.withoutNullish(site.hint), 0);
    const direct = forItems.map((rule): Rule => ({ ...rule, reach: "value" }));
    core = arrayOf(
      constrain(
        reader,
        direct,
        argumentsOf(program, only)[0]!,
        { ...site, hint },
        (_, isTaken) => isTaken,
        leaveOut,
      ),
    );
  } else {
    core = union(branchesOf(reader.read(type, site)).filter((form) => !isNullish(form)));
    if (forItems.length > 0) checks.push(itemChecks(program, forItems, present, leaveOut));
  }

  const isLoose =
    !reader.options.hasStrictNulls ||
    !types ||
    types.some((member) => program.isType(member, "Any", "Unknown"));
  const nullish = [null, undefined].filter(
    (value) =>
      (isLoose ||
        types.some((member) =>
          value === null ? program.isType(member, "Null") : program.isType(member, "Undefined", "Void"),
        )) &&
      spared(value, nullishAmong([...rules, ...forItems], [value]).length > 0),
  );
  const isImplied = isWhole && isBasic(core, "string", "number", "boolean") && present.sorts.size === 1;
  const mayHideNullish =
    isLoose && !isWhole && branchesOf(core).some(({ kind }) => kind === "shared" || isBasic(core, "any"));
  const presence = mayHideNullish && nullish.length < 2 ? [basic("assigned")] : [];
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
        reader.noteRule(node, `${name} on ${subject}`, LEFT_OUT[cause]);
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
  return { ...site, hint: tag.under };
}

/** `rules` as they hold at `site`, where class-validator may not look. */
const holdingAt = ({ skipsDecorators }: Site, rules: Rules): Rule[] =>
  rules.checked.filter(({ source }) => !skipsDecorators || source === "tag");

/**
 * The form of `type`, which is that of the declaration with `tag`, and is written as `site` says.
 * Only a field, which is no optional one, `isRequired`.
 */
export function readConstrained(reader: Reader, tag: Tag, type: Type, given: Site, isRequired = false): Form {
  const rules = tag.rules!;
  const site: Site = {
    ...given,
    within: [...(given.within ?? []), tag.node],
    skipsDecorators: given.skipsDecorators || rules.skipsNested,
  };
  const leaveOut = noting(reader, tag, given);
  for (const omission of rules.omitted) leaveOut([omission], omission.cause);
  if (site.isKey) {
    leaveOut(rules.checked, "key");
    return reader.readPart(type, site);
  }
  const checked = holdingAt(given, rules);
  // Without `strictNullChecks`, only the syntax tells that `undefined` is meant.
  const written = site.hint && reader.hints.settle(site.hint);
  const lacksUndefined =
    !reader.options.hasStrictNulls &&
    written &&
    !isTag(written) &&
    !written.node.types &&
    !reader.program.isType(type, "Any", "Unknown");
  const spared = (value: null | undefined, isTaken: boolean): boolean =>
    !isRequired ||
    rules.isOptional ||
    (isTaken && !(value === undefined && lacksUndefined && checked.some(({ source }) => source === "tag")));
  return constrain(reader, checked, type, site, spared, leaveOut);
}
