import type { FlagTests, Program } from "../compiler/api";
import { patternOf } from "../compiler/patterns";
import { argumentTo, type Syntax } from "../compiler/syntax";
import { type BlockTag, commentsBefore, isDocComment, parseComment } from "./comments";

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

/** Whether the comments of a declaration are to be read. */
type IsRead = (declaration: Syntax) => boolean;

/** `declaration`, and for a member of a class, what it implements or overrides, nearest first. */
function withInherited(program: Program, declaration: Syntax, isRead: IsRead): Syntax[] {
  const { checker } = program;
  const found = new Set(isRead(declaration) ? [declaration] : []);
  for (const { name, parent, modifiers } of found) {
    if (name?.text === undefined || modifiers?.some((word) => program.isSyntax(word, "StaticKeyword")))
      continue;
    for (const base of parent.heritageClauses?.flatMap(({ types }) => types ?? []) ?? []) {
      const member = checker.getPropertyOfType(checker.getTypeAtLocation(base), name.text);
      for (const inherited of member ? program.declarationsOf(member) : [])
        if (isRead(inherited)) found.add(inherited);
    }
  }
  return [...found];
}

/** The first text that `read` finds. It looks for inherited members only if the member itself has none. */
function firstText(
  program: Program,
  member: Syntax,
  isRead: IsRead,
  read: (holder: Syntax) => string | undefined,
): string | undefined {
  if (!isRead(member)) return undefined;
  return read(member) || withInherited(program, member, isRead).slice(1).map(read).find(Boolean);
}

function paramOf({ name, text }: BlockTag): [name: string, words: string][] {
  const [, bracketed, plain, words = ""] = (name === "param" && PARAM.exec(text)) || [];
  const path = bracketed ?? plain;
  return path ? [[path, words]] : [];
}

/** The `@param` texts of `holder` for its parameter at `index`: under "" for the whole, and under each key as in `options.limit`. */
function paramTexts(tests: FlagTests, holder: Syntax, index: number): Map<string, string> {
  const parameters = holder.parameters ?? holder.type?.parameters ?? [];
  const tags = docOf(tests, holder)?.tags.flatMap(paramOf) ?? [];
  const names = parameters.map((node) => (patternOf(tests, node) ? undefined : node.name?.text));
  // A destructured parameter has no name, so those take the tags that name no other, in order.
  const strays = [...new Set(tags.map(([path]) => path.split(".")[0]))].filter(
    (each) => !names.includes(each),
  );
  const own = names[index] ?? strays[names.slice(0, index).filter((each) => each === undefined).length];
  const texts = new Map<string, string>();
  for (const [path, words] of tags) {
    const [head, ...keys] = path.split(".");
    if (head === own && words) texts.set(keys.join("."), words);
  }
  const prose = parameters[index] && docOf(tests, parameters[index])?.prose;
  return prose ? texts.set("", prose) : texts;
}

const indexOf = (parameter: Syntax): number =>
  parameter.parent.parameters?.findIndex(({ pos }) => pos === parameter.pos) ?? -1;

/** What JSDoc says of a declaration. For a parameter, that may be the `@param` of its function. */
export function descriptionOf(program: Program, declaration: Syntax, isRead: IsRead): string | undefined {
  return program.isSyntax(declaration, "Parameter")
    ? firstText(program, declaration.parent, isRead, (holder) =>
        paramTexts(program, holder, indexOf(declaration)).get(""),
      )
    : firstText(program, declaration, isRead, (holder) => docOf(program, holder)?.prose);
}

/** What `@param options.limit` and its like say of the keys of a parameter. */
export const keyDescriptionsOf = (program: Program, parameter: Syntax, isRead: IsRead): [string, string][] =>
  withInherited(program, parameter.parent, isRead)
    .reverse()
    .flatMap((holder) => [...paramTexts(program, holder, indexOf(parameter))].filter(([key]) => key));

export const resultDescriptionOf = (
  program: Program,
  declaration: Syntax,
  isRead: IsRead,
): string | undefined =>
  firstText(program, declaration, isRead, (holder) =>
    docOf(program, holder)
      ?.tags.find(({ name }) => name === "returns" || name === "return")
      ?.text.replace(/^\{.*?\}\s*/, ""),
  );
