import type { Program, Type } from "../compiler/api";
import { isGenericType, membersOf } from "../compiler/kinds";
import { sourceTextOf, type Syntax } from "../compiler/syntax";

/** The branches of a conditional type. The compiler's own constraint follows one, which a subtype need not take. */
function branchesOf(program: Program, type: Type): Type[] {
  const { node, checked } = program.conditionOf(type);
  const typeOf = (branch: Syntax): Type =>
    sourceTextOf(branch) === sourceTextOf(node.checkType!)
      ? checked
      : program.checker.getTypeFromTypeNode(branch);
  return [typeOf(node.trueType!), typeOf(node.falseType!)];
}

/** What a type is known to be, one step nearer to a plain type. Nothing, if it may be anything. */
function stepOf(program: Program, type: Type): Type[] | undefined {
  if (program.isType(type, "Conditional")) return branchesOf(program, type);
  if (program.isType(type, "Substitution")) return [program.substitutedBy(type)];
  const constraint = program.checker.getBaseConstraintOfType(type);
  return constraint && constraint !== type ? [constraint] : undefined;
}

function loosenessOf(program: Program, type: Type): string | undefined {
  if (program.isType(type, "Conditional"))
    return "depends on a condition over a type parameter, and takes either outcome";
  const isByKey = program.isType(type, "IndexedAccess") && isGenericType(program, program.indexOf(type));
  return isByKey ? "depends on a key that is a type parameter, and takes the value of any key" : undefined;
}

export interface Erased {
  /** Every value of the type is of one of these. Without the list, it may be anything. */
  types: Type[] | undefined;
  /** Why they take more than any one call may pass. */
  looseness: string | undefined;
}

/** `given` without what waits for a type argument. */
export function erase(program: Program, given: Type): Erased {
  const reached = new Set(membersOf(program, given));
  const types: Type[] = [];
  let looseness: string | undefined;
  for (const type of reached) {
    if (!isGenericType(program, type)) {
      types.push(type);
      continue;
    }
    looseness ??= loosenessOf(program, type);
    const next = stepOf(program, type);
    if (!next) return { types: undefined, looseness };
    for (const member of next.flatMap((step) => membersOf(program, step))) reached.add(member);
  }
  return { types, looseness };
}

export const takesUndefined = (program: Program, given: Type): boolean =>
  erase(program, given).types?.some((type) => program.isType(type, "Undefined", "Void", "Any", "Unknown")) ??
  true;
