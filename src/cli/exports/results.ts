// What a function returns, for --returns.
import type { Program, Type } from "../compiler/api";
import { argumentsOf, membersOf } from "../compiler/kinds";
import { ANY, type Form, isBasic, union } from "../model/forms";
import { isTag } from "../tags/annotations";
import { THENABLE } from "../types/standard-library";
import { erase } from "../types/generics";
import type { Reader, Site } from "../types/context";
import { readUnion } from "../types/alternatives";

function isPromise(program: Program, type: Type): boolean {
  const symbol = program.isObject(type, "Reference") ? program.symbolOf(type) : undefined;
  return symbol?.name === "Promise" && program.isStandard(symbol);
}

const mayBeThenable = (program: Program, type: Type): boolean =>
  program.isType(type, "NonPrimitive") ||
  (program.isType(type, "Object", "Intersection") &&
    program.checker.getPropertyOfType(type, "then") !== undefined);

/** A function that is declared to return `void` may return anything. */
const isUnchecked = (program: Program, type: Type): boolean =>
  membersOf(program, type).some((member) => program.isType(member, "Void", "Never"));

/** The annotation for the `T` of a `Promise<T>`, which may be a branch of a union. */
function resultAnnotation({ program, annotations }: Reader, { annotation }: Site): Site["annotation"] {
  const found = annotation && annotations.settle(annotation);
  if (!found || isTag(found)) return undefined;
  const written = program.isSyntax(found.node, "UnionType")
    ? found.node
        .types!.map((node) => ({ ...found, node }))
        .find((part) => isPromise(program, annotations.typeOf(part)))
    : found;
  return annotations.argument(written, 0);
}

function readAwaited(reader: Reader, promise: Type, site: Site): Form {
  const { program } = reader;
  const [result] = argumentsOf(program, promise);
  const types = result && erase(program, result).types;
  // A promise never resolves to a thenable, whatever its type says.
  if (!types || isUnchecked(program, result) || types.some((type) => isPromise(program, type))) return ANY;
  return reader.read(result, site);
}

/** The form of a result, in which a promise stands only at the top, as a return spec demands. */
export function readResult(reader: Reader, type: Type, site: Site): Form {
  const { program } = reader;
  if (isUnchecked(program, type)) return ANY;
  const members = membersOf(program, type);
  const promises = members.filter((member) => isPromise(program, member));
  const others = members.filter((member) => !promises.includes(member));
  if (promises.length === 0 || others.some((member) => mayBeThenable(program, member)))
    return reader.read(type, site);

  const annotation = promises.length === 1 ? resultAnnotation(reader, site) : undefined;
  const item = union(promises.map((promise) => readAwaited(reader, promise, { ...site, annotation })));
  const promise: Form = isBasic(item, "any") && others.length === 0 ? THENABLE : { kind: "promise", item };
  return reader.withNull(union([promise, readUnion(reader, others, { ...site, annotation: undefined })]));
}
