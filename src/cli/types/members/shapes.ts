// The members of an object type: its properties and its index signatures.
import type { IndexSignature, Named, Program, Type } from "../../compiler/api";
import { isAugmentation, primitiveOf, symbolKeyOf } from "../../compiler/kinds";
import { sourceTextOf, type Syntax } from "../../compiler/syntax";
import {
  allOf,
  ANY,
  arrayOf,
  basic,
  type BuiltIn,
  described,
  type Form,
  isBasic,
  optional,
  shapeOf,
  union,
} from "../../model/forms";
import { isRequiredBy, joinRules } from "../../constraints/rules";
import type { Tag } from "../../tags/attach";
import { annotationAt } from "../../tags/annotations";
import { fateOf, fateUnder, mappingOf, sourcesOf, waitsForKeys } from "../../tags/mappings";
import { isBrand } from "../brands";
import { readConstrained } from "../constrained";
import { closes } from "../exact";
import { takesUndefined } from "../generics";
import { noteInexact } from "../optionals";
import { entityWithout } from "./entities";
import { indexSignaturesOf, NO_INDEXES, readIndexes } from "./indexes";
import { MAX_DEPTH_ABROAD, TELLING_MEMBERS } from "../limits";
import {
  anyObjectWith,
  indexedLookalikes,
  isEveryones,
  lookalikesOf,
  mayTake,
  type Member,
  refusedByOpenShape,
} from "./lookalikes";
import { checkedProperties, holderOf, isInternal, keyText, type Property, withinLimits } from "./properties";
import { type Excursion, type Owner, type Reader, type Site, siteAt } from "../context";
import { readTagged, tagLost } from "../tagged";

const INSTANCE: BuiltIn = {
  kind: "builtIn",
  name: "anInstance",
  spec: "!plain",
  words: "an instance of a class",
  comment: "An instance of an entity may lack fields, since it may be unsaved or partly loaded.",
};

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
  const isTagged = property.declarations.some((node) => reader.annotations.hasTag(node, owner.bindings));
  const fate = isTagged ? fateOf(reader.program, owner.type, property.symbol) : undefined;
  if (fate === "changed") {
    const lost = reader.options.constraints ? "constraints or @spec tag" : "@spec tag";
    reader.note(outer, `is checked without the ${lost} of ${keyText(property.key)}, whose type it changes`);
    return reader.read(type, { ...site, annotation: undefined });
  }
  const isKept = fate ? fate === "kept" : !mapping || fateUnder(reader.program, mapping) === "kept";
  const declarations = isKept ? property.declarations : [];
  const written = declarations.length > 0 ? reader.program.typeNodeOf(declarations[0]!) : mapping?.type;
  const tags = declarations.flatMap((declaration) => reader.tags.on(declaration) ?? []);
  const specs = tags.filter(({ rules }) => !rules);
  if (specs.length > 0) return allOf(specs.map((tag) => readTagged(reader, tag, type, site)));
  const isMethod = reader.program.isSyntax(declarations[0], "MethodDeclaration", "MethodSignature");
  const here = { ...site, annotation: isMethod ? undefined : annotationAt(written, owner.bindings) };
  if (!isMethod) for (const declaration of declarations) reader.noteUnread(declaration, site);
  if (!tags[0]) return reader.read(type, here);
  const tag = { ...tags[0], rules: joinRules(tags.map(({ rules }) => rules!)) };
  return readConstrained(
    reader,
    tag,
    type,
    here,
    !property.isOptional && !addsNullish(reader.program, owner),
  );
}

/** Whether a mapped type on the way lets its values be missing, as one with `T[K] | null` does. */
const addsNullish = (program: Program, { type }: Owner): boolean =>
  sourcesOf(program, type, () => true).some((source) => {
    const template = mappingOf(program, source)?.type;
    return template !== undefined && /\b(null|undefined)\b/.test(sourceTextOf(template));
  });

/** Whether an instance may lack a required property, which is then noted. */
function mayBeUnloaded(
  reader: Reader,
  owner: Owner,
  property: Property,
  site: Site,
  { stops }: Excursion,
): boolean {
  const { program, tags } = reader;
  const { symbol, declarations, home } = property;
  const isDemanded = (tag: Tag | undefined): boolean =>
    tag !== undefined && (!tag.rules || (!site.skipsDecorators && isRequiredBy(tag.rules)));
  if (
    home === "standard" ||
    !reader.options.hasStrictNulls ||
    declarations.some((node) => isDemanded(tags.on(node)))
  )
    return false;
  const entity = entityWithout(reader, owner.type, symbol);
  if (!entity || takesUndefined(program, program.typeOf(symbol))) return false;
  if (reader.isOwn(entity.getSourceFile().fileName)) {
    const name = (entity.name ?? entity.parent.name)?.text ?? "This class";
    const reason = "may be an entity, so an instance passes without the fields that no constructor sets";
    reader.note(siteAt(entity, name, name, undefined), reason);
  } else {
    stops.add(`the presence of some fields of ${owner.name}`);
  }
  return true;
}

function readMember(
  reader: Reader,
  owner: Owner,
  property: Property,
  outer: Site,
  excursion: Excursion,
): Member {
  const { key, declarations, home, isOptional } = property;
  const site: Site = {
    ...outer,
    subject: `${holderOf(property.declarations) ?? owner.name}.${keyText(key)}`,
    name: `${outer.name}_${keyText(key)}`,
    ...(home === "own" && declarations[0] && { at: declarations[0], reasons: undefined }),
  };
  const form = readValue(reader, owner, property, site, outer);
  const type = reader.program.typeOf(property.symbol);
  if (isOptional) noteInexact(reader, type, site);
  const isDoubtful = !isOptional && (isInternal(property) || isAugmentation(reader.program, declarations));
  if (isDoubtful) excursion.stops.add(`the presence of some fields of ${owner.name}`);
  const isOnlyInPlain = !isOptional && !isDoubtful && mayBeUnloaded(reader, owner, property, site, excursion);
  const mayBeUnset = isDoubtful || isOnlyInPlain;
  // A shape takes no key from Object.prototype, where TypeScript finds `toString` for every value.
  const isInherited = typeof key === "string" && key in Object.prototype && mayTake(form, "function");
  const description = home === "own" ? reader.describe(declarations[0]) : undefined;
  return {
    key,
    type,
    isRequired: !isOptional,
    mayBeUnset,
    isOnlyInPlain,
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

/** The form of a type that has no member to check. */
function readEmpty(reader: Reader, owner: Owner): Form {
  const { program } = reader;
  if (owner.isCallable) return basic("function");
  if (owner.hasBuiltIn) return ANY;
  if (owner.properties.length > 0) {
    const required = owner.properties.filter((symbol) => !program.isNamed(symbol, "Optional"));
    return anyObjectWith(required.map(({ name }) => name).filter((name) => !name.startsWith("__@iterator")));
  }
  const signatures = indexSignaturesOf(reader, owner);
  if (signatures.length > 0) {
    if (takesAnyObject(reader, owner)) return basic("object");
    const isList = signatures.every(({ key }) => primitiveOf(program, key) === "number");
    return union([{ kind: "shape", fields: [] }, ...(isList ? [arrayOf(ANY), basic("string")] : [])]);
  }
  // `Partial<T>` is `T` itself where that is a primitive or null.
  const constraint = mappingOf(program, owner.type)?.typeParameter?.constraint;
  if (constraint && sourceTextOf(constraint).startsWith("keyof")) return ANY;
  return basic(owner.parts.some((part) => program.isType(part, "NonPrimitive")) ? "object" : "assigned");
}

/** The properties that `as` has renamed have no declarations, and so no tags. */
function renamesTags({ program, tags, annotations }: Reader, owner: Owner): boolean {
  const isBare = (symbol: Named): boolean => program.fileOf(symbol) === undefined;
  if (!tags.exist || !owner.properties.some(isBare)) return false;
  const sources = sourcesOf(program, owner.type, () => true);
  const renames = (type: Type): boolean => {
    const mapping = mappingOf(program, type);
    return mapping?.nameType !== undefined && fateUnder(program, mapping) !== "replaced";
  };
  const isTagged = (symbol: Named): boolean =>
    !program.isStandard(symbol) &&
    program.declarationsOf(symbol).some((node) => annotations.hasTag(node, owner.bindings));
  return (
    sources.some(renames) && sources.some((type) => program.checker.getPropertiesOfType(type).some(isTagged))
  );
}

export function readShape(reader: Reader, owner: Owner, site: Site, excursion: Excursion): Form {
  const { program } = reader;
  const asksOfStrings = ({ key, value }: IndexSignature): boolean =>
    primitiveOf(program, key) === "string" && !program.isType(value, "Any", "Unknown");
  if (renamesTags(reader, owner)) reader.note(site, tagLost(reader));
  if (waitsForKeys(program, owner.type))
    reader.note(site, "has keys that depend on a type parameter, which are not checked");
  const { members, isPartial } = readMembers(reader, owner, site, excursion);
  const indexes = isPartial || owner.hasBuiltIn ? NO_INDEXES : readIndexes(reader, owner, site);
  if (owner.hasBuiltIn && indexSignaturesOf(reader, owner).some(asksOfStrings))
    reader.note(site, "is checked without its index signature");
  const isExact = closes(reader, owner, site, isPartial) || undefined;
  const { keyed, keys } = indexes;
  // Only `any` lets arrays and functions in. `unknown` asks for a plain object.
  const isRecord = indexes.others !== undefined && (keys !== undefined || !takesAnyObject(reader, owner));
  if (members.length === 0 && !isRecord && keyed.length === 0) return readEmpty(reader, owner);

  const fields = members.map(({ key, form }) => ({ key, form }));
  // A brand is only a mark for the compiler, but a value may have one.
  for (const { name } of isExact
    ? owner.properties.filter((symbol) => isBrand(symbol) && !symbolKeyOf(symbol))
    : [])
    fields.push({ key: name, form: ANY });
  const asksNothing = !isRecord || (members.length > 0 && !keys && isBasic(indexes.others!, "any"));
  const shape: Form = {
    kind: "shape",
    fields,
    others: asksNothing ? undefined : indexes.others,
    keys,
    isExact,
  };
  // A shape takes a function only if it has a key that cannot be absent.
  const takesFunctions = members.some(({ form }) => !mayTake(form, "undefined"));
  if (owner.isCallable) {
    if (!takesFunctions || keyed.length > 0)
      reader.note(site, "is checked as a function, without some of its keys");
    return takesFunctions ? allOf([basic("function"), shape]) : basic("function");
  }

  // Each value is checked once: two whole shapes as branches would double the work at each level of a recursive type.
  const unloaded = members.filter(({ isOnlyInPlain }) => isOnlyInPlain).map(({ key }) => key);
  const presence = unloaded.length > 0 ? [union([INSTANCE, shapeOf(unloaded, basic("defined"))])] : [];
  // Only beside `object` does a shape take a promise or a collection that has none of its keys.
  const meant = !takesFunctions && (owner.hasBuiltIn || members.some(isEveryones)) ? [basic("object")] : [];
  const whole = allOf(members.length > 0 || isRecord ? [...meant, shape, ...presence, ...keyed] : keyed);
  if (owner.hasBuiltIn || isRecord) return whole;
  const [index, another] = keyed;
  const isList = index?.kind === "keyed" && !another && isBasic(index.key, "number");
  const lookalikes = isList
    ? indexedLookalikes(program, members, indexSignaturesOf(reader, owner)[0]!.value, index.item)
    : index
      ? []
      : [...lookalikesOf(program, members), ...(takesFunctions ? [] : refusedByOpenShape(program, members))];
  const isObjectOnly = owner.parts.some((part) => program.isType(part, "NonPrimitive"));
  const isPrimitive = (form: Form): boolean => form.kind === "basic" && form.name !== "function";
  return union([whole, ...lookalikes.filter((form) => !isObjectOnly || !isPrimitive(form))]);
}

const takesAnyObject = ({ program }: Reader, owner: Owner): boolean =>
  program
    .indexSignaturesOf(owner.type)
    .some(({ key, value }) => program.isType(key, "String") && program.isType(value, "Any"));
