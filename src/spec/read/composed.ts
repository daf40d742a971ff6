import { isFunction, isSymbol } from "../../is";
import { exportTree, importTree } from "../tree/exchange";
import { createNames, type Names } from "../names/lookup";
import type { Node } from "../tree/node";
import type { NameTable, SharedTree } from "../../interop/record";
import { invalid } from "../../errors/spec-error";

// How a combinator or a predicate gives its tree, to this copy of argward and to any other.

/** Reads a part of a spec. `key` says where the part is, for a `SpecError`. */
export type ReadPart = (spec: unknown, key?: PropertyKey) => Node;

/** Builds a combinator's tree. It runs when the spec is read, since only then are its names known. */
export type BuildTree = (read: ReadPart, names: Names) => Node;

/** A function and arguments that make an equal spec whenever they are equal. */
export type MakingCall = [maker: (...given: never[]) => unknown, ...given: unknown[]];

/** Released versions know this key, and call what it holds with trees and a table that any copy may have. */
const BUILD: unique symbol = Symbol.for("argward.recipe.1");
/** This copy's own way in, which copies no tree. */
const OWN_BUILD: unique symbol = Symbol("argward.build");
const OWN_CALL: unique symbol = Symbol("argward.call");
const ONE_SPEC = "argward.spec";

interface Composed {
  [BUILD]: (read: (spec: unknown, key?: PropertyKey) => SharedTree, table: NameTable) => SharedTree;
  [OWN_BUILD]?: BuildTree;
  [OWN_CALL]?: (holder: object) => MakingCall | undefined;
}

/** The properties that make an object or a function a spec. */
export function composed(build: BuildTree, call?: MakingCall): Composed {
  // An object that starts with no prototype is a hash table, to which a new symbol is much cheaper to add.
  const spec = Object.setPrototypeOf(Object.create(null), Object.prototype) as Composed &
    Record<symbol, unknown>;
  spec[OWN_BUILD] = build;
  spec[BUILD] = (read, table) =>
    exportTree(build((part, key) => importTree(read(part, key)), createNames(table)));
  if (call) spec[OWN_CALL] = (holder) => (holder === spec ? call : undefined);
  // Spreading two combinators into one object leaves two of these, where all else is overwritten.
  spec[Symbol(ONE_SPEC)] = true;
  return spec;
}

/** The call that made `spec`, if it is a combinator that can tell. An object that one was spread into has none. */
export const callOf = (spec: Partial<Composed>): MakingCall | undefined =>
  OWN_CALL in spec && Object.hasOwn(spec, OWN_CALL) ? spec[OWN_CALL]!(spec) : undefined;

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
