// Questions about types that several readers ask.
import { packageOf } from "../paths";
import type { FlagTests, Named, Program, Type } from "./api";
import { isInJavaScript, sourceTextOf, type Syntax, type SyntaxKind, triviaBefore } from "./syntax";

/** The members of a union, or the type alone. */
export const membersOf = (program: Program, type: Type): readonly Type[] =>
  program.isType(type, "Union") ? program.partsOf(type) : [type];

/** The parts of an intersection, or the type alone. */
export const partsIn = (program: Program, type: Type): readonly Type[] =>
  program.isType(type, "Intersection") ? program.partsOf(type) : [type];

export const isNullishType = (program: Program, type: Type): boolean =>
  program.isType(type, "Null", "Undefined", "Void");

export const isLiteralType = (program: Program, type: Type): boolean =>
  program.isType(type, "StringLiteral", "NumberLiteral", "BigIntLiteral", "BooleanLiteral");

/** Whether the type waits for a type argument, as `T`, `keyof T` and `T[K]` do. */
export const isGenericType = (program: Program, type: Type): boolean =>
  program.isType(type, "TypeParameter", "Index", "IndexedAccess", "Conditional", "Substitution");

export type Primitive = "string" | "number" | "bigint" | "boolean" | "symbol";

/** What `typeof` says of every value of a primitive type, branded or not. */
export function primitiveOf(program: Program, type: Type): Primitive | undefined {
  if (program.isType(type, "String", "StringLiteral", "TemplateLiteral", "StringMapping")) return "string";
  if (program.isType(type, "Union")) return undefined;
  if (program.isType(type, "Number", "NumberLiteral", "Enum")) return "number";
  if (program.isType(type, "BigInt", "BigIntLiteral")) return "bigint";
  if (program.isType(type, "BooleanLiteral")) return "boolean";
  if (program.isType(type, "ESSymbol", "UniqueESSymbol")) return "symbol";
  if (!program.isType(type, "Intersection")) return undefined;
  return program
    .partsOf(type)
    .map((part) => primitiveOf(program, part))
    .find(Boolean);
}

/** What an import or a re-export stands for. */
export const resolved = (program: Program, symbol: Named): Named =>
  program.isNamed(symbol, "Alias") ? program.checker.getAliasedSymbol(symbol) : symbol;

export const hasModifier = (program: Program, node: Syntax, ...kinds: SyntaxKind[]): boolean =>
  node.modifiers?.some((modifier) => program.isSyntax(modifier, ...kinds)) ?? false;

/** Whether `node` only says something of the type of the expression in it, or is parentheses. */
export const isCast = (tests: FlagTests, node: Syntax): boolean =>
  tests.isSyntax(node, "AsExpression", "SatisfiesExpression", "ParenthesizedExpression", "NonNullExpression");

export const withoutCasts = (tests: FlagTests, node: Syntax): Syntax =>
  isCast(tests, node) ? withoutCasts(tests, node.expression!) : node;

/** The `export = value` or `module.exports = value` of a file. */
export function moduleAssignmentIn(tests: FlagTests, source: Syntax): Syntax | undefined {
  const isAssignment = ({ left, operatorToken }: Syntax): boolean =>
    tests.isSyntax(operatorToken, "EqualsToken") && sourceTextOf(left!) === "module.exports";
  return isInJavaScript(source)
    ? source.statements!.find(({ expression }) => expression && isAssignment(expression))?.expression
    : source.statements?.find((node) => tests.isSyntax(node, "ExportAssignment") && node.isExportEquals);
}

const HIDING_COMMENT = /\/\*\*(?:(?!\*\/)[^])*?(?<=[\s*])@(?:private|protected)(?![\w-])/;

/** In JavaScript a comment hides a member, of which only version 7 makes a modifier. */
export const isHidden = (program: Program, member: Syntax): boolean =>
  hasModifier(program, member, "PrivateKeyword", "ProtectedKeyword") ||
  program.isSyntax(member.name, "PrivateIdentifier") ||
  (isInJavaScript(member) && HIDING_COMMENT.test(triviaBefore(member)));

export const isInClass = (program: Program, member: Syntax): boolean =>
  program.isSyntax(member.parent, "ClassDeclaration", "ClassExpression");

/** Whether a member is added to another package's type, which has it only once a plugin or a middleware has run. */
export function isAugmentation(program: Program, [member]: readonly Syntax[]): boolean {
  const holder = member?.parent;
  if (!holder?.name || !program.isSyntax(holder.parent.parent, "ModuleDeclaration")) return false;
  const symbol = program.checker.getSymbolAtLocation(holder.name);
  const [first] = symbol && !program.isStandard(symbol) ? program.declarationsOf(symbol) : [];
  return (
    first !== undefined &&
    packageOf(first.getSourceFile().fileName) !== packageOf(holder.getSourceFile().fileName)
  );
}

/** Whether a declaration only describes what exists elsewhere. */
export const isAmbient = (program: Program, node: Syntax): boolean =>
  program.isSyntax(node, "SourceFile")
    ? node.getSourceFile().isDeclarationFile
    : hasModifier(program, node, "DeclareKeyword") || isAmbient(program, node.parent);

/** The class that `type` is the constructor or the instance of, if any. */
export function classOf(program: Program, type: Type): Syntax[] {
  const symbol = program.symbolOf(type);
  const declarations = symbol && program.isNamed(symbol, "Class") ? program.declarationsOf(symbol) : [];
  return declarations.filter((node) => program.isSyntax(node, "ClassDeclaration", "ClassExpression"));
}

/** The classes that a value of `type` is an instance of, the nearest first. */
export const classesIn = (program: Program, type: Type): Syntax[] =>
  partsIn(program, type).flatMap((part) => {
    const target = program.isObject(part, "Reference") ? program.targetOf(part) : part;
    if (!program.isObject(target, "Class")) return [];
    return [
      ...classOf(program, target),
      ...program.checker.getBaseTypes(target).flatMap((base) => classesIn(program, base)),
    ];
  });

/** The name of the symbol that is a property's key, as "iterator" is. The compiler spells it `__@iterator@12`. */
export const symbolKeyOf = (property: Named): string | undefined =>
  /^__@([^@]*)/.exec(property.escapedName)?.[1];

/** The type arguments of a class or an interface, and none for any other type. */
export const argumentsOf = (program: Program, type: Type): readonly Type[] =>
  program.isObject(type, "Reference") ? program.checker.getTypeArguments(type) : [];
