import type { FlagTests } from "../compiler/api";
import { withoutCasts } from "../compiler/kinds";
import { descendantsOf, placeAt, type SourceFile, type Syntax } from "../compiler/syntax";
import type { Rules } from "../constraints/rules";
import type { Place, Problem } from "../model/problems";
import { commentsBefore, commentsIn, isDocComment, isTrailing, parseComment } from "./comments";

/** A `@spec` tag, which takes the place of a type, or the constraints that add to one. */
export interface Tag {
  text: string;
  place?: Place;
  /** The declaration that it stands before. */
  node: Syntax;
  /** Only constraints have these, and they have no text. */
  rules?: Rules;
}

/** A function, or a call that may make one, as `guard(() => {}, specs.Orders_onPaid)` and `debounce(save)` do. */
const isFunctionValue = (tests: FlagTests, node: Syntax | undefined): boolean =>
  tests.isSyntax(node && withoutCasts(tests, node), "ArrowFunction", "FunctionExpression", "CallExpression");

/** Whether `@spec false` before `node` leaves a function unguarded. */
export function declaresFunction(tests: FlagTests, node: Syntax): boolean {
  if (tests.isSyntax(node, "PropertyDeclaration", "PropertyAssignment")) {
    return isFunctionValue(tests, node.initializer);
  }
  if (tests.isSyntax(node, "ExpressionStatement")) return isFunctionValue(tests, node.expression!.right);
  return tests.isSyntax(
    node,
    "MethodDeclaration",
    "FunctionDeclaration",
    "Constructor",
    "GetAccessor",
    "SetAccessor",
    "VariableStatement",
    "ExportAssignment",
  );
}

const hasType = (tests: FlagTests, node: Syntax): boolean =>
  tests.isSyntax(node, "PropertySignature", "PropertyDeclaration", "Parameter", "TypeAliasDeclaration");

/** Whether `node` is the body of overloads, whose own parameters no caller sees. */
function implementsOverloads(node: Syntax): boolean {
  let hasOverload = false;
  node.parent.forEachChild((other) => {
    hasOverload ||=
      other.end === node.pos && other.kind === node.kind && !other.body && isNamesake(other, node);
  });
  return hasOverload && node.body !== undefined;
}

const isNamesake = (a: Syntax, b: Syntax): boolean => a.name?.text === b.name?.text;

function misplacement(tests: FlagTests, text: string, node: Syntax): string | undefined {
  if (text === "") return "This @spec tag has no spec.";
  if (!hasType(tests, node) && text !== "false") {
    return "Before a function, only `@spec false` has a meaning. Put a spec right before its parameter.";
  }
  if (tests.isSyntax(node, "Parameter") && implementsOverloads(node.parent)) {
    return "Calls are checked against the overloads. Put this @spec tag before a parameter of one of them.";
  }
  return undefined;
}

/** The `@spec` tags of a file by their declarations, and what is wrong with where the others stand. */
export function attachTags(
  tests: FlagTests,
  source: SourceFile,
): { tags: Map<Syntax, Tag>; problems: Problem[] } {
  const owners = new Map<number, Syntax>();
  for (const node of descendantsOf(source)) {
    if (!hasType(tests, node) && !declaresFunction(tests, node)) continue;
    for (const { start } of commentsBefore(node)) if (!owners.has(start)) owners.set(start, node);
  }

  const tags = new Map<Syntax, Tag>();
  const problems: Problem[] = [];
  for (const comment of commentsIn(tests, source).filter(({ text }) => text.includes("@spec"))) {
    const parsed = parseComment(comment);
    for (const { text, offset } of parsed.tags.filter(({ name }) => name === "spec")) {
      const place = placeAt(source, comment.start + offset);
      const node = owners.get(comment.start);
      let message: string | undefined;
      if (!isDocComment(comment)) {
        // Prose may speak of tags, and code that is commented out may have them.
        if (parsed.prose !== "") continue;
        message = "A @spec tag counts only in a /** */ comment.";
      } else if (!node || isTrailing(source.text, comment)) {
        message =
          "This @spec tag attaches to nothing. Put it before a property, a parameter or a type alias.";
      } else if (tags.has(node)) {
        message = "This declaration has a @spec tag already. Join the two with & or |.";
      } else {
        message = misplacement(tests, text, node);
        if (!message) tags.set(node, { text, place, node });
      }
      if (message) problems.push({ message, place });
    }
  }
  return { tags, problems };
}
