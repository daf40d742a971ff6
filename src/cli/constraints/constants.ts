// The value of a decorator's argument, where no run of the program could make it another.
import type { Program, Type } from "../compiler/api";
import { isLiteralType, resolved } from "../compiler/kinds";
import { sourceTextOf, type Syntax } from "../compiler/syntax";
import type { Value } from "./rules";

export const NOT_CONSTANT = Symbol("not constant");

/** An object is a map of its properties, some of which may not be constant. */
export type Constant = Value | RegExp | Constant[] | Map<string, Constant> | typeof NOT_CONSTANT;

export const isValue = (given: Constant): given is Value =>
  typeof given === "number"
    ? Number.isFinite(given)
    : given === null || (typeof given !== "object" && given !== NOT_CONSTANT);

/** Constants may refer to each other in a circle. */
const MAX_DEPTH = 20;

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
};

function regExpOf(source: Constant, flags: Constant = ""): Constant {
  try {
    return typeof source === "string" && typeof flags === "string" ? new RegExp(source, flags) : NOT_CONSTANT;
  } catch {
    return NOT_CONSTANT;
  }
}

/** The only value of a literal type, an enum's object, or a tuple or an object that `as const` has fixed. */
function valueOfType(program: Program, type: Type): Constant {
  const literalOf = (part: Type): Constant => {
    if (program.isType(part, "Null")) return null;
    return isLiteralType(program, part) ? program.literalOf(part) : NOT_CONSTANT;
  };
  if (!program.isType(type, "Object")) return literalOf(type);
  if (program.checker.isTupleType(type))
    return program
      .elementsOf(type)
      .map((item) => (item.kind === "required" ? literalOf(item.type) : NOT_CONSTANT));
  const symbol = program.symbolOf(type);
  const isEnum = symbol !== undefined && program.isNamed(symbol, "Enum");
  // The value of any other type may have more properties than it names.
  const isWhole = isEnum || (symbol?.name.startsWith("__") && program.indexSignaturesOf(type).length === 0);
  if (!isWhole || program.signaturesOf(type, "call").length > 0) return NOT_CONSTANT;
  return new Map(
    program.checker.getPropertiesOfType(type).flatMap((property): [string, Constant][] => {
      const value = literalOf(program.typeOf(property));
      const reverse: [string, Constant][] =
        isEnum && typeof value === "number" ? [[`${value}`, property.name]] : [];
      return [[property.name, value], ...reverse];
    }),
  );
}

/** What a `const` or a `readonly` field is set to. */
function initializerOf(program: Program, reference: Syntax): Syntax | undefined {
  const symbol = program.checker.getSymbolAtLocation(reference);
  const [declaration] = symbol ? program.declarationsOf(resolved(program, symbol)) : [];
  if (!declaration?.initializer) return undefined;
  const isFixed = program.isSyntax(declaration, "VariableDeclaration")
    ? sourceTextOf(declaration.parent).startsWith("const")
    : program.isSyntax(declaration, "PropertyAssignment")
      ? isUnderAsConst(program, declaration.parent)
      : declaration.modifiers?.some((modifier) => program.isSyntax(modifier, "ReadonlyKeyword"));
  return isFixed ? declaration.initializer : undefined;
}

const isUnderAsConst = (program: Program, { parent }: Syntax): boolean =>
  program.isSyntax(parent, "PropertyAssignment")
    ? isUnderAsConst(program, parent.parent)
    : program.isSyntax(parent, "AsExpression") && sourceTextOf(parent.type!) === "const";

export function constantOf(program: Program, node: Syntax, depth = 0): Constant {
  if (depth > MAX_DEPTH) return NOT_CONSTANT;
  const read = (part: Syntax): Constant => constantOf(program, part, depth + 1);
  const text = sourceTextOf(node);
  if (text === "undefined" || text === "null") return text === "null" ? null : undefined;
  if (program.isSyntax(node, "AsExpression", "ParenthesizedExpression", "SatisfiesExpression"))
    return read(node.expression!);
  if (program.isSyntax(node, "RegularExpressionLiteral")) {
    const end = node.text!.lastIndexOf("/");
    return regExpOf(node.text!.slice(1, end), node.text!.slice(end + 1));
  }
  if (program.isSyntax(node, "ArrayLiteralExpression")) {
    return node.elements!.flatMap((item) => {
      if (!program.isSyntax(item, "SpreadElement")) return [read(item)];
      const items = read(item.expression!);
      return Array.isArray(items) ? items : NOT_CONSTANT;
    });
  }
  if (program.isSyntax(node, "ObjectLiteralExpression")) {
    if (node.properties!.some(({ name }) => name?.text === undefined)) return NOT_CONSTANT;
    return new Map(
      node.properties!.map(({ name, initializer }) => [
        name!.text!,
        initializer ? read(initializer) : NOT_CONSTANT,
      ]),
    );
  }
  if (program.isSyntax(node, "BinaryExpression")) {
    const [left, right] = [read(node.left!), read(node.right!)];
    const operate = ARITHMETIC[sourceTextOf(node.operatorToken!)];
    return operate && typeof left === "number" && typeof right === "number"
      ? operate(left, right)
      : NOT_CONSTANT;
  }
  if (node.arguments) {
    const [callee, [first, second]] = [sourceTextOf(node.expression!), node.arguments.map(read)];
    if (callee === "RegExp") return regExpOf(first, second);
    return callee === "Object.values" && first instanceof Map ? [...first.values()] : NOT_CONSTANT;
  }
  const initializer = initializerOf(program, node);
  const set = initializer ? read(initializer) : NOT_CONSTANT;
  // An array or an object may be changed later, unless its type says what it holds.
  const isImmutable = isValue(set) || set instanceof RegExp;
  return isImmutable ? set : valueOfType(program, program.checker.getTypeAtLocation(node));
}
