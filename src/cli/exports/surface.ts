// The public functions of the inputs, each with the declaration that its spec was read from.
import type { Type } from "../compiler/api";
import type { Syntax } from "../compiler/syntax";
import type { Contract, Entry, Row } from "../model/entries";

export interface Member {
  /** What messages call it, such as `Orders.place`. */
  name: string;
  declaration: Syntax;
  /** A method has none. */
  type?: Type;
}

export interface PublicRow extends Row {
  member?: Member;
}

/** An exported function, or a function in a field. */
export interface PublicFunction extends Member {
  entry: Entry;
  contract: Contract;
}

/** An object of functions, a namespace or a module. */
export interface PublicObject {
  entry: Entry;
  declaration: Syntax;
  rows: readonly PublicRow[];
}

export interface PublicClass extends PublicObject {
  /** The declaration that exports it, which for a mixin's result is a variable. */
  exported: Syntax;
  /** The methods whose keys are known only at run time. */
  computed: readonly Syntax[];
}

export interface Surface {
  classes: PublicClass[];
  functions: PublicFunction[];
  objects: PublicObject[];
  /** What has no spec here. `reason` completes a sentence about it. */
  unspecified: (Member & { reason: string })[];
}

export const createSurface = (): Surface => ({ classes: [], functions: [], objects: [], unspecified: [] });
