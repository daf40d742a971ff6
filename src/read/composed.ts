import { isFunction, isSymbol } from "../is";
import { exportTree, importTree } from "../tree/exchange";
import { createNames, type Names } from "../names/lookup";
import type { Node } from "../tree/node";
import type { NameTable, SharedTree } from "../copies/record";
import { invalid } from "../errors/spec-error";

// How a combinator or a predicate gives its tree, to this copy of argward and to any other.

/** Reads a part of a spec. `key` says where the part is, for a `SpecError`. */
export type ReadPart = (spec: unknown, key?: PropertyKey) => Node;

/** Builds a combinator's tree. It runs when the spec is read, since only then are its names known. */
export type BuildTree = (read: ReadPart, names: Names) => Node;

/** Released versions know this key, and call what it holds with trees and a table that any copy may have. */
const BUILD: unique symbol = Symbol.for("argward.recipe.1");
/** This copy's own way in, which copies no tree. */
const OWN_BUILD: unique symbol = Symbol("argward.build");
const ONE_SPEC = "argward.spec";

interface Composed {
  [BUILD]: (read: (spec: unknown, key?: PropertyKey) => SharedTree, table: NameTable) => SharedTree;
  [OWN_BUILD]?: BuildTree;
}

/** The properties that make an object or a function a spec. */
export const composed = (build: BuildTree): Composed => ({
  [OWN_BUILD]: build,
  [BUILD]: (read, table) => exportTree(build((spec, key) => importTree(read(spec, key)), createNames(table))),
  // Spreading two combinators into one object leaves two of these, where all else is overwritten.
  [Symbol(ONE_SPEC)]: true,
});

export const isComposed = (spec: object): spec is Composed => Object.hasOwn(spec, BUILD);

/** Refuses `{ ...exact(shape), key: spec }`, of which only one part would be checked. */
function requireUnmixed(spec: object): void {
  const keys = Reflect.ownKeys(spec).map((key) => (isSymbol(key) ? String(key.description) : key));
  const isMixed =
    keys.some((key) => !/^(argward\.(?!others)|~standard$)/.test(key)) ||
    keys.indexOf(ONE_SPEC) !== keys.lastIndexOf(ONE_SPEC);
  if (isMixed) {
    invalid("A combinator cannot be spread into a shape. Spread the shape inside it, or write allOf(a, b).");
  }
}

export function fromComposed(spec: Composed, read: ReadPart, names: Names): Node {
  if (!isFunction(spec)) requireUnmixed(spec);
  if (Object.hasOwn(spec, OWN_BUILD)) return spec[OWN_BUILD]!(read, names);
  return importTree(spec[BUILD]((part, key) => exportTree(read(part, key)), names.table));
}
