// Object types and their intersections: what is built in, what extends that, and what is a plain shape.
import type { Named, Program, Type } from "../compiler/api";
import { argumentsOf, partsIn, symbolKeyOf } from "../compiler/kinds";
import { originOf, sourceTextOf, type Syntax } from "../compiler/syntax";
import { allOf, basic, described, type Form } from "../model/forms";
import { listed } from "../../errors/text/english";
import { sourcesOf } from "../tags/mappings";
import { isBrand } from "./brands";
import { type Known, knownAs } from "./standard-library";
import { descend, ENDLESS } from "./limits";
import { readCollection, readTuple } from "./lists";
import { anyObjectWith } from "./members/lookalikes";
import { nameOf } from "./naming";
import { readShape } from "./members/shapes";
import { type Excursion, opened, type Owner, type Reader, type Site } from "./context";
import { isCallable } from "./exact";
import { noteOnInterface } from "./constrained";

/** A tuple or a built-in type, which the type that is being read is or extends. */
interface Base {
  type: Type;
  known: Known | { kind: "tuple" };
  typeArguments: readonly Type[];
}

/** The class or interface that declares what `type` extends. */
const declaredAs = (program: Program, type: Type): Type | undefined => {
  const target = program.isObject(type, "Reference") ? program.targetOf(type) : type;
  return program.isObject(target, "Class", "Interface") ? target : undefined;
};

function basesOf(program: Program, type: Type, given: ReadonlyMap<Type, Type> = new Map()): Base[] {
  if (program.isType(type, "Intersection"))
    return program.partsOf(type).flatMap((part) => basesOf(program, part, given));
  if (!program.isObject(type, "Reference", "Class", "Interface")) return [];
  const typeArguments = argumentsOf(program, type).map((argument) => given.get(argument) ?? argument);
  const known = knownAs(program, program.symbolOf(type));
  if (known) return [{ type, known, typeArguments }];
  if (program.checker.isTupleType(type)) return [{ type, known: { kind: "tuple" }, typeArguments }];
  const target = declaredAs(program, type);
  if (!target) return [];
  // The bases of a generic type are written in its own parameters.
  const bound = new Map(
    argumentsOf(program, target).map((parameter, index) => [parameter, typeArguments[index] ?? parameter]),
  );
  return program.checker.getBaseTypes(target).flatMap((base) => basesOf(program, base, bound));
}

function readBase(reader: Reader, { type, known, typeArguments }: Base, site: Site): Form {
  const { program } = reader;
  if (known.kind === "tuple") return readTuple(reader, type, site);
  if (known.kind === "record") return allOf([]);
  if (known.kind === "collection") return readCollection(reader, known.collection, typeArguments, site);
  const [contents] = typeArguments;
  if (known.kind === "sealed" && contents && !program.isType(contents, "Any", "Unknown", "Void")) {
    reader.note(site, `is checked without its ${known.contents}, which cannot be read without harm`);
  }
  return known.form;
}

function ownDeclarations({ program }: Reader, symbol: Named | undefined): readonly Syntax[] {
  return symbol && !program.isStandard(symbol) ? program.declarationsOf(symbol) : [];
}

/** The compiler drops a base that does not resolve, and says nothing. */
export function noteLostBases(
  reader: Reader,
  declarations: readonly Syntax[],
  site: Site,
  name: string,
): void {
  const { program } = reader;
  for (const declaration of declarations) {
    const [clause] = declaration.heritageClauses ?? [];
    if (!clause || !sourceTextOf(clause).startsWith("extends")) continue;
    for (const base of clause.types ?? []) {
      const isLost = program.isUnresolved(program.checker.getTypeAtLocation(base));
      const here = { ...site, at: declaration, subject: name, reasons: undefined };
      if (isLost)
        reader.note(here, `is checked without the members of ${sourceTextOf(base)}, which does not resolve`);
    }
  }
}

/** The site inside a type. Only one that is made from a generic type can be part of an endless series. */
function siteInside(reader: Reader, type: Type, parts: readonly Type[], site: Site): Site | undefined {
  const { program } = reader;
  const isInstance = (part: Type): boolean =>
    program.isObject(part, "Instantiated", "Mapped") ||
    (program.isObject(part, "Reference") && program.targetOf(part) !== part);
  if (!parts.some(isInstance)) return { ...site, lineage: undefined };
  const origins = parts.flatMap((part) => ownDeclarations(reader, program.symbolOf(part)).map(originOf));
  const keys = program.checker.getPropertiesOfType(type).map(({ name }) => name);
  // One mapped type serves many objects, so its keys tell them apart. But keys too may grow, hence the second limit.
  const inner = descend(site, "object", [...origins, ...keys.sort()].join());
  return inner && descend(inner, "mapping", origins.join());
}

function expand(reader: Reader, type: Type, bases: readonly Base[], given: Site, excursion: Excursion): Form {
  const { program } = reader;
  const parts = partsIn(program, type);
  const all = program.checker.getPropertiesOfType(type);
  const site = siteInside(reader, type, parts, given);
  if (!site) {
    reader.note(given, ENDLESS);
    return anyObjectWith(
      all.filter((symbol) => !program.isNamed(symbol, "Optional")).map(({ name }) => name),
    );
  }

  // `Partial` or `Pick` would not tell one type from another.
  const alias = program.aliasOf(type);
  const name = (alias && program.isStandard(alias) ? undefined : nameOf(program, type)) ?? site.subject;
  const declarations = parts.flatMap((part) => ownDeclarations(reader, program.symbolOf(part)));
  noteLostBases(reader, declarations, site, name);
  for (const declaration of declarations) {
    reader.noteUnread(declaration, site);
    noteOnInterface(reader, declaration, site);
  }
  const builtIns = bases.filter(({ known }) => known.kind !== "record");
  const inherited = new Set(
    builtIns
      .flatMap((base) => program.checker.getPropertiesOfType(base.type))
      .map((symbol) => symbol.escapedName),
  );
  const properties = all.filter((symbol) => !inherited.has(symbol.escapedName));
  // Each item of `A[] & B[]` has the keys of both.
  const inBases = builtIns.length > 1 ? opened(site, "joined") : site;
  const forms = builtIns.map((base) => readBase(reader, base, { ...inBases, annotation: undefined }));

  if (
    forms.some(
      ({ kind }) => kind === "array" || kind === "tuple" || kind === "arrayLike" || kind === "iterable",
    )
  ) {
    const names = properties
      .filter((symbol) => !isBrand(symbol))
      .map((symbol) => (symbolKeyOf(symbol) === undefined ? symbol.name : `[${symbolKeyOf(symbol)}]`));
    if (names.length > 0) reader.note(given, `is checked as a list, without ${listed(names.sort(), 3)}`);
    return allOf(forms);
  }
  const owner: Owner = {
    type,
    parts,
    name,
    properties,
    bindings: reader.annotations.bindingsFor(
      reader.annotations.fingerprint(site.annotation) ? site.annotation : undefined,
      declarations,
    ),
    isCallable: isCallable(program, type),
    isStable: builtIns.length < bases.length,
    hasBuiltIn: builtIns.length > 0,
  };
  const [documented] = ownDeclarations(reader, alias ?? program.symbolOf(type));
  const isNamed = nameOf(program, type) !== undefined;
  const form = allOf([...forms, readShape(reader, owner, site, excursion)]);
  return described(form, isNamed ? reader.describe(documented) : undefined);
}

function isGlobalObject(program: Program, type: Type): boolean {
  const symbol = program.symbolOf(type);
  return symbol?.name === "globalThis" && program.isNamed(symbol, "ValueModule");
}

/** The built-in type that a mapped type only restates, as `Readonly<Date>` does. */
function builtInBehind(program: Program, type: Type): Type | undefined {
  const { checker } = program;
  if (!program.isObject(type, "Mapped")) return undefined;
  if (!checker.getPropertiesOfType(type).some((symbol) => program.isStandard(symbol))) return undefined;
  return sourcesOf(program, type, () => true).find(
    (source) =>
      (knownAs(program, program.symbolOf(source))?.kind ?? "record") !== "record" &&
      checker.isTypeAssignableTo(type, source) &&
      checker.isTypeAssignableTo(source, type),
  );
}

export function readObject(reader: Reader, given: Type, site: Site): Form {
  const { program } = reader;
  const type = builtInBehind(program, given) ?? given;
  const parts = partsIn(program, type);
  if (parts.some((part) => isGlobalObject(program, part))) {
    reader.note(
      site,
      "takes any object, since the members of globalThis differ from one platform to the next",
    );
    return basic("object");
  }
  // Several ways may lead to one base.
  const bases = [...new Map(basesOf(program, type).map((base) => [base.type, base])).values()];
  const [base] = bases;
  if (base?.type === type && base.known.kind !== "record") {
    const { known } = base;
    if (known.kind === "simple" || known.kind === "sealed") return readBase(reader, base, site);
    if (
      known.kind === "collection" &&
      known.collection === "iterable" &&
      !program.isType(base.typeArguments[0]!, "Any", "Unknown")
    ) {
      reader.note(site, "has its items checked only if it is an array, a set, a map or a string");
    }
    return reader.defer(type, site, (inner) => readBase(reader, base, inner));
  }
  // The commonest object type of all, in a class: a method's.
  const isBare = program.checker.getPropertiesOfType(type).length === 0;
  if (isBare && isCallable(program, type)) return basic("function");
  return reader.defer(type, site, (inner, excursion) => expand(reader, type, bases, inner, excursion));
}
