import { builtins } from "./builtins";
import { importTree } from "../tree/exchange";
import type { Node } from "../tree/node";
import type { Trie } from "../tree/trie";
import type { NameTable } from "../../interop/record";

/** The specs that this copy has read under one state of a table. */
export interface Caches {
  defined: NameTable["defined"];
  strings: Map<string, Node>;
  /** The length of all keys of `strings`, plus a fixed share for each. */
  stringsWeight: number;
  objects: WeakMap<object, Node>;
  /** Shapes and arrays, by their contents. */
  literals: Trie | undefined;
  /** The string that a value was last checked against, and its tree. */
  lastText: string;
  lastNode: Node | undefined;
}

/** The names that one set of guards knows. Other copies may add to the table, but never see the caches. */
export interface Names {
  table: NameTable;
  caches: Caches;
}

const tableOf = (defined: NameTable["defined"]): NameTable => ({
  defined,
  strings: new Map(),
  stringsWeight: 0,
  objects: new WeakMap(),
});

const emptyCaches = (defined: NameTable["defined"]): Caches => ({
  defined,
  strings: new Map(),
  stringsWeight: 0,
  objects: new WeakMap(),
  literals: undefined,
  lastText: "",
  lastNode: undefined,
});

export const createNameTable = (): NameTable => tableOf(new Map());

export const createNames = (table = createNameTable()): Names => ({
  table,
  caches: emptyCaches(table.defined),
});

export function cachesOf(names: Names): Caches {
  const { defined } = names.table;
  if (names.caches.defined !== defined) names.caches = emptyCaches(defined);
  return names.caches;
}

/** Replaces the defined names. Every copy then forgets the specs that it has read. */
export function setDefined({ table }: Names, defined: NameTable["defined"]): void {
  Object.assign(table, tableOf(new Map(defined)));
}

/** `names` as they were when they had the definitions `defined`. */
export const namesAsOf = (names: Names, defined: NameTable["defined"]): Names =>
  names.table.defined === defined ? names : createNames(tableOf(defined));

/** The node of a lower-case name. */
export function lookup({ table }: Names, name: string): Node | undefined {
  const read = table.defined.get(name);
  return read ? importTree(read()) : builtins.get(name);
}

export const knownNames = ({ table }: Names): string[] => [...table.defined.keys(), ...builtins.keys()];
