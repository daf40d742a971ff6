// How the key and the value of an index signature were written, which is the way to their tags.
import type { IndexSignature, Program, Type } from "../../compiler/api";
import type { Syntax } from "../../compiler/syntax";
import { type Bindings, type Hint, hintAt, isTag } from "../../tags/hints";
import { fateUnder, mappedOver, mappingOf, sourcesOf } from "../../tags/mappings";
import type { Owner, Reader, Site } from "../context";
import { tagLost } from "../tagged";

interface IndexHints {
  key?: Hint | undefined;
  value?: Hint | undefined;
}

/** `node` is an index signature, or a mapped type such as that of `Record`. */
const hintsIn = (node: Syntax, bindings: Bindings): IndexHints => ({
  key: hintAt(node.typeParameter?.constraint ?? node.parameters?.[0]?.type, bindings),
  value: hintAt(node.type, bindings),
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
function followSyntax(reader: Reader, start: Hint, key: Type): IndexHints | undefined {
  const { program, hints } = reader;
  const hint = hints.settleList(start);
  if (isTag(hint)) return undefined;
  const { node, bindings } = hint;
  if (program.isSyntax(node, "MappedType")) return mappedOver(node) ? undefined : hintsIn(node, bindings);
  const [part, another] = (program.isSyntax(node, "IntersectionType") ? node.types! : [])
    .map((written) => ({ node: written, bindings }))
    .filter((written) => signatureFor(program, hints.typeOf(written), key));
  return part && !another ? followSyntax(reader, part, key) : undefined;
}

/** Follows the types, through what an interface extends and what a mapped type is made from. */
function followTypes(reader: Reader, owner: Owner, key: Type, site: Site): IndexHints {
  const { program, hints } = reader;
  const sources = sourcesOf(program, owner.type, (type) => signatureFor(program, type, key) !== undefined);
  const written = sources.flatMap(
    (type) => mappingOf(program, type) ?? signatureFor(program, type, key)?.declaration() ?? [],
  );
  const [origin, ...others] = new Set(written.filter((node) => !mappedOver(node)));
  if (!origin) return {};
  const found = hintsIn(origin, owner.bindings);
  const fates = written.filter(mappedOver).map((mapping) => fateUnder(program, mapping));
  const isShared =
    others.length > 0 || owner.parts.filter((part) => program.indexSignaturesOf(part).length > 0).length > 1;
  if (isShared ? hints.fingerprint(site.hint) : fates.includes("changed") && hints.fingerprint(found.value))
    reader.note(site, tagLost(reader));
  if (isShared) return {};
  return fates.every((fate) => fate === "kept") ? found : { key: found.key };
}

export function indexHints(
  reader: Reader,
  owner: Owner,
  { key, declaration }: IndexSignature,
  site: Site,
): IndexHints {
  if (!reader.tags.exist) return {};
  const written = declaration();
  if (written) return hintsIn(written, owner.bindings);
  return (site.hint && followSyntax(reader, site.hint, key)) ?? followTypes(reader, owner, key, site);
}
