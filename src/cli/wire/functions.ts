// How a function gets its guard: in `guard(...)` where that changes nothing else, or by a check in its body.
import type { Named, Program, Type } from "../compiler/api";
import {
  hasModifier,
  isCast,
  isGenericType,
  isInClass,
  membersOf,
  partsIn,
  withoutCasts,
} from "../compiler/kinds";
import {
  descendantsOf,
  isInJavaScript,
  markOf,
  skipTrivia,
  startOf,
  type Syntax,
  valueOf,
} from "../compiler/syntax";
import { typeByDefault } from "../exports/functions";
import type { PublicFunction } from "../exports/surface";
import { addingCheck, checkIn, hasDirective, reviewCheck } from "./argument-checks";
import { checkingDecorator } from "./existing";
import type { FileEditor } from "./file-editor";
import {
  declarationsIn,
  directivesOf,
  functionOf,
  isAssigned,
  isCallee,
  isStatic,
  originalOf,
  referencesIn,
  resultsOf,
  statementOf,
} from "./nodes";
import { type Finding, type Gap, miswired, unwired, type Wiring } from "./plan";

/** `guard` makes a last parameter optional if it takes `undefined`, and waits to see whether the `T` of a class does. */
function mayEndInUndefined(program: Program, type: Type, holder: Syntax): boolean {
  const [signature, overload] = program.signaturesOf(type, "call");
  const last = overload ? undefined : program.parametersOf(signature!).at(-1);
  const [declaration] = last ? program.declarationsOf(last) : [];
  if (
    !last ||
    (declaration && (markOf(declaration) ?? declaration.initializer ?? declaration.dotDotDotToken))
  )
    return false;
  const isOpen = (member: Type): boolean =>
    holder.parent.typeParameters !== undefined &&
    partsIn(program, member).some((part) => isGenericType(program, part));
  return membersOf(program, program.typeOf(last)).some(
    (member) => program.isType(member, "Undefined") || isOpen(member),
  );
}

/** Whether the compiler would infer another result inside a call, or none, since it then needs the result at once. */
function hasFragileResult(program: Program, holder: Syntax, written: Syntax): boolean {
  if (written.type) return false;
  const isThisAlone = (node: Syntax): boolean =>
    program.isSyntax(node, "ThisKeyword") &&
    !program.isSyntax(node.parent, "PropertyAccessExpression", "ReturnStatement", "ArrowFunction");
  const results = resultsOf(program, written).map((result) => withoutCasts(program, result));
  const givesFunction = (node: Syntax): boolean =>
    node.parameters !== undefined ||
    [...(node.properties ?? node.elements ?? [])].some((part) => givesFunction(part.initializer ?? part));
  if (results.length === 0) return false;
  if (results.some(givesFunction) || descendantsOf(written).some(isThisAlone)) return true;

  const siblings = isInClass(program, holder)
    ? [...holder.parent.members!]
    : declarationsIn(holder.getSourceFile());
  const reached = new Set([holder]);
  for (const node of reached) {
    const names = new Set(
      descendantsOf(node).flatMap(
        (part) => (part !== node.name && part !== functionOf(program, node)?.name && part.text) || [],
      ),
    );
    if (names.has(holder.name?.text ?? "")) return true;
    for (const other of siblings)
      if (names.has(other.name?.text ?? "") && !(other.type ?? functionOf(program, other)?.type))
        reached.add(other);
  }
  return false;
}

/** Whether the next run, which finds a parameter inside `guard`, can still tell its type. */
const isToldByDefault = (program: Program, { name, initializer }: Syntax): boolean =>
  initializer !== undefined &&
  !name!.elements &&
  program.show(typeByDefault(program, initializer)) ===
    program.show(program.checker.getTypeAtLocation(name!));

/** Whether a `function` statement means the same as a `const`. */
function canBeConstant({ program, order }: Wiring, written: Syntax): boolean {
  const { name, type, parent } = written;
  const namesakes = declarationsIn(parent).filter((node) => node.name?.text === name?.text);
  // Inside itself, its name stands for the function under the guard.
  const passesItself = referencesIn(program, written).some(
    (node) => node.text === name?.text && !isCallee(program, node),
  );
  return (
    program.isSyntax(parent, "SourceFile") &&
    !hasModifier(program, written, "DefaultKeyword") &&
    namesakes.length === 1 &&
    // The compiler follows an assertion, or a call that never returns, only by an explicit declaration.
    !type?.assertsModifier &&
    !program.isSyntax(type, "NeverKeyword") &&
    !passesItself &&
    !order.isUsedAbove(written) &&
    !order.isInCycle(written.getSourceFile())
  );
}

/** Whether `guard(...)` around a function leaves its type and its behaviour as they are. */
function canWrap(
  wiring: Wiring,
  { declaration, type }: PublicFunction,
  written: Syntax | undefined,
): boolean {
  const { program } = wiring;
  const isStatement = program.isSyntax(declaration, "FunctionDeclaration");
  // JSDoc gives types only to the function that follows it.
  if (written && isInJavaScript(declaration)) return false;
  if (written && directivesOf(program, written.body!).length > 0) return false;
  if (declaration.type && !isStatement) return true;
  if (program.options.isolatedDeclarations || mayEndInUndefined(program, type!, declaration)) return false;
  if (!written) return true;
  return (
    program.checker.getPropertiesOfType(type!).length === 0 &&
    (isCast(program, written.parent) ||
      written.parameters!.every((parameter) => parameter.type ?? isToldByDefault(program, parameter))) &&
    !hasFragileResult(program, declaration, written) &&
    (!isStatement || canBeConstant(wiring, written))
  );
}

function wrap(program: Program, file: FileEditor, declaration: Syntax, spec: string): void {
  const guard = file.argward("guard");
  if (program.isSyntax(declaration, "FunctionDeclaration")) {
    const exported = declaration.modifiers?.find((node) => program.isSyntax(node, "ExportKeyword"));
    const start = exported ? skipTrivia(file.text, exported.end) : startOf(declaration);
    const semicolon = file.text[declaration.end] === ";" ? "" : file.semicolonAt(declaration.end);
    file.insert(start, `const ${declaration.name!.text} = ${guard}(`);
    return file.insert(declaration.end, `, ${spec})${semicolon}`);
  }
  const value = valueOf(declaration)!;
  const isOpen = statementOf(declaration).end === value.end && file.needsSemicolon(value.end);
  file.insert(startOf(value), `${guard}(`);
  file.insert(value.end, `, ${spec})${isOpen ? ";" : ""}`);
}

function isReassigned(program: Program, declaration: Syntax): boolean {
  const isVariable =
    program.isSyntax(declaration, "VariableDeclaration") &&
    !declaration.getSourceFile().text.startsWith("const", startOf(declaration.parent));
  if (!isVariable && !(program.isSyntax(declaration, "FunctionDeclaration") && isInJavaScript(declaration)))
    return false;
  return referencesIn(program, declaration.getSourceFile()).some(
    (node) => node.text === declaration.name?.text && isAssigned(program, node),
  );
}

/** The methods of a debounced function, which keep their state in closures. */
const TIMER_METHODS = ["cancel", "clear", "flush", "pending"];

/** Whether a value that is not written in place is sure to be a function, and no more: a router, too, can be called. */
function isPlainFunction(wiring: Wiring, { declaration, type }: PublicFunction): boolean {
  const { program } = wiring;
  const given = program.isSyntax(declaration, "BindingElement") ? undefined : valueOf(declaration);
  const original = originalOf(program, declaration);
  const isLocal =
    original.getSourceFile() === declaration.getSourceFile() && functionOf(program, original) !== undefined;
  const isHelper = (property: Named): boolean =>
    program.signaturesOf(program.typeOf(property), "call").length > 0 &&
    (TIMER_METHODS.includes(property.name) || wiring.isOwn(program.fileOf(property) ?? ""));
  return (
    given !== undefined &&
    (program.isSyntax(withoutCasts(program, given), "CallExpression") ||
      (isLocal && program.isSyntax(given, "Identifier"))) &&
    !program.isType(type!, "Union") &&
    program.checker.getPropertiesOfType(type!).every(isHelper)
  );
}

function gapOf(wiring: Wiring, subject: PublicFunction, written: Syntax | undefined): Gap | undefined {
  const { program } = wiring;
  const { declaration, contract, entry } = subject;
  const checked = written && { ...subject, written };
  const check = written && checkIn(wiring, written);
  if (checked && check) return reviewCheck(wiring, checked, check);
  const existing = wiring.guardOf([declaration]);
  if (existing) return existing.stray && miswired(existing.stray, wiring.nameOf(entry));
  if (checkingDecorator(program, declaration)) return undefined;

  if (isReassigned(program, declaration)) return { reason: "is assigned again" };
  if (!written && !isPlainFunction(wiring, subject))
    return { reason: "is not set to a plain function where it is declared" };
  const wrapping =
    canWrap(wiring, subject, written) &&
    unwired(declaration, (file) => {
      contract.name = subject.name;
      wrap(program, file, declaration, file.spec(wiring.nameOf(entry)));
    });
  // A wrapper is made anew for each instance, and a bundler finds server functions by how they are written.
  const isPerInstance =
    isInClass(program, declaration) && !isStatic(program, declaration) && !contract.returns;
  const prefersCheck =
    written && (isPerInstance || hasDirective(program, written, "use server", "use cache"));
  const checking = (): Gap | undefined => checked && addingCheck(wiring, checked);
  return (
    (prefersCheck ? (checking() ?? wrapping) : wrapping || checking()) || {
      reason: written
        ? "would change inside guard(), and has a parameter that cannot be handed on. Give each a plain name and a type"
        : "would get another type from guard(). Annotate it",
    }
  );
}

/** Whether a package declares all the signatures of a type. */
function isForeign({ program, isOwn }: Wiring, type: Type): boolean {
  return program
    .signaturesOf(type, "call")
    .every((signature) => !isOwn(program.declarationOf(signature)?.getSourceFile().fileName ?? ""));
}

export function planFunction(wiring: Wiring, subject: PublicFunction): Finding[] {
  const { program } = wiring;
  const { name, declaration, contract } = subject;
  const written = functionOf(program, declaration);
  const gap = gapOf(wiring, subject, written);
  // What a package has made, and the project only passes on, is no function of the project's.
  if (gap && !gap.fix && !written && isForeign(wiring, subject.type!)) return [];
  return [
    {
      name,
      declaration,
      contract,
      owner: isInClass(program, declaration) ? declaration.parent : undefined,
      gap,
    },
  ];
}
