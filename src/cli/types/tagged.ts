// Where a `@spec` tag takes the place of a type.
import type { Program, Type } from "../compiler/api";
import { isGenericType, isNullishType, membersOf, primitiveOf } from "../compiler/kinds";
import { descendantsOf } from "../compiler/syntax";
import { allOf, ANY, type Form, union } from "../model/forms";
import type { Tag } from "../tags/attach";
import { type Annotation, isTag } from "../tags/annotations";
import { readConstrained } from "./constrained";
import type { Reader, Site } from "./context";
import { readUnion } from "./alternatives";
import { type Branch, joinBranches } from "./open-branches";

export const tagLost = ({ options }: Reader): string =>
  options.constraints
    ? "is computed from a type with constraints or a @spec tag, and is checked without them"
    : "is computed from a type with a @spec tag, and is checked without the tag";

export const formOfTag = ({ text }: Tag): Form =>
  /^(any|unknown)$/i.test(text) ? ANY : { kind: "tag", text };

/** The form of a parameter or an alias, whose own tag holds for just its type. */
export function readDeclared(reader: Reader, tag: Tag | undefined, type: Type, site: Site): Form {
  if (!tag) return reader.read(type, site);
  return tag.rules ? readConstrained(reader, tag, type, site) : formOfTag(tag);
}

/** Whether the type under a tag is written with a type parameter, and so is another at each use. */
function isOnGeneric({ program }: Reader, { node }: Tag): boolean {
  const references = node.type ? descendantsOf(node.type) : [];
  return references.some(
    (part) =>
      program.isSyntax(part, "TypeReference") &&
      isGenericType(program, program.checker.getTypeFromTypeNode(part)),
  );
}

/** The form of `type`, which comes from the type under `tag` but may have gained or lost members on the way. */
export function readTagged(reader: Reader, tag: Tag, type: Type, site: Site): Form {
  if (tag.rules) return readConstrained(reader, tag, type, site);
  const { program } = reader;
  const form = formOfTag(tag);
  const plain = { ...site, annotation: undefined };
  // An optional member's `undefined` is added by whoever reads it.
  const isCounted = (member: Type): boolean => !program.isType(member, "Undefined");
  const declared = membersOf(program, reader.tags.typeUnder(tag));
  const actual = membersOf(program, type);
  const gained = actual.filter((member) => !declared.includes(member));

  if (form === ANY) return form;
  if (declared.filter(isCounted).every((member) => actual.includes(member))) {
    return union([form, readUnion(reader, gained, plain)]);
  }
  const nullish = readUnion(
    reader,
    gained.filter((member) => isNullishType(program, member)),
    plain,
  );
  if (isOnGeneric(reader, tag)) return union([form, nullish]);
  const whole = reader.tags.typeUnder(tag);
  const present = actual.filter((member) => !isNullishType(program, member));
  if (present.every((member) => program.checker.isTypeAssignableTo(member, whole))) {
    // The key of a mapped type is a copy, which has lost its alias.
    const isSame = program.checker.isTypeAssignableTo(whole, type);
    return union([isSame ? form : allOf([form, reader.readPart(type, plain)]), nullish]);
  }
  reader.note(site, `is not checked by \`@spec ${tag.text}\`, which was written for another type`);
  return reader.readPart(type, plain);
}

const overlaps = (program: Program, written: Type, type: Type): boolean =>
  membersOf(program, written).some((member) => program.checker.isTypeAssignableTo(member, type));

/** A union is read by its written members, since to the compiler `Id | "me"` is just `string`. */
function readWrittenUnion(reader: Reader, annotation: Annotation, type: Type, site: Site): Form {
  const { program, annotations } = reader;
  const written = annotation.node.types!.map((node) => {
    const member = { node, bindings: annotation.bindings };
    return { member, type: annotations.typeOf(member) };
  });
  const actual = membersOf(program, type);
  const direct = written.filter((part) => overlaps(program, part.type, type));
  const covered = new Set(direct.flatMap((part) => membersOf(program, part.type)));
  // In a generic type, `T[]` is written where the compiler has `string[]`.
  const [instantiated, ...others] = written.filter(
    (part) => !direct.includes(part) && annotations.fingerprint(part.member),
  );
  const branches = direct.map((part): Branch => {
    const kept = membersOf(program, part.type).filter((member) => overlaps(program, member, type));
    const isWhole = kept.length === membersOf(program, part.type).length;
    const form =
      isWhole || annotations.fingerprint(part.member)
        ? reader.readPart(part.type, { ...site, annotation: part.member })
        : readUnion(reader, kept, { ...site, annotation: undefined });
    return { types: kept, form };
  });
  const left = actual.filter((member) => !covered.has(member));
  const rest = readUnion(reader, left, {
    ...site,
    annotation: others.length ? undefined : instantiated?.member,
  });
  return union(joinBranches(reader, [...branches, { types: left, form: rest }], site));
}

/** The form of a type whose syntax leads straight to a tag. Otherwise nothing: the tags are further inside. */
export function readByAnnotation(reader: Reader, type: Type, site: Site): Form | undefined {
  const { program, annotations } = reader;
  if (!site.annotation || isNullishType(program, type) || !annotations.fingerprint(site.annotation))
    return undefined;
  const found = annotations.settle(site.annotation);
  if (isTag(found)) return readTagged(reader, found, type, { ...site, annotation: found.under });
  if (program.isSyntax(found.node, "UnionType")) return readWrittenUnion(reader, found, type, site);

  const members = membersOf(program, type).filter((member) => !isNullishType(program, member));
  const parts = program.isSyntax(found.node, "IntersectionType") ? found.node.types! : [];
  const tags = parts.map((node) => annotations.settle({ node, bindings: found.bindings })).filter(isTag);
  const spec = tags.find(({ rules }) => !rules);
  if (spec) return readTagged(reader, spec, type, site);
  if (tags.length > 0)
    return allOf(tags.map((tag) => readConstrained(reader, tag, type, { ...site, annotation: tag.under })));
  const isPrimitive = members.every((member) => primitiveOf(program, member));
  if (
    (isPrimitive && !program.isSyntax(found.node, "TypeOperator")) ||
    annotations.isFromSignature(site.annotation)
  ) {
    reader.note(site, tagLost(reader));
    return reader.readPart(type, { ...site, annotation: undefined });
  }
  return undefined;
}
