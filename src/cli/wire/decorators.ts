// Whether a decorator may keep the function that it is given, and so call it past a guard that comes later.
import type { Program } from "../compiler/api";
import { isCast, withoutCasts } from "../compiler/kinds";
import { descendantsOf, sourceTextOf, type Syntax, valueOf } from "../compiler/syntax";
import { importedAs } from "./bindings";
import { ourDecorator } from "./existing";
import {
  ancestorsOf,
  bindingsIn,
  functionOf,
  isAssignment,
  isClass,
  isFunctionLiteral,
  isStatic,
  lastNameOf,
  referencesIn,
  resultsOf,
  rootOf,
  targetsOf,
  withCasts,
} from "./nodes";

/** Its decorators file metadata, and it reads each method from an instance once the application starts. */
const NEST = /^@nestjs\//;

const MAX_DEPTH = 8;

/** Whether the function `decorator` does more with its target than read it, file metadata or wrap it in place. */
function keepsTarget(program: Program, decorator: Syntax): boolean {
  const [target, , descriptor] = decorator.parameters!;
  if (target?.dotDotDotToken || referencesIn(program, decorator).some(({ text }) => text === "arguments"))
    return true;
  const namesIn = (node: Syntax | undefined): string[] =>
    node ? bindingsIn(program, node).map(({ text }) => text!) : [];
  const held = new Set([...namesIn(target), ...namesIn(descriptor)]);
  const results = resultsOf(program, decorator);

  function isReplacement(node: Syntax): boolean {
    const outer = withCasts(program, node);
    const { parent } = outer;
    const isAssigned = isAssignment(program, parent) && held.has(rootOf(program, parent.left!).text ?? "");
    return isFunctionLiteral(program, node) && node !== decorator && (isAssigned || results.includes(outer));
  }

  function escapes(use: Syntax): boolean {
    const { parent } = use;
    if (isCast(program, parent)) return escapes(parent);
    if (
      parent.expression === use &&
      program.isSyntax(parent, "PropertyAccessExpression", "ElementAccessExpression")
    )
      return !["name", "length"].includes(parent.name?.text ?? "") && escapes(parent);
    if (parent.left === use || results.includes(use))
      return !isAssignment(program, parent) && !results.includes(use);
    if (program.isSyntax(parent, "VariableDeclaration")) {
      for (const { text } of bindingsIn(program, parent)) held.add(text!);
      return false;
    }
    return (
      !parent.arguments?.includes(use) || !/^Reflect\.\w+Metadata$/.test(sourceTextOf(parent.expression!))
    );
  }

  const uses = referencesIn(program, decorator.body!).sort((a, b) => a.pos - b.pos);
  const isInReplacement = (use: Syntax): boolean =>
    ancestorsOf(use).some((node) => node.pos >= decorator.body!.pos && isReplacement(node));
  return uses.some((use) => held.has(use.text!) && !isInReplacement(use) && escapes(use));
}

/** `runsAtOnce` says that an initializer which it adds runs while the class is defined. */
function mayKeep(program: Program, given: Syntax, runsAtOnce: boolean, depth: number): boolean {
  const expression = withoutCasts(program, given);
  const recurse = (node: Syntax): boolean =>
    depth === MAX_DEPTH || mayKeep(program, node, runsAtOnce, depth + 1);
  if (expression.parameters) {
    const initializes = descendantsOf(expression).some(({ text }) => text === "addInitializer");
    return (runsAtOnce && initializes) || keepsTarget(program, expression);
  }
  const callee = expression.arguments ? expression.expression! : expression;
  if (NEST.test(importedAs(program, rootOf(program, callee))?.specifier.text ?? ""))
    return lastNameOf(callee) === "applyDecorators" && expression.arguments!.some(recurse);

  const [declaration] = targetsOf(program, callee);
  const written = declaration && functionOf(program, declaration);
  if (written) return expression.arguments ? resultsOf(program, written).some(recurse) : recurse(written);
  const value = program.isSyntax(declaration, "VariableDeclaration") ? valueOf(declaration!) : undefined;
  return !value || recurse(value);
}

/** Whether a decorator of a method or a class may keep a method as it finds it. One that cannot be read may. */
export function mayTakeMethod(program: Program, decorator: Syntax): boolean {
  const runsAtOnce = isClass(program, decorator.parent) || isStatic(program, decorator.parent);
  return !ourDecorator(program, decorator) && mayKeep(program, decorator.expression!, runsAtOnce, 0);
}
