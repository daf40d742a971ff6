// How the key and the value of an index signature were written, which is the way to their tags.
import type { IndexSignature, Program, Type } from "../../compiler/api";
import type { Syntax } from "../../compiler/syntax";
import { type Bindings, type Annotation, annotationAt, isTag } from "../../tags/annotations";
import { fateUnder, mappedOver, mappingOf, sourcesOf } from "../../tags/mappings";
import type { Owner, Reader, Site } from "../context";
import { tagLost } from "../tagged";

interface IndexAnnotations {
  key?: Annotation | undefined;
  value?: Annotation | undefined;
}

/** `node` is an index signature, or a mapped type such as that of `Record`. */
const annotationsIn = (node: Syntax, bindings: Bindings): IndexAnnotations => ({
  key: annotationAt(node.typeParameter?.constraint ?? node.parameters?.[0]?.type, bindings),
  value: annotationAt(node.type, bindings),
});

/** A mapped type copies its keys, so they are not compared by identity. */
const signatureFor = (program: Program, type: Type, wanted: Type): IndexSignature | undefined =>
  program
    .indexSignaturesOf(type)
    .find(
      ({ key }) =>
        program.checker.isTypeAssignableTo(key, wanted) && program.checker.isTypeAssignableTo(wanted, key),
    );

/** Follows the syntax to a mapped type. Only that tells two `Record`s apart, which have the same type parameters. */
function followSyntax(reader: Reader, start: Annotation, key: Type): IndexAnnotations | undefined {
  const { program, annotations } = reader;
  const annotation = annotations.settleList(start);
  if (isTag(annotation)) return undefined;
  const { node, bindings } = annotation;
  if (program.isSyntax(node, "MappedType"))
    return mappedOver(node) ? undefined : annotationsIn(node, bindings);
  const [part, another] = (program.isSyntax(node, "IntersectionType") ? node.types! : [])
    .map((written) => ({ node: written, bindings }))
    .filter((written) => signatureFor(program, annotations.typeOf(written), key));
  return part && !another ? followSyntax(reader, part, key) : undefined;
}

/** Follows the types, through what an interface extends and what a mapped type is made from. */
function followTypes(reader: Reader, owner: Owner, key: Type, site: Site): IndexAnnotations {
  const { program, annotations } = reader;
  const sources = sourcesOf(program, owner.type, (type) => signatureFor(program, type, key) !== undefined);
  const written = sources.flatMap(
    (type) => mappingOf(program, type) ?? signatureFor(program, type, key)?.declaration() ?? [],
  );
  const [origin, ...others] = new Set(written.filter((node) => !mappedOver(node)));
  if (!origin) return {};
  const found = annotationsIn(origin, owner.bindings);
  const fates = written.filter(mappedOver).map((mapping) => fateUnder(program, mapping));
  const isShared =
    others.length > 0 || owner.parts.filter((part) => program.indexSignaturesOf(part).length > 0).length > 1;
  if (
    isShared
      ? annotations.fingerprint(site.annotation)
      : fates.includes("changed") && annotations.fingerprint(found.value)
  )
    reader.note(site, tagLost(reader));
  if (isShared) return {};
  return fates.every((fate) => fate === "kept") ? found : { key: found.key };
}

export function indexAnnotations(
  reader: Reader,
  owner: Owner,
  { key, declaration }: IndexSignature,
  site: Site,
): IndexAnnotations {
  if (!reader.tags.exist) return {};
  const written = declaration();
  if (written) return annotationsIn(written, owner.bindings);
  return (
    (site.annotation && followSyntax(reader, site.annotation, key)) ?? followTypes(reader, owner, key, site)
  );
}
