// What a type is called, in notes and in the module.
import type { Program, Type } from "../compiler/api";
import { argumentsOf, isNullishType, membersOf } from "../compiler/kinds";
import type { Syntax } from "../compiler/syntax";
import { articleFor } from "../model/words";
import { aliasAt } from "../tags/mappings";
import type { Site } from "./context";

/** The name that the user gave a type, if any. The compiler's own start with two underscores. */
export function nameOf(program: Program, type: Type): string | undefined {
  const name = (program.aliasOf(type) ?? program.symbolOf(type))?.name;
  if (name !== "default") return name && /^__(type|object|class|function)$/.test(name) ? undefined : name;
  return program.declarationsOf(program.symbolOf(type)!)[0]?.name?.text;
}

/** The name for an object type's constant. `Array`, `Partial` or `DeepPartial` would be no name for one of many. */
export function definitionName(program: Program, type: Type): string | undefined {
  const name = nameOf(program, type);
  if (name === undefined) return undefined;
  const alias = program.aliasOf(type);
  const symbol = alias ?? program.symbolOf(type)!;
  if (program.isStandard(symbol)) {
    return program.isObject(type, "Interface") ? articleFor(name) + name : undefined;
  }
  if (alias) {
    const isUtility = program.isObject(type, "Mapped") || program.isType(type, "Intersection");
    return isUtility && program.checker.getDeclaredTypeOfSymbol(alias) !== type ? undefined : name;
  }
  // The plain name of a class is that of its table.
  if (program.isNamed(symbol, "Class")) return `${name}Instance`;
  const [first] = argumentsOf(program, type);
  const argument = first && program.isObject(first, "Class", "Interface") && nameOf(program, first);
  // Since TypeScript 5.7 these are generic, and so no name. An upgrade must not change the module.
  const isBinary =
    argument &&
    program.isStandard(program.symbolOf(first)!) &&
    /\d(Clamped)?Array$|^DataView$/.test(argument);
  return argument && !isBinary ? `${name}_${argument}` : name;
}

/** The alias that `site` declares, or those that its type is written with, as `Slug` in `Slug | null`. */
export function aliasesAt(program: Program, { annotation, at }: Site): Syntax[] {
  if (!annotation) return [];
  if (program.isSyntax(at, "TypeAliasDeclaration") && at.type === annotation.node) return [at];
  const written = program.isSyntax(annotation.node, "UnionType") ? annotation.node.types! : [annotation.node];
  return written.flatMap((node) => (node.typeArguments ? [] : (aliasAt(program, node) ?? [])));
}

/** The name for a union or a pattern. The compiler forgets the alias of a template literal, and of a union that has grown. */
export function aliasName(program: Program, type: Type, site: Site): string | undefined {
  const alias = program.aliasOf(type);
  if (alias) return program.isStandard(alias) ? undefined : alias.name;
  const presentIn = (whole: Type): Type[] =>
    membersOf(program, whole).filter((member) => !isNullishType(program, member));
  const members = new Set(presentIn(type));
  return aliasesAt(program, site).find((declaration) => {
    const declared = presentIn(program.checker.getTypeFromTypeNode(declaration.type!));
    return declared.length === members.size && declared.every((member) => members.has(member));
  })?.name?.text;
}

/** What notes call a declaration, which `site` uses or is. */
export function subjectOf(program: Program, declaration: Syntax, site: Site): string {
  const name = declaration.name?.text;
  if (name === undefined || program.isSyntax(declaration, "Parameter")) return site.subject;
  if (!program.isSyntax(declaration, "PropertyDeclaration", "PropertySignature")) return name;
  const { parent } = declaration;
  const holder = (parent.name ?? parent.parent.name)?.text;
  return holder === undefined ? name : `${holder}.${name}`;
}
