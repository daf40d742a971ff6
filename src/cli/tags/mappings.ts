// A property of a mapped type has the declaration that it was made from, whatever has become of its type.
// So whether a tag on that declaration holds depends on the templates of the mapped types in between.
import type { Named, Program, Type } from "../compiler/api";
import { argumentsOf, isGenericType, membersOf, primitiveOf, resolved } from "../compiler/kinds";
import { descendantsOf, markOf, sourceTextOf, type Syntax } from "../compiler/syntax";

/** What a template makes of `T[K]`: the same type, one that owes nothing to it, or something in between. */
export type Fate = "kept" | "replaced" | "changed";

const joined = (fates: readonly Fate[]): Fate =>
  fates.every((fate) => fate === fates[0]) ? (fates[0] ?? "kept") : "changed";

/** The mapped type that makes the members of `type`, as it was written. */
export function mappingOf(program: Program, type: Type): Syntax | undefined {
  const symbol = program.isObject(type, "Mapped") ? program.symbolOf(type) : undefined;
  return symbol && program.declarationsOf(symbol)[0];
}

/** The declaration of the type alias that `node` refers to. */
export function aliasAt(program: Program, node: Syntax): Syntax | undefined {
  const name = node.typeName ?? node.qualifier;
  const found = name && program.checker.getSymbolAtLocation(name);
  const symbol = found && resolved(program, found);
  if (!symbol || !program.isNamed(symbol, "TypeAlias")) return undefined;
  return program.declarationsOf(symbol).find((each) => program.isSyntax(each, "TypeAliasDeclaration"));
}

/** The `T` of `[K in keyof T]`. */
export const mappedOver = ({ typeParameter }: Syntax): Syntax | undefined =>
  typeParameter?.constraint && /^keyof\b/.test(sourceTextOf(typeParameter.constraint))
    ? typeParameter.constraint.type
    : undefined;

/** The types that are written in `node`, but for those of members. */
function writtenIn(program: Program, node: Syntax | undefined): Type[] {
  if (!node || program.isSyntax(node, "TypeLiteral", "FunctionType", "ConstructorType")) return [];
  const isType = program.isSyntax(node, "TypeReference", "MappedType", "IndexedAccessType", "TypeQuery");
  const types = isType ? [program.checker.getTypeFromTypeNode(node)] : [];
  if (program.isSyntax(node, "MappedType")) return [...types, ...writtenIn(program, node.typeParameter)];
  node.forEachChild((child) => void types.push(...writtenIn(program, child)));
  return types;
}

/** `start` and the types that it is made from. Most are found by how it was written, so some may be bystanders. */
export function sourcesOf(program: Program, start: Type, mayLead: (type: Type) => boolean): Type[] {
  const reached = new Set([start]);
  for (const type of reached) {
    const next: Type[] = [];
    const target = program.isObject(type, "Reference") ? program.targetOf(type) : type;
    if (program.isType(type, "Union", "Intersection")) next.push(...program.partsOf(type));
    else if (program.isObject(target, "Class", "Interface")) {
      const bases = program.checker.getBaseTypes(target);
      if (bases.length > 0) next.push(...bases, ...argumentsOf(program, type));
    } else if (program.isObject(type, "Mapped") || program.isType(type, "Conditional")) {
      const alias = program.aliasOf(type);
      const hasMembers =
        program.isObject(type, "Mapped") && program.checker.getPropertiesOfType(type).length > 0;
      const source = hasMembers ? program.mappedFrom(type) : undefined;
      next.push(
        ...(source ? [source] : []),
        ...program.aliasArgumentsOf(type),
        ...writtenIn(program, alias && program.declarationsOf(alias).find((node) => node.type)?.type),
        ...writtenIn(program, mappingOf(program, type)),
      );
    }
    for (const source of next) if (!reached.has(source) && mayLead(source)) reached.add(source);
  }
  return [...reached];
}

interface Template {
  /** Whether a node stands for the type that is mapped. */
  isValue: (node: Syntax) => boolean;
  /** The declaration of that type, if it is known. */
  declaration: Syntax | undefined;
  /** The aliases that are being followed. */
  open: readonly Syntax[];
}

/** The branches that a condition may take. */
function branchesTaken(program: Program, node: Syntax, { isValue, declaration }: Template): Syntax[] {
  const { checker } = program;
  const both = [node.trueType!, node.falseType!];
  if (!declaration?.type || !isValue(node.checkType!)) return both;
  const members = membersOf(program, checker.getTypeFromTypeNode(declaration.type));
  if (members.some((type) => isGenericType(program, type) || program.isType(type, "Any"))) return both;
  const wanted = checker.getTypeFromTypeNode(node.extendsType!);
  const isOpen = descendantsOf(node.extendsType!).some(
    (part) =>
      program.isSyntax(part, "InferType") ||
      (program.isSyntax(part, "TypeReference") && isGenericType(program, checker.getTypeFromTypeNode(part))),
  );
  // Whatever `U` is, a primitive is no `U[]`.
  if (isOpen && !(program.isType(wanted, "Object") && members.every((type) => primitiveOf(program, type))))
    return both;
  const fitting = members.filter((type) => checker.isTypeAssignableTo(type, wanted));
  if (fitting.length === 0) return [node.falseType!];
  return fitting.length === members.length && !markOf(declaration) ? [node.trueType!] : both;
}

function fateIn(program: Program, node: Syntax, template: Template): Fate {
  const { isValue, declaration, open } = template;
  const fatesOf = (nodes: readonly Syntax[]): Fate[] =>
    nodes
      .filter((part) => !/^(never|null|undefined)$/.test(sourceTextOf(part)))
      .map((part) => fateIn(program, part, template));
  if (isValue(node)) return "kept";
  if (program.isSyntax(node, "FunctionType") || !descendantsOf(node).some(isValue)) {
    // What `infer` has taken from the value is a type parameter here.
    const isPart = (part: Syntax): boolean =>
      program.isSyntax(part, "TypeReference") &&
      program.isType(program.checker.getTypeFromTypeNode(part), "TypeParameter");
    const isInferred =
      !program.isSyntax(node, "FunctionType") && !program.isSyntax(node.parent, "MappedType");
    return isInferred && descendantsOf(node).some(isPart) ? "changed" : "replaced";
  }
  if (program.isSyntax(node, "ParenthesizedType")) return fateIn(program, node.type!, template);
  if (program.isSyntax(node, "UnionType")) return joined(fatesOf(node.types!));
  if (program.isSyntax(node, "IntersectionType"))
    return fatesOf(node.types!).includes("kept") ? "kept" : "changed";
  if (program.isSyntax(node, "ConditionalType"))
    return joined(fatesOf(branchesTaken(program, node, template)));
  if (program.isSyntax(node, "MappedType")) {
    const source = mappedOver(node);
    if (!source || !isValue(source)) return "changed";
    // Such a type leaves a primitive as it is.
    const type = declaration?.type && program.checker.getTypeFromTypeNode(declaration.type);
    if (type && membersOf(program, type).every((member) => primitiveOf(program, member))) return "kept";
    return fateUnder(program, node, undefined, open) === "kept" ? "kept" : "changed";
  }
  const alias = aliasAt(program, node);
  const name = alias?.typeParameters?.[node.typeArguments?.findIndex(isValue) ?? -1]?.name?.text;
  if (!alias || name === undefined) return "changed";
  if (open.includes(alias)) return "kept";
  return fateIn(program, alias.type!, {
    isValue: (part) => part.typeName?.text === name,
    declaration,
    open: [...open, alias],
  });
}

/** What `mapping` makes of the type of `declaration`, or without one, of any type. */
export function fateUnder(
  program: Program,
  mapping: Syntax,
  declaration?: Syntax,
  open: readonly Syntax[] = [],
): Fate {
  const key = mapping.typeParameter?.name?.text;
  const source = mappedOver(mapping);
  const isValue = ({ objectType, indexType }: Syntax): boolean =>
    indexType !== undefined &&
    indexType.typeName?.text === key &&
    (!source || sourceTextOf(source) === sourceTextOf(objectType!));
  return mapping.type ? fateIn(program, mapping.type, { isValue, declaration, open }) : "replaced";
}

/** Whether `type` has a property with the same declaration. */
function hasProperty(program: Program, type: Type, property: Named): boolean {
  const declarations = program.declarationsOf(property);
  const namesake = program.checker.getPropertyOfType(type, property.name);
  return (
    namesake !== undefined && program.declarationsOf(namesake).some((node) => declarations.includes(node))
  );
}

/** Whether `property` may have come through `type`. One that waits for its arguments has no members yet. */
export const mayLeadTo = (program: Program, type: Type, property: Named): boolean =>
  hasProperty(program, type, property) ||
  program.isType(type, "Union", "Conditional") ||
  waitsForKeys(program, type);

/** What has become of the declared type of a property on its way into `owner`. */
export function fateOf(program: Program, owner: Type, property: Named): Fate {
  const declarations = program.declarationsOf(property);
  const fates = sourcesOf(program, owner, (type) => mayLeadTo(program, type, property)).map((type): Fate => {
    const mapping = mappingOf(program, type);
    const fate = mapping ? fateUnder(program, mapping, declarations[0]) : "kept";
    return fate === "replaced" && !hasProperty(program, type, property) ? "changed" : fate;
  });
  if (fates.includes("replaced")) return declarations.length > 1 ? "changed" : "replaced";
  return joined(fates);
}

/** Whether a mapped type has no members because a type parameter decides which they are, as in `Record<K, T>`. */
export function waitsForKeys(program: Program, type: Type): boolean {
  if (program.isType(type, "Intersection"))
    return program.partsOf(type).some((part) => waitsForKeys(program, part));
  const mapping = mappingOf(program, type);
  if (!mapping || program.checker.getPropertiesOfType(type).length > 0) return false;
  if (program.indexSignaturesOf(type).length > 0) return false;
  const isOpen = (part: Type): boolean =>
    program.isType(part, "Union", "Intersection")
      ? program.partsOf(part).some(isOpen)
      : isGenericType(program, part) || (part !== type && waitsForKeys(program, part));
  const given = program.aliasArgumentsOf(type);
  if (given.length > 0 || program.aliasOf(type)) return given.some(isOpen);
  return writtenIn(program, mapping.typeParameter).some(isOpen);
}
