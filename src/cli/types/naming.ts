// What a type is called, in notes and in the module.
import type { Program, Type } from "../compiler/api";
import { argumentsOf } from "../compiler/kinds";
import { articleFor } from "../model/words";

/** The name that the user gave a type, if any. The compiler's own start with two underscores. */
export function nameOf(program: Program, type: Type): string | undefined {
  const name = (program.aliasOf(type) ?? program.symbolOf(type))?.name;
  if (name !== "default") return name && /^__(type|object|class|function)$/.test(name) ? undefined : name;
  return program.declarationsOf(program.symbolOf(type)!)[0]?.name?.text;
}

/** The name for an object type's constant. `Array`, `Partial` or `DeepPartial` would be no name for one of many. */
export function definitionName(program: Program, type: Type): string | undefined {
  const name = nameOf(program, type);
  if (name === undefined) return undefined;
  const alias = program.aliasOf(type);
  const symbol = alias ?? program.symbolOf(type)!;
  if (program.isStandard(symbol)) {
    return program.isObject(type, "Interface") ? articleFor(name) + name : undefined;
  }
  if (alias) {
    const isUtility = program.isObject(type, "Mapped") || program.isType(type, "Intersection");
    return isUtility && program.checker.getDeclaredTypeOfSymbol(alias) !== type ? undefined : name;
  }
  // The plain name of a class is that of its table.
  if (program.isNamed(symbol, "Class")) return `${name}Instance`;
  const [first] = argumentsOf(program, type);
  const argument = first && program.isObject(first, "Class", "Interface") && nameOf(program, first);
  return argument ? `${name}_${argument}` : name;
}
