// The members of an object type: its properties and its index signatures.
import type { IndexSignature, Named, Type } from "../../compiler/api";
import { isInClass } from "../../compiler/kinds";
import { sourceTextOf, type Syntax } from "../../compiler/syntax";
import {
  allOf,
  ANY,
  arrayOf,
  basic,
  described,
  type Form,
  isBasic,
  optional,
  union,
} from "../../model/forms";
import { type Bindings, hintAt } from "../../tags/hints";
import { fateOf, fateUnder, mappingOf, sourcesOf, waitsForKeys } from "../../tags/mappings";
import { MAX_DEPTH_ABROAD, TELLING_MEMBERS } from "../limits";
import { anyObjectWith, lookalikesOf, mayTake, type Member, refusedByOpenShape } from "./lookalikes";
import {
  checkedProperties,
  holderOf,
  isCompiledField,
  isInternal,
  isSetElsewhere,
  keyText,
  type Property,
  withinLimits,
} from "./properties";
import type { Excursion, Reader, Site } from "../context";
import { readTagged, TAG_LOST } from "../tagged";

/** An object type, with what is known of it before its members are read. */
export interface Owner {
  type: Type;
  /** The parts of an intersection, or the type alone. */
  parts: readonly Type[];
  name: string;
  properties: readonly Named[];
  bindings: Bindings;
  isCallable: boolean;
  /** Its members from the standard library are the same in every version. */
  isStable: boolean;
  /** It extends a built-in type, whose index signatures it has. */
  hasBuiltIn: boolean;
}

/** The mapped type that makes a property. */
function mappingFor({ program }: Reader, owner: Owner, { symbol }: Property): Syntax | undefined {
  const has = (part: Type): boolean => program.checker.getPropertiesOfType(part).includes(symbol);
  const part = owner.parts.find((type) => program.isObject(type, "Mapped") && has(type));
  return part && mappingOf(program, part);
}

function readValue(reader: Reader, owner: Owner, property: Property, site: Site, outer: Site): Form {
  const type = reader.program.typeOf(property.symbol);
  const mapping = reader.tags.exist ? mappingFor(reader, owner, property) : undefined;
  // `{ [K in keyof User]: string }` has the declarations of `User`, but not its types or tags.
  const isTagged = property.declarations.some((node) => reader.hints.hasTag(node, owner.bindings));
  const fate = isTagged ? fateOf(reader.program, owner.type, property.symbol) : undefined;
  if (fate === "changed") {
    reader.note(outer, `is checked without the @spec tag of ${keyText(property.key)}, whose type it changes`);
    return reader.read(type, { ...site, hint: undefined });
  }
  const isKept = fate ? fate === "kept" : !mapping || fateUnder(reader.program, mapping) === "kept";
  const declarations = isKept ? property.declarations : [];
  const written = declarations.length > 0 ? declarations[0]!.type : mapping?.type;
  const tags = declarations.flatMap((declaration) => reader.tags.on(declaration) ?? []);
  if (tags.length > 0) return allOf(tags.map((tag) => readTagged(reader, tag, type, site)));
  const isMethod = reader.program.isSyntax(declarations[0], "MethodDeclaration", "MethodSignature");
  return reader.read(type, { ...site, hint: isMethod ? undefined : hintAt(written, owner.bindings) });
}

function readMember(
  reader: Reader,
  owner: Owner,
  property: Property,
  outer: Site,
  { stops }: Excursion,
): Member {
  const { program } = reader;
  const { key, declarations, home, isOptional } = property;
  const site: Site = {
    ...outer,
    subject: `${holderOf(property.declarations) ?? owner.name}.${keyText(key)}`,
    name: `${outer.name}_${keyText(key)}`,
    ...(home === "own" && declarations[0] && { at: declarations[0], reasons: undefined }),
  };
  const form = readValue(reader, owner, property, site, outer);
  const isDoubtful = !isOptional && (isInternal(property) || isCompiledField(program, property));
  if (isDoubtful) stops.add(`the presence of some fields of ${owner.name}`);
  const mayBeUnset = isDoubtful || isSetElsewhere(program, property);
  // A shape takes no key from Object.prototype, where TypeScript finds `toString` for every value.
  const isInherited = typeof key === "string" && key in Object.prototype && mayTake(form, "function");
  const description = home === "own" ? reader.describe(declarations[0]) : undefined;
  return {
    key,
    isRequired: !isOptional,
    mayBeUnset,
    form: described(isOptional || mayBeUnset || isInherited ? optional(form) : form, description),
  };
}

/** The members that are checked. `isPartial` says that a limit has left some out. */
function readMembers(
  reader: Reader,
  owner: Owner,
  site: Site,
  excursion: Excursion,
): { members: Member[]; isPartial: boolean } {
  const properties = checkedProperties(reader, owner.properties, site, owner.name);
  const from = (home: Property["home"]): Property[] =>
    properties.filter((property) => property.home === home);
  const isPicked = owner.parts.some((part) => reader.program.isObject(part, "Mapped"));
  const hasStandard = owner.isStable || (isPicked && from("standard").length <= TELLING_MEMBERS);
  if (!hasStandard && from("standard").length > 0)
    excursion.stops.add(`the built-in members of ${owner.name}`);

  const { kept, depth } = withinLimits(
    reader.program,
    from("package"),
    site.abroad?.depth ?? 0,
    excursion,
    owner,
  );
  const chosen = new Set([...from("own"), ...kept, ...(hasStandard ? from("standard") : [])]);
  reader.program.prefetchTypes([...chosen].map(({ symbol }) => symbol));
  const members = properties
    .filter((property) => chosen.has(property))
    .flatMap((property) => {
      const abroad =
        property.home === "own"
          ? undefined
          : { excursion, depth: isInternal(property) ? MAX_DEPTH_ABROAD : depth };
      const member = readMember(reader, owner, property, { ...site, abroad }, excursion);
      // `cause` is in one `lib` and not in another.
      return property.home === "standard" && isBasic(member.form, "any") ? [] : member;
    });
  return { members, isPartial: chosen.size < properties.length };
}

/** A class member with a computed key makes the compiler add a signature, which private fields need not fit. */
function indexSignaturesOf({ program }: Reader, owner: Owner): IndexSignature[] {
  const hasClassMember = (): boolean =>
    owner.properties.some(
      (symbol) =>
        !program.isStandard(symbol) &&
        program.declarationsOf(symbol).some((node) => isInClass(program, node)),
    );
  const isClass = (part: Type): boolean =>
    program.isObject(program.isObject(part, "Reference") ? program.targetOf(part) : part, "Class");
  return program
    .indexSignaturesOf(owner.type)
    .filter(
      ({ declaration }) =>
        declaration() ??
        (program.isObject(owner.type, "Mapped") || !(owner.parts.some(isClass) || hasClassMember())),
    );
}

/** The form of the values under any string key, and a form for each other kind of key. */
function readIndexes(reader: Reader, owner: Owner, site: Site): { others: Form | undefined; keyed: Form[] } {
  const { program } = reader;
  let others: Form | undefined;
  const keyed: Form[] = [];
  const signatures = indexSignaturesOf(reader, owner).map((signature) => {
    const shown = program.isType(signature.key, "String") ? "" : program.show(signature.key);
    return { ...signature, shown };
  });
  for (const { key, value, declaration } of signatures.sort((a, b) => (a.shown < b.shown ? -1 : 1))) {
    const written = reader.tags.exist ? declaration() : undefined;
    const mapping =
      reader.tags.exist && !written
        ? owner.parts.map((part) => mappingOf(program, part)).find(Boolean)
        : undefined;
    const keyNode = written?.parameters?.[0]?.type ?? mapping?.typeParameter?.constraint;
    const item = reader.read(value, { ...site, hint: hintAt((written ?? mapping)?.type, owner.bindings) });
    const keys = reader.readPart(key, {
      ...site,
      hint:
        program.isType(key, "String") && signatures.length === 1
          ? hintAt(keyNode, owner.bindings)
          : undefined,
    });
    if (keys.kind === "tag" && program.isType(key, "String") && owner.properties.length === 0) {
      keyed.push({ kind: "record", key: keys, item });
    } else if (program.isType(key, "String") || (isBasic(keys, "string") && signatures.length === 1))
      others = item;
    else if (!isBasic(item, "any")) keyed.push({ kind: "keyed", key: keys, item });
  }
  return { others, keyed };
}

/** An array is a `{ [index: number]: T }`, and so is a string if `T` is. */
function indexedLookalikes(members: readonly Member[], keyed: readonly Form[]): Form[] | undefined {
  const [only, ...more] = keyed;
  if (only?.kind !== "keyed" || more.length > 0 || !isBasic(only.key, "number")) return undefined;
  const bare = members.length === 0 ? [basic("string"), arrayOf(ANY)] : lookalikesOf(members);
  return bare.flatMap((form) => {
    if (form.kind === "array") return arrayOf(only.item);
    return isBasic(form, "string") && mayTake(only.item, "string") ? form : [];
  });
}

/** The form of a type that has no member to check. */
function readEmpty(reader: Reader, owner: Owner): Form {
  const { program } = reader;
  if (owner.isCallable) return basic("function");
  if (owner.hasBuiltIn) return ANY;
  if (owner.properties.length > 0) {
    const required = owner.properties.filter((symbol) => !program.isNamed(symbol, "Optional"));
    return anyObjectWith(required.map(({ name }) => name).filter((name) => !name.startsWith("__@iterator")));
  }
  const [signature] = indexSignaturesOf(reader, owner);
  if (signature) return basic(program.isType(signature.key, "Number") ? "assigned" : "object");
  // `Partial<T>` is `T` itself where that is a primitive or null.
  const constraint = mappingOf(program, owner.type)?.typeParameter?.constraint;
  if (constraint && sourceTextOf(constraint).startsWith("keyof")) return ANY;
  return basic(owner.parts.some((part) => program.isType(part, "NonPrimitive")) ? "object" : "assigned");
}

/** The properties that `as` has renamed have no declarations, and so no tags. */
function renamesTags({ program, tags, hints }: Reader, owner: Owner): boolean {
  const isBare = (symbol: Named): boolean => program.fileOf(symbol) === undefined;
  if (!tags.exist || !owner.properties.some(isBare)) return false;
  const sources = sourcesOf(program, owner.type, () => true);
  const renames = (type: Type): boolean => {
    const mapping = mappingOf(program, type);
    return mapping?.nameType !== undefined && fateUnder(program, mapping) !== "replaced";
  };
  const isTagged = (symbol: Named): boolean =>
    !program.isStandard(symbol) &&
    program.declarationsOf(symbol).some((node) => hints.hasTag(node, owner.bindings));
  return (
    sources.some(renames) && sources.some((type) => program.checker.getPropertiesOfType(type).some(isTagged))
  );
}

export function readShape(reader: Reader, owner: Owner, site: Site, excursion: Excursion): Form {
  if (renamesTags(reader, owner)) reader.note(site, TAG_LOST);
  if (waitsForKeys(reader.program, owner.type))
    reader.note(site, "has keys that depend on a type parameter, which are not checked");
  const { members, isPartial } = readMembers(reader, owner, site, excursion);
  const indexes =
    isPartial || owner.hasBuiltIn ? { others: undefined, keyed: [] } : readIndexes(reader, owner, site);
  const { keyed } = indexes;
  const isOpen = !indexes.others || isBasic(indexes.others, "any");
  const others = isOpen ? undefined : indexes.others;
  // Only `any` lets arrays and functions in. `unknown` asks for a plain object.
  const isRecord = indexes.others !== undefined && !takesAnyObject(reader, owner);
  if (members.length === 0 && !isRecord && keyed.length === 0) return readEmpty(reader, owner);

  const fields = members.map(({ key, form }) => ({ key, form }));
  const shape: Form = {
    kind: "shape",
    fields,
    others: isRecord && members.length === 0 ? indexes.others : others,
  };
  // A shape takes a function only if it has a key that cannot be absent.
  const takesFunctions = members.some(({ form }) => !mayTake(form, "undefined"));
  if (owner.isCallable) return takesFunctions ? allOf([basic("function"), shape]) : basic("function");

  const whole = allOf(members.length > 0 || isRecord ? [shape, ...keyed] : keyed);
  if (owner.hasBuiltIn) return whole;
  if (isRecord) return whole;
  const lookalikes =
    keyed.length > 0
      ? (indexedLookalikes(members, keyed) ?? [])
      : [...lookalikesOf(members), ...(takesFunctions ? [] : refusedByOpenShape(members))];
  const isObjectOnly = owner.parts.some((part) => reader.program.isType(part, "NonPrimitive"));
  const isPrimitive = (form: Form): boolean => form.kind === "basic" && form.name !== "function";
  return union([whole, ...lookalikes.filter((form) => !isObjectOnly || !isPrimitive(form))]);
}

const takesAnyObject = ({ program }: Reader, owner: Owner): boolean =>
  program
    .indexSignaturesOf(owner.type)
    .some(({ key, value }) => program.isType(key, "String") && program.isType(value, "Any"));
