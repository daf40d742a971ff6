// Which object types `--exact` closes: those that are only data, and whose keys are all known.
import type { Named, Program, Type } from "../compiler/api";
import {
  isGenericType,
  isHidden,
  isInClass,
  isNullishType,
  membersOf,
  partsIn,
  symbolKeyOf,
} from "../compiler/kinds";
import type { Syntax } from "../compiler/syntax";
import { waitsForKeys } from "../tags/mappings";
import { isBrand } from "./brands";
import type { Owner, Reader, Site } from "./context";

/** Why a type takes other keys. Each completes a sentence about it. */
const OPEN = {
  method: "takes other keys under --exact, since it has a method",
  hidden: "takes other keys under --exact, since it has a private member",
  accessor: "takes other keys under --exact, since it has an accessor",
  index: "takes other keys under --exact, since it has an index signature",
  empty: "takes other keys under --exact, since it names none",
  unknown: "takes other keys under --exact, since not all of its own are known",
  constraint: "takes other keys under --exact where it is the constraint of a type parameter",
  joined: "takes other keys under --exact where another type describes the same value",
  result: "",
};

export const isCallable = (program: Program, type: Type): boolean =>
  program.signaturesOf(type, "call").length > 0 || program.signaturesOf(type, "construct").length > 0;

/** Whether a mapped type has the keys of a type parameter, as `Partial<T>` shows only those of its constraint. */
function mapsGeneric(program: Program, type: Type, seen = new Set<Type>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  const isJoined = program.isType(type, "Union", "Intersection");
  if (isJoined) return program.partsOf(type).some((part) => mapsGeneric(program, part, seen));
  if (!program.isObject(type, "Mapped")) return isGenericType(program, type);
  const source = program.checker.getPropertiesOfType(type).length > 0 ? program.mappedFrom(type) : undefined;
  // Of `Record<"a", T>`, only the values wait.
  const given = program
    .aliasArgumentsOf(type)
    .slice(0, program.aliasOf(type)?.name === "Record" ? 1 : undefined);
  return [...(source ? [source] : []), ...given].some((part) => mapsGeneric(program, part, seen));
}

function hasLostBase(program: Program, type: Type, seen = new Set<Type>()): boolean {
  const target = program.isObject(type, "Reference") ? program.targetOf(type) : type;
  if (seen.has(target)) return false;
  seen.add(target);
  if (program.isObject(type, "Mapped")) {
    const source =
      program.checker.getPropertiesOfType(type).length > 0 ? program.mappedFrom(type) : undefined;
    return source !== undefined && hasLostBase(program, source, seen);
  }
  if (program.isType(type, "Intersection"))
    return program.partsOf(type).some((part) => hasLostBase(program, part, seen));
  const symbol = program.isObject(target, "Class", "Interface") ? program.symbolOf(target) : undefined;
  if (!symbol || program.isStandard(symbol)) return false;
  const written = program
    .declarationsOf(symbol)
    .flatMap(({ heritageClauses = [] }) => heritageClauses.flatMap(({ types = [] }) => types));
  return (
    written.some((base) => program.isType(program.checker.getTypeAtLocation(base), "Any")) ||
    program.checker.getBaseTypes(target).some((base) => hasLostBase(program, base, seen))
  );
}

function causeIn(program: Program, property: Named): keyof typeof OPEN | undefined {
  if (isBrand(property)) return undefined;
  const types = membersOf(program, program.typeOf(property)).filter((type) => !isNullishType(program, type));
  const isFunction = (type: Type): boolean =>
    program.isType(type, "Object", "Intersection") &&
    (isCallable(program, type) || program.symbolOf(type)?.name === "Function");
  const declarations = program.isStandard(property) ? [] : program.declarationsOf(property);
  if (declarations.some((node) => isHidden(program, node))) return "hidden";
  if (types.length > 0 && types.every(isFunction)) return "method";
  const isAccessor = (node: Syntax): boolean =>
    isInClass(program, node) && program.isSyntax(node, "GetAccessor", "SetAccessor");
  if (declarations.some(isAccessor)) return "accessor";
  // An error has the keys of its subclass, and the keys of `RequestInit` differ from one platform to the next.
  return program.isStandard(property) || symbolKeyOf(property) !== undefined ? "unknown" : undefined;
}

/** Why `type` takes other keys at `site` under `--exact`. Nothing, if it does not. */
function whyOpen({ program }: Reader, type: Type, site: Site): string | undefined {
  if (site.staysOpen === "result") return OPEN.result;
  const properties = program.checker.getPropertiesOfType(type);
  program.prefetchTypes(properties);
  const cause = isCallable(program, type)
    ? "method"
    : properties.map((property) => causeIn(program, property)).find(Boolean);
  if (cause) return OPEN[cause];
  if (program.indexSignaturesOf(type).length > 0) return OPEN.index;
  if (site.staysOpen) return OPEN[site.staysOpen];
  if (mapsGeneric(program, type)) return OPEN.constraint;
  if (waitsForKeys(program, type) || hasLostBase(program, type)) return OPEN.unknown;
  return properties.every(isBrand) ? OPEN.empty : undefined;
}

export const isClosed = (reader: Reader, type: Type, site: Site): boolean =>
  reader.options.exact && whyOpen(reader, type, site) === undefined;

/** The declaration to name where `type` stays open, if it is the project's own. */
function ownDeclarationOf(reader: Reader, type: Type): Syntax | undefined {
  const { program } = reader;
  const isOwn = (symbol: Named | undefined): symbol is Named =>
    symbol !== undefined &&
    !program.isStandard(symbol) &&
    reader.isOwn(program.fileOf(symbol) ?? "/node_modules/none/");
  const named = [program.aliasOf(type), ...partsIn(program, type).map((part) => program.symbolOf(part))].find(
    isOwn,
  );
  if (named) return program.declarationsOf(named)[0];
  const property = program.checker.getPropertiesOfType(type).find(isOwn);
  return property && program.declarationsOf(property)[0]?.parent;
}

/** Whether `owner` refuses other keys. If it is the project's own and does not, that is recorded. */
export function closes(reader: Reader, owner: Owner, site: Site, isPartial: boolean): boolean {
  if (!reader.options.exact) return false;
  const reason =
    whyOpen(reader, owner.type, site) ?? (isPartial || owner.hasBuiltIn ? OPEN.unknown : undefined);
  const at = reason ? ownDeclarationOf(reader, owner.type) : undefined;
  if (reason && at) reader.noteOpen({ ...site, at, subject: owner.name }, reason);
  return reason === undefined;
}
