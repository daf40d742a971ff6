// Questions about syntax that the parts of wiring share.
import type { Program } from "../compiler/api";
import { hasModifier, isCast, resolved, withoutCasts } from "../compiler/kinds";
import { argumentTo, descendantsOf, originOf, sourceTextOf, type Syntax, valueOf } from "../compiler/syntax";

/** The same text for a node in every program. */
export const keyOf = (node: Syntax): string => `${originOf(node)} ${node.kind}`;

export const isFunctionLiteral = (program: Program, node: Syntax | undefined): boolean =>
  program.isSyntax(node, "ArrowFunction", "FunctionExpression");

export const isFunctionLike = (node: Syntax): boolean =>
  node.parameters !== undefined && node.body !== undefined;

export const isClass = (program: Program, node: Syntax | undefined): boolean =>
  program.isSyntax(node, "ClassDeclaration", "ClassExpression");

export const isStatic = (program: Program, member: Syntax): boolean =>
  program.isSyntax(member, "ClassStaticBlockDeclaration") || hasModifier(program, member, "StaticKeyword");

export const isAssignment = (program: Program, node: Syntax): boolean =>
  program.isSyntax(node.operatorToken, "EqualsToken");

/** What may stand between a variable and the operator that assigns to it. */
const AROUND_TARGETS = [
  "ArrayLiteralExpression",
  "ObjectLiteralExpression",
  "PropertyAssignment",
  "ShorthandPropertyAssignment",
  "SpreadAssignment",
  "SpreadElement",
] as const;
const ASSIGNS = /^(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/;

/** Whether a use of a variable or a property sets it, by any operator, pattern or loop. */
export function isAssigned(program: Program, node: Syntax): boolean {
  const { parent } = node;
  const isTyped = isCast(program, parent) || (parent.expression === node && parent.type !== undefined);
  if (isTyped || program.isSyntax(parent, ...AROUND_TARGETS)) return isAssigned(program, parent);
  if (parent.left === node && parent.operatorToken) return ASSIGNS.test(sourceTextOf(parent.operatorToken));
  if (program.isSyntax(parent, "ForInStatement", "ForOfStatement")) return parent.initializer === node;
  return parent.operand === node && /^(?:\+\+|--)|(?:\+\+|--)$/.test(sourceTextOf(parent));
}

export const isCallee = (program: Program, node: Syntax): boolean =>
  program.isSyntax(node.parent, "CallExpression") && node.parent.expression === node;

/** `node`'s parent, and so on up to its file. */
export function ancestorsOf(node: Syntax): Syntax[] {
  const ancestors = [];
  for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

/** `node` with the casts and parentheses around it. */
export const withCasts = (program: Program, node: Syntax): Syntax =>
  isCast(program, node.parent) ? withCasts(program, node.parent) : node;

/** The name of `a`, or the last name of `a.b`. */
export const lastNameOf = (node: Syntax): string | undefined => (node.name ?? node).text;

/** The `a` of `a.b[c].d`. */
export function rootOf(program: Program, node: Syntax): Syntax {
  const inner = withoutCasts(program, node);
  const isAccess = program.isSyntax(inner, "PropertyAccessExpression", "ElementAccessExpression");
  return isAccess ? rootOf(program, inner.expression!) : inner;
}

/** The identifiers under `root` that use a variable, and neither declare one nor name a property. */
export const referencesIn = (program: Program, root: Syntax): Syntax[] =>
  descendantsOf(root).filter(
    (node) =>
      program.isSyntax(node, "Identifier") &&
      (node.parent.name !== node || program.isSyntax(node.parent, "ShorthandPropertyAssignment")),
  );

/** The identifiers under `root` that declare a variable. */
export const bindingsIn = (program: Program, root: Syntax): Syntax[] =>
  descendantsOf(root).flatMap((node) =>
    program.isSyntax(node, "VariableDeclaration", "Parameter", "BindingElement", "FunctionDeclaration") &&
    program.isSyntax(node.name, "Identifier")
      ? node.name!
      : [],
  );

/** All in the body of a function, but for what is inside the functions there. */
export function ownNodesOf(body: Syntax): Syntax[] {
  const nodes = [body];
  for (const node of nodes) if (!isFunctionLike(node)) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

/** What a function returns, not counting the functions inside it. */
export function resultsOf(program: Program, { body }: Syntax): Syntax[] {
  if (!program.isSyntax(body, "Block")) return body ? [body] : [];
  return ownNodesOf(body!).flatMap(
    (node) => (program.isSyntax(node, "ReturnStatement") && node.expression) || [],
  );
}

/** The statements at the start of a file or a body that are only a string, as `"use server"` is. */
export function directivesOf(program: Program, block: Syntax): Syntax[] {
  const statements = [...(block.statements ?? [])];
  const end = statements.findIndex(
    (node) =>
      !program.isSyntax(node, "ExpressionStatement") || !program.isSyntax(node.expression, "StringLiteral"),
  );
  return end < 0 ? statements : statements.slice(0, end);
}

/** The statement, or the member of a class, that `node` is a part of. */
export const statementOf = (node: Syntax): Syntax =>
  node.parent.statements || node.parent.members ? node : statementOf(node.parent);

/** What the statements of a block declare, with each variable on its own. */
export const declarationsIn = (block: Syntax): Syntax[] =>
  [...(block.statements ?? [])].flatMap((node) => [...(node.declarationList?.declarations ?? [node])]);

/** The declarations of what a name or a property refers to. */
export function targetsOf(program: Program, node: Syntax): readonly Syntax[] {
  if (!program.isSyntax(node, "Identifier", "PropertyAccessExpression")) return [];
  const symbol = program.checker.getSymbolAtLocation(node);
  return symbol ? program.declarationsOf(resolved(program, symbol)) : [];
}

/** The variable, field, property or export that is set to `value`, which may be passed through calls first. */
export function holderOf(program: Program, value: Syntax): Syntax | undefined {
  const node = withCasts(program, value);
  const { parent } = node;
  if (parent.arguments?.includes(node)) return holderOf(program, parent);
  const isHolder =
    !program.isSyntax(parent, "ExpressionStatement", "ReturnStatement") && valueOf(parent) === node;
  return isHolder ? parent : undefined;
}

/** The function that `declaration` is, or is set to, under any guard. Of overloads, it is the one with the body. */
export function functionOf(program: Program, declaration: Syntax): Syntax | undefined {
  if (isFunctionLike(declaration)) return declaration;
  if (program.isSyntax(declaration, "FunctionDeclaration")) {
    return declarationsIn(declaration.parent).find(
      (node) => node.kind === declaration.kind && node.body && node.name?.text === declaration.name?.text,
    );
  }
  const value = valueOf(declaration);
  const inner = value && withoutCasts(program, argumentTo("guard", value) ?? value);
  return isFunctionLiteral(program, inner) ? inner : undefined;
}

const MAX_ALIASES = 8;

/** The declaration that `holder` only gives another name, as in `{ total }` and `const sum = total`, or else itself. */
export function originalOf(program: Program, holder: Syntax, depth = 0): Syntax {
  const value = program.isSyntax(holder, "ShorthandPropertyAssignment") ? holder.name : valueOf(holder);
  if (!value || depth === MAX_ALIASES) return holder;
  const isName = program.isSyntax(value, "Identifier");
  const local =
    isName && declarationsIn(holder.getSourceFile()).find(({ name }) => name?.text === value.text);
  const [target] = local ? [local] : targetsOf(program, value);
  return target && target !== holder ? originalOf(program, target, depth + 1) : holder;
}
