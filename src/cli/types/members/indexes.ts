// The index signatures of an object type.
import type { IndexSignature, Type } from "../../compiler/api";
import { isInClass, primitiveOf } from "../../compiler/kinds";
import { allOf, ANY, childrenOf, type Form, isBasic, union } from "../../model/forms";
import { compareTexts } from "../../model/words";
import { opened, type Owner, type Reader, type Site } from "../context";
import { indexAnnotations } from "./index-annotations";

export interface Indexes {
  /** The form of the values under all keys that the type does not name. */
  others: Form | undefined;
  /** The form of those keys, where some are refused. */
  keys: Form | undefined;
  /** A form for each narrower kind of key. */
  keyed: Form[];
}

export const NO_INDEXES: Indexes = { others: undefined, keys: undefined, keyed: [] };

interface Index {
  key: Form;
  item: Form;
}

/** A class member with a computed key makes the compiler add a signature, which private fields need not fit. */
export function indexSignaturesOf({ program }: Reader, owner: Owner): IndexSignature[] {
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

/** Whether a tag or one of argward's brands says which keys there may be. */
const hasRule = (key: Form): boolean =>
  key.kind === "tag" || key.kind === "builtIn" || childrenOf(key).some(hasRule);

/** No key shows its brand. So one that `rivals` take too may be theirs, and have their values. */
function besideRivals(reader: Reader, own: Index, rivals: readonly Index[], site: Site): Index[] {
  if (rivals.length === 0) return [own];
  const shared = { key: own.key, item: union([own, ...rivals].map(({ item }) => item)) };
  const textOf = ({ key }: Index): string =>
    JSON.stringify(key.kind === "shared" ? key.definition.form : key);
  if (rivals.some((rival) => rival.key.kind === "basic" || textOf(rival) === textOf(own))) {
    reader.note(site, "has keys that only a brand tells apart, each of which takes the others' values too");
    return [shared];
  }
  return [
    shared,
    { key: allOf([own.key, { kind: "not", item: union(rivals.map(({ key }) => key)) }]), item: own.item },
  ];
}

export function readIndexes(reader: Reader, owner: Owner, site: Site): Indexes {
  const { program } = reader;
  const signatures = indexSignaturesOf(reader, owner);
  const read = signatures
    .map((signature) => ({
      signature,
      shown: program.isType(signature.key, "String") ? "" : program.show(signature.key),
    }))
    .sort((a, b) => compareTexts(a.shown, b.shown))
    .map(({ signature }) => {
      const annotations = indexAnnotations(reader, owner, signature, site);
      // A value under a narrower key may be that of a property too, or of another signature.
      const isShared =
        signatures.length > 1 || (owner.properties.length > 0 && !program.isType(signature.key, "String"));
      return {
        signature,
        item: reader.read(signature.value, {
          ...(isShared ? opened(site, "joined") : site),
          annotation: annotations.value,
        }),
        key: reader.readPart(signature.key, { ...site, annotation: annotations.key, isKey: true }),
      };
    });
  const textual = read.filter(({ signature }) => primitiveOf(program, signature.key) !== "symbol");
  const indexes = read.flatMap((own) => {
    const isBranded = program.isType(own.signature.key, "Intersection") && textual.includes(own);
    const rivals = isBranded
      ? textual.filter(({ signature }) => signature.value !== own.signature.value)
      : [];
    return besideRivals(reader, own, rivals, site);
  });

  const general = indexes.find(({ key }) => isBasic(key, "string"));
  const keys =
    !general && read.some(({ key }) => hasRule(key)) ? union(read.map(({ key }) => key)) : undefined;
  if (keys && read.length === 1) return { others: read[0]!.item, keys, keyed: [] };
  return {
    others: keys ? ANY : general?.item,
    keys,
    keyed: indexes
      .filter(({ key, item }) => !isBasic(key, "string") && !isBasic(item, "any"))
      .map(({ key, item }) => ({ kind: "keyed", key, item })),
  };
}
