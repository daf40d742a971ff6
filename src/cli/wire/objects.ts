// How the functions of an exported object get their guards: by `guardAll` around it, or each by a check in its body.
import type { Program } from "../compiler/api";
import { moduleAssignmentIn, withoutCasts } from "../compiler/kinds";
import { argumentTo, isInJavaScript, startOf, type Syntax, valueOf } from "../compiler/syntax";
import type { PublicObject, PublicRow } from "../exports/surface";
import { addingCheck, checkIn, reviewCheck } from "./argument-checks";
import { functionOf, isFunctionLiteral, originalOf, statementOf, withCasts } from "./nodes";
import { type Finding, type Gap, miswired, unwired, type Wiring } from "./plan";

/** The literal that an export is set to. */
function literalIn(program: Program, value: Syntax | undefined): Syntax | undefined {
  const node = value && withoutCasts(program, value);
  if (!node || program.isSyntax(node, "ObjectLiteralExpression")) return node;
  return literalIn(program, argumentTo("freeze", node) ?? argumentTo("guardAll", node));
}

/** Whether the table is sure to match the literal at run time, and the new object can stand in for it. */
function canReplace(program: Program, literal: Syntax, rows: readonly PublicRow[]): boolean {
  const properties = [...literal.properties!];
  const rowOf = ({ name }: Syntax): PublicRow | undefined => rows.find(({ key }) => key === name?.text);
  const isFrozen = argumentTo("freeze", withCasts(program, literal).parent) !== undefined;
  const mayBeFunction = (node: Syntax): boolean =>
    program.signaturesOf(program.checker.getTypeAtLocation(node.initializer ?? node.name!), "call").length >
    0;
  return (
    // JavaScript's tools find the exports of `module.exports = { ... }` by that very form.
    !isInJavaScript(literal) &&
    !program.options.isolatedDeclarations &&
    rows.every((row) => !row.contract || properties.some((node) => rowOf(node) === row)) &&
    properties.every(
      (node) =>
        program.isSyntax(node, "MethodDeclaration", "PropertyAssignment", "ShorthandPropertyAssignment") &&
        node.name!.text !== undefined &&
        node.name!.text !== "__proto__" &&
        (rowOf(node)
          ? !isFrozen || rowOf(node)!.contract
          : !isFrozen && !node.body && !isFunctionLiteral(program, node.initializer) && !mayBeFunction(node)),
    )
  );
}

/** The functions of an object, and how to guard them. `claim` is false for one that is counted elsewhere. */
export function planObject(
  wiring: Wiring,
  subject: PublicObject,
  claim: (declaration: Syntax) => boolean,
): Finding[] {
  const { program } = wiring;
  const { entry, declaration, rows } = subject;
  const assignment = program.isSyntax(declaration, "SourceFile")
    ? moduleAssignmentIn(program, declaration)
    : undefined;
  const holder = assignment ? originalOf(program, assignment) : declaration;
  const literal = literalIn(program, valueOf(holder));
  const existing = wiring.guardOf([declaration, holder]);
  const name = wiring.nameOf(entry);

  const members = rows.flatMap(({ key, contract, member }) => {
    if (!contract || !member || existing?.exempt.has(key)) return [];
    const property = literal?.properties!.find((node) => node.name?.text === key) ?? member.declaration;
    const original = originalOf(program, property);
    const isForeign = property === declaration || !wiring.isOwn(original.getSourceFile().fileName);
    if (isForeign || !claim(property) || (original !== property && !claim(original))) return [];
    const written = functionOf(program, original);
    return {
      name: member.name,
      declaration: original,
      contract,
      checked: written && { name: member.name, written, contract, entry, key },
    };
  });

  const whole =
    !existing &&
    literal &&
    members.length > 0 &&
    canReplace(program, literal, rows) &&
    unwired(literal, (file) => {
      const value = argumentTo("freeze", valueOf(holder)) ?? valueOf(holder)!;
      const isOpen = statementOf(holder).end === value.end && file.needsSemicolon(value.end);
      file.insert(startOf(value), `${file.argward("guardAll")}(`);
      file.insert(value.end, `, ${file.spec(name)})${isOpen ? ";" : ""}`);
    });
  const stray = existing?.stray && miswired(existing.stray, name);

  function gapOf({ declaration, checked }: (typeof members)[number]): Gap | undefined {
    const check = checked && checkIn(wiring, checked.written);
    if (checked && check) return reviewCheck(wiring, checked, check);
    if (existing) return stray;
    if (wiring.guardOf([declaration])) return undefined;
    return (
      (whole || (checked && addingCheck(wiring, checked))) ?? {
        reason: "is in an object that guardAll cannot stand in for, and cannot check its own arguments",
      }
    );
  }
  return members.map((member) => ({ ...member, owner: undefined, gap: gapOf(member) }));
}
