import { builtins } from "./builtins";
import type { Node } from "./node";

/** The names that one set of guards knows, and the specs that it has read under them. */
export interface Names {
  defined: Map<string, () => Node>;
  strings: Map<string, Node>;
  /** The length of all keys of `strings`, plus a fixed share for each. */
  stringsWeight: number;
  objects: WeakMap<object, Node>;
}

export const emptyCaches = (): Omit<Names, "defined"> => ({
  strings: new Map(),
  stringsWeight: 0,
  objects: new WeakMap(),
});

export const createNames = (): Names => ({ defined: new Map(), ...emptyCaches() });

/** The node of a lower-case name. */
export const lookup = (names: Names, name: string): Node | undefined =>
  names.defined.get(name)?.() ?? builtins.get(name);

export const knownNames = (names: Names): string[] => [...names.defined.keys(), ...builtins.keys()];
