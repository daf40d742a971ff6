import { isJavaScript, realPath } from "../paths";
import type { Place } from "../model/problems";

export type SyntaxKind =
  | "AbstractKeyword"
  | "AccessorKeyword"
  | "ArrayLiteralExpression"
  | "ArrayType"
  | "ArrowFunction"
  | "AsExpression"
  | "BarToken"
  | "BinaryExpression"
  | "BindingElement"
  | "Block"
  | "CallExpression"
  | "ClassDeclaration"
  | "ClassExpression"
  | "ClassStaticBlockDeclaration"
  | "ComputedPropertyName"
  | "ConditionalType"
  | "Constructor"
  | "ConstructorType"
  | "DeclareKeyword"
  | "Decorator"
  | "DefaultKeyword"
  | "DoStatement"
  | "ElementAccessExpression"
  | "EnumDeclaration"
  | "EqualsToken"
  | "ExclamationToken"
  | "ExportAssignment"
  | "ExportDeclaration"
  | "ExportKeyword"
  | "ExpressionStatement"
  | "ExpressionWithTypeArguments"
  | "FalseKeyword"
  | "ForInStatement"
  | "ForOfStatement"
  | "ForStatement"
  | "FunctionDeclaration"
  | "FunctionExpression"
  | "FunctionType"
  | "GetAccessor"
  | "Identifier"
  | "IfStatement"
  | "ImportDeclaration"
  | "ImportEqualsDeclaration"
  | "ImportType"
  | "IndexedAccessType"
  | "InferType"
  | "InterfaceDeclaration"
  | "IntersectionType"
  | "JSDocNonNullableType"
  | "JSDocNullableType"
  | "JSDocOptionalType"
  | "JSDocVariadicType"
  | "JsxAttribute"
  | "JsxText"
  | "LessThanLessThanToken"
  | "MappedType"
  | "MethodDeclaration"
  | "MethodSignature"
  | "ModuleDeclaration"
  | "NamedTupleMember"
  | "NeverKeyword"
  | "NewExpression"
  | "NonNullExpression"
  | "NoSubstitutionTemplateLiteral"
  | "ObjectBindingPattern"
  | "ObjectLiteralExpression"
  | "OptionalType"
  | "Parameter"
  | "ParenthesizedExpression"
  | "ParenthesizedType"
  | "PrivateIdentifier"
  | "PrivateKeyword"
  | "PropertyAccessExpression"
  | "PropertyAssignment"
  | "PropertyDeclaration"
  | "PropertySignature"
  | "ProtectedKeyword"
  | "QuestionToken"
  | "ReadonlyKeyword"
  | "RegularExpressionLiteral"
  | "RestType"
  | "ReturnStatement"
  | "SatisfiesExpression"
  | "SetAccessor"
  | "ShorthandPropertyAssignment"
  | "SourceFile"
  | "SpreadAssignment"
  | "SpreadElement"
  | "StaticKeyword"
  | "StringLiteral"
  | "SuperKeyword"
  | "TemplateHead"
  | "TemplateMiddle"
  | "TemplateTail"
  | "ThisKeyword"
  | "TupleType"
  | "TypeAliasDeclaration"
  | "TypeLiteral"
  | "TypeOperator"
  | "TypeParameter"
  | "TypeQuery"
  | "TypeReference"
  | "UnionType"
  | "VariableDeclaration"
  | "VariableStatement"
  | "WhileStatement";

/** A node of the syntax tree. Which of the optional members it has depends on its kind. */
export interface Syntax {
  readonly kind: number;
  /** Where the white space and comments before it start. */
  readonly pos: number;
  readonly end: number;
  readonly parent: Syntax;
  forEachChild(visit: (child: Syntax) => void): void;
  getSourceFile(): SourceFile;

  readonly text?: string;
  readonly arguments?: readonly Syntax[];
  readonly assertsModifier?: Syntax;
  readonly body?: Syntax;
  readonly constraint?: Syntax;
  readonly declarationList?: Syntax;
  readonly declarations?: readonly Syntax[];
  readonly dotDotDotToken?: Syntax;
  readonly elements?: readonly Syntax[];
  readonly elementType?: Syntax;
  readonly elseStatement?: Syntax;
  readonly expression?: Syntax;
  readonly heritageClauses?: readonly Syntax[];
  readonly importClause?: Syntax;
  readonly initializer?: Syntax;
  readonly isExportEquals?: boolean;
  readonly left?: Syntax;
  readonly members?: readonly Syntax[];
  readonly modifiers?: readonly Syntax[];
  readonly moduleReference?: Syntax;
  readonly moduleSpecifier?: Syntax;
  readonly name?: Syntax;
  readonly namedBindings?: Syntax;
  readonly operand?: Syntax;
  readonly operatorToken?: Syntax;
  readonly parameters?: readonly Syntax[];
  readonly properties?: readonly Syntax[];
  readonly propertyName?: Syntax;
  readonly qualifier?: Syntax;
  readonly right?: Syntax;
  readonly statements?: readonly Syntax[];
  readonly thenStatement?: Syntax;
  readonly type?: Syntax;
  readonly typeArguments?: readonly Syntax[];
  readonly typeName?: Syntax;
  readonly typeParameter?: Syntax;
  readonly typeParameters?: readonly Syntax[];
  readonly types?: readonly Syntax[];
  readonly checkType?: Syntax;
  readonly extendsType?: Syntax;
  readonly trueType?: Syntax;
  readonly falseType?: Syntax;
  readonly indexType?: Syntax;
  readonly nameType?: Syntax;
  readonly objectType?: Syntax;
  // After a member's name, version 7 has one token where the others have two.
  readonly postfixToken?: Syntax;
  readonly exclamationToken?: Syntax;
  readonly questionToken?: Syntax;
}

export interface SourceFile extends Syntax {
  readonly fileName: string;
  readonly text: string;
  readonly isDeclarationFile: boolean;
  getLineAndCharacterOfPosition(position: number): { line: number; character: number };
}

export const markOf = (member: Syntax): Syntax | undefined =>
  member.postfixToken ?? member.questionToken ?? member.exclamationToken;

export const isInJavaScript = (node: Syntax): boolean => isJavaScript(node.getSourceFile().fileName);

/** The first argument of a call to `name` or to `anything.name`. */
export function argumentTo(name: string, node: Syntax | undefined): Syntax | undefined {
  const callee = node?.arguments && node.expression;
  return callee && (callee.name ?? callee).text === name ? node.arguments[0] : undefined;
}

/** What a variable, a field, a property, `export default` or `exports.name =` is set to. */
export const valueOf = (holder: Syntax): Syntax | undefined =>
  holder.initializer ??
  holder.right ??
  (holder.parent?.left === holder ? holder.parent.right : undefined) ??
  (holder.name ? undefined : holder.expression);

const TRIVIA = /\s+|\/\/.*|\/\*[^]*?\*\/|^#!.*/y;

/** Where the first token at or after `position` starts. */
export function skipTrivia(text: string, position: number): number {
  let start = position;
  for (TRIVIA.lastIndex = start; TRIVIA.test(text); start = TRIVIA.lastIndex);
  return start;
}

export const startOf = (node: Syntax): number => skipTrivia(node.getSourceFile().text, node.pos);

/** The white space and comments before `node`. */
export const triviaBefore = (node: Syntax): string =>
  node.getSourceFile().text.slice(node.pos, startOf(node));

/** The source of `node`, on one line. */
export const sourceTextOf = (node: Syntax): string =>
  node.getSourceFile().text.slice(startOf(node), node.end).replace(/\s+/g, " ");

export function placeAt(source: SourceFile, position: number): Place {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return { file: source.fileName, line: line + 1, column: character + 1 };
}

export const placeOf = (node: Syntax): Place => placeAt(node.getSourceFile(), startOf(node.name ?? node));

const homes = new WeakMap<SourceFile, string>();

/** The same text for a declaration in every program, whatever links lead to it and wherever packages are kept. */
export function originOf(node: Syntax): string {
  const source = node.getSourceFile();
  let home = homes.get(source);
  if (home === undefined)
    homes.set(source, (home = realPath(source.fileName).replace(/^.*\/node_modules\//, " ")));
  return `${home}:${String(node.pos).padStart(9, "0")}`;
}

/** `root` and all below it, parents first. It does not recurse, since a long `a + b + ...` is a deep tree. */
export function descendantsOf(root: Syntax): Syntax[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}
