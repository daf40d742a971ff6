// A field that no constructor sets is required. Only an instance of an entity may lack it, being unsaved or partly loaded.
import type { Named, Program, Type } from "../../compiler/api";
import { classesIn, hasModifier, isAmbient, isInClass } from "../../compiler/kinds";
import { descendantsOf, isInJavaScript, markOf, sourceTextOf, type Syntax } from "../../compiler/syntax";
import { mayLeadTo, sourcesOf } from "../../tags/mappings";
import type { Reader } from "../context";

/** Whether `node` assigns to `this[key]` on every way through it. */
function assigns(program: Program, node: Syntax | undefined, key: string): boolean {
  if (!node) return false;
  if (program.isSyntax(node, "ExpressionStatement")) return assigns(program, node.expression, key);
  if (program.isSyntax(node, "IfStatement"))
    return assigns(program, node.thenStatement, key) && assigns(program, node.elseStatement, key);
  if (program.isSyntax(node.operatorToken, "EqualsToken"))
    return sourceTextOf(node.left!) === `this.${key}` || assigns(program, node.right, key);
  const returns = (statement: Syntax): boolean =>
    descendantsOf(statement).some((part) => program.isSyntax(part, "ReturnStatement"));
  const statements = node.statements ?? [];
  const at = statements.findIndex((statement) => assigns(program, statement, key));
  return at >= 0 && !statements.slice(0, at).some(returns);
}

function sets(program: Program, { members }: Syntax, key: string): boolean {
  return members!.some((member) => {
    if (hasModifier(program, member, "StaticKeyword")) return false;
    if (!program.isSyntax(member, "Constructor")) return member.name?.text === key && !!member.initializer;
    const isField = (parameter: Syntax): boolean =>
      parameter.name?.text === key &&
      !!parameter.modifiers?.some((node) => !program.isSyntax(node, "Decorator"));
    return member.parameters!.some(isField) || assigns(program, member.body, key);
  });
}

/** Whether the compiler lets a class leave this member unset. */
function isLeftToOthers({ program, options }: Reader, node: Syntax): boolean {
  if (!program.isSyntax(node, "PropertyDeclaration") || node.initializer) return false;
  if (hasModifier(program, node, "AbstractKeyword", "StaticKeyword")) return false;
  const isChecked =
    options.hasStrictFields && program.isSyntax(node.name, "Identifier") && !isInJavaScript(node);
  return !isChecked || program.isSyntax(markOf(node), "ExclamationToken") || isAmbient(program, node);
}

/** A declaration file has lost the decorators, so each of its classes may be an entity. */
const marksEntity = (program: Program, node: Syntax): boolean =>
  node.getSourceFile().isDeclarationFile ||
  hasModifier(program, node, "Decorator") ||
  node.members!.some(
    (member) =>
      program.isSyntax(member, "MethodDeclaration") && !hasModifier(program, member, "StaticKeyword"),
  );

/**
 * The classes whose instances `type` describes, as `Readonly<Author>` does those of `Author`.
 * A class that only borrows fields, as in `extends PickType(Author, ["name"])`, has instances of its own.
 */
function classesBehind(program: Program, type: Type, field: Named): Syntax[] {
  const classes = classesIn(program, type);
  if (classes.length > 0 && !program.isType(type, "Intersection")) return classes;
  sourcesOf(program, type, (source) => {
    if (!mayLeadTo(program, source, field)) return false;
    const found = classesIn(program, source);
    classes.push(...found);
    return found.length === 0;
  });
  return classes;
}

/** The class whose instances may lack `field`, which is a required property of `type`. */
export function entityWithout(reader: Reader, type: Type, field: Named): Syntax | undefined {
  const { program } = reader;
  const declarations = program.declarationsOf(field).filter((node) => isInClass(program, node));
  if (declarations.length === 0 || !declarations.every((node) => isLeftToOthers(reader, node)))
    return undefined;
  const behind = classesBehind(program, type, field);
  const classes = behind.length > 0 ? behind : declarations.map(({ parent }) => parent);
  if (classes.some((node) => sets(program, node, field.name))) return undefined;
  return classes.some((node) => marksEntity(program, node)) ? classes[0] : undefined;
}
