// Where one overload lets through what another would refuse.
import type { Program, Signature, Type } from "../compiler/api";
import { counted } from "../../errors/text/english";
import type { Reader, Site } from "../types/context";
import { isOpenTo } from "../types/open-branches";

/** The types of the parameters, with a rest tuple spelled out. `isFixed` says that no rest is left. */
function typesOf(program: Program, signature: Signature): { types: Type[]; isFixed: boolean } {
  const types = program.parametersOf(signature).map((symbol) => program.typeOf(symbol));
  if (!program.hasRest(signature)) return { types, isFixed: true };
  if (!program.checker.isTupleType(types.at(-1)!)) return { types, isFixed: false };
  const elements = program.elementsOf(types.pop()!);
  return {
    types: [...types, ...elements.map(({ type }) => type)],
    isFixed: elements.every(({ kind }) => kind === "required" || kind === "optional"),
  };
}

export function noteOpenOverloads(reader: Reader, signatures: readonly Signature[], site: Site): void {
  const { program } = reader;
  const lists = signatures.map((signature) => typesOf(program, signature));
  // Each overload has type parameters of its own, so those are compared by their names.
  const covers = (wide: Type, narrow: Type): boolean =>
    program.checker.isTypeAssignableTo(narrow, wide) || program.show(wide) === program.show(narrow);
  const starts = (short: readonly Type[], long: readonly Type[]): boolean =>
    long.length > short.length && short.every((type, at) => covers(type, long[at]!));
  const counts = lists
    .filter(({ types, isFixed }) => isFixed && lists.some((other) => starts(types, other.types)))
    .map(({ types }) => types.length);
  if (counts.length > 0)
    reader.note(
      site,
      `has an overload of ${counted(Math.min(...counts), "parameter")}, after which any arguments pass`,
    );

  const hides = (own: readonly Type[], other: readonly Type[]): boolean =>
    own.some((type, at) => at < other.length && type !== other[at] && isOpenTo(reader, type, other[at]!)) &&
    own.every(
      (type, at) => at >= other.length || isOpenTo(reader, type, other[at]!) || covers(type, other[at]!),
    );
  if (lists.some(({ types }) => lists.some((other) => hides(types, other.types))))
    reader.note(
      site,
      "has an overload whose keys are all optional, which takes the others' objects unchecked",
    );
}
