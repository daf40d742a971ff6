// What wiring finds out about each public function, and what the parts that find it out share.
import type { Program } from "../compiler/api";
import type { Syntax } from "../compiler/syntax";
import type { Member } from "../exports/surface";
import type { Contract, Entry } from "../model/entries";
import type { Guarding, Reference } from "./existing";
import type { FileEditor } from "./file-editor";
import type { LoadOrder } from "./hoisting";

/** A change to the file of `node`, which guards one function or several. */
export interface Fix {
  node: Syntax;
  apply: (file: FileEditor) => void;
}

/** Why a function is not guarded. `reason` completes a sentence about it. */
export interface Gap {
  reason: string;
  fix?: Fix | undefined;
  /** The use of the module that is wrong. */
  stray?: Syntax;
}

export interface Finding extends Member {
  contract: Contract | undefined;
  /** The class that it is a member of. */
  owner: Syntax | undefined;
  /** One that is guarded has none. */
  gap: Gap | undefined;
}

/** A project, as wiring sees it. */
export interface Wiring {
  program: Program;
  /** The real path of the module. */
  output: string;
  order: LoadOrder;
  isOwn: (file: string) => boolean;
  /** The name under which the module exports an entry. */
  nameOf: (entry: Entry) => string;
  /** The guard of any of `declarations`. `stray` is its spec, if that belongs to something else. */
  guardOf: (declarations: readonly Syntax[]) => (Guarding & { stray: Reference | undefined }) | undefined;
  /** The name of the module's check for the function of `entry`, and a way to have it written. */
  checkFor: (entry: Entry, key?: string) => { name: string; add: (contract: Contract, at: Syntax) => void };
}

export const UNWIRED = "has no guard. --wire adds one";

export const unwired = (node: Syntax, apply: Fix["apply"]): Gap => ({
  reason: UNWIRED,
  fix: { node, apply },
});

/** For a guard with the spec of something else, in place of the export `name`. */
export function miswired({ node, name: found }: Reference, name: string): Gap {
  const apply: Fix["apply"] = (file) => file.replace(node, file.spec(name));
  // To replace a name that is imported alone would leave its import behind.
  return {
    reason: `is wired to the spec ${found}, not to ${name}`,
    fix: node.name && { node, apply },
    stray: node,
  };
}
