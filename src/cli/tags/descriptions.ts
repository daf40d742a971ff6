import type { FlagTests } from "../compiler/api";
import { argumentTo, type Syntax } from "../compiler/syntax";
import { commentsBefore, isDocComment, parseComment } from "./comments";

/** The text of `@param {type} [name=default] - words`, where all but the name may be left out. */
const PARAM = /^(?:\{.*?\}\s*)?(?:\[([^\]=]+)[^\]]*\]|(\S+))\s*(?:- )?(.*)/;

/** The node that a comment about `declaration` stands before: for `const f = () => {}`, the statement. */
export function commentedNode(tests: FlagTests, declaration: Syntax): Syntax {
  let node = tests.isSyntax(declaration, "ArrowFunction", "FunctionExpression")
    ? declaration.parent
    : declaration;
  if (argumentTo("guard", node) === declaration) node = node.parent;
  // `exports.name = () => {}`
  if (tests.isSyntax(node, "PropertyAccessExpression")) node = node.parent;
  if (tests.isSyntax(node, "BinaryExpression")) return node.parent;
  return tests.isSyntax(node, "VariableDeclaration") ? node.parent.parent : node;
}

function docOf(tests: FlagTests, declaration: Syntax): ReturnType<typeof parseComment> | undefined {
  const comment = commentsBefore(commentedNode(tests, declaration)).findLast(isDocComment);
  return comment && parseComment(comment);
}

/** What JSDoc says of a declaration. For a parameter, that may be the `@param` of its function. */
export function descriptionOf(tests: FlagTests, declaration: Syntax): string | undefined {
  const own = docOf(tests, declaration)?.prose;
  if (own || !tests.isSyntax(declaration, "Parameter")) return own || undefined;
  for (const { name, text } of docOf(tests, declaration.parent)?.tags ?? []) {
    const [, bracketed, plain, words] = PARAM.exec(text) ?? [];
    if (name === "param" && (bracketed ?? plain) === declaration.name?.text) return words || undefined;
  }
  return undefined;
}

export function resultDescriptionOf(tests: FlagTests, declaration: Syntax): string | undefined {
  const tag = docOf(tests, declaration)?.tags.find(({ name }) => name === "returns" || name === "return");
  return tag?.text.replace(/^\{.*?\}\s*/, "") || undefined;
}
