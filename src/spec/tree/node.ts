import type { Message, Rule } from "../../errors/issue";

/** A check of one value. `depth` is the stack that recursive specs may still use. */
export type Test = (value: unknown, depth?: number) => boolean;

/** A `ref` is at or below the node. */
export const RECURSIVE = 1;
/** A `where` test or a foreign schema is at or below the node. */
export const CUSTOM_TEST = 2;
/** The node cannot be tried on a made-up value at definition: it would run a `where` test or a `lazy` thunk. */
export const UNSAFE_TO_PROBE = 4;
/** The node is `Promise<T>`, or a union with such a branch. */
export const AWAITS = 8;
/** `Promise<T>` stands below the node, where `T` cannot be checked. */
export const MISPLACED_PROMISE = 16;

// No field is optional, so a polluted Object.prototype cannot supply one.
export interface NodeBase {
  /** The categories that the node may accept. */
  categories: number;
  flags: number;
  height: number;
  /** The nodes at and below this one, with a shared node counted each time. */
  size: number;
  /** What follows "must be" in a message. Empty where that follows from its parts. */
  expected: string;
  label: string;
  /** For those who read a contract. No check or message uses it. */
  description: string;
  /** For those readers too: what the function takes in place of an absent value. */
  defaultValue: string | number | boolean | null | undefined;
  /** From `annotate`: the line for each issue at or below the node. */
  message: Message | undefined;
  /** The name that `define` has given it. */
  definedAs: string;
  /** The node stands for all the remaining items of a list. */
  spread: boolean;
  /** The engine's. A copy of the node with another label or description shares it. */
  cache: Cache;
}

export interface Cache {
  closure: Test | undefined;
  generated: Test | undefined;
  /** `generated`, once the node has proved hot, if that needs no limits and so is a whole check. */
  hot: Test | undefined;
  uses: number;
}

export const emptyCache = (): Cache => ({
  closure: undefined,
  generated: undefined,
  hot: undefined,
  uses: 0,
});

export interface Range {
  min: number | bigint;
  max: number | bigint;
  minOpen: boolean;
  maxOpen: boolean;
  /** The categories of the spec that the range limits, and `CODE_POINTS` if a string is measured in those. */
  of: number;
}

/** An issue as a foreign schema reports it. */
export interface ForeignIssue {
  message: string;
  path: PropertyKey[];
  isWrongType: boolean;
}

export interface Leaf extends NodeBase {
  kind: "leaf";
  test: Test;
  /** A refused value of one of its categories has the right type and a wrong value. */
  refines: boolean;
  /** All that it accepts, if it is made of literals. */
  values: unknown[] | undefined;
  /** The descriptions of the literals that a union has made one leaf of. */
  valueDescriptions: Map<unknown, string> | undefined;
  range: Range | undefined;
  /** What it asks for, unless `values` or `range` says so. */
  rule: Rule | undefined;
  /** For `Numeral<T>`: the spec of the number that the string spells. */
  spelt: Node | undefined;
  foreignIssues: ((value: unknown) => ForeignIssue[]) | undefined;
  /** The `~standard` of a foreign schema, which may be able to give its JSON Schema. */
  standard: object | undefined;
}

export interface Union extends NodeBase {
  kind: "union";
  branches: Node[];
}

export interface Intersection extends NodeBase {
  kind: "all";
  parts: Node[];
}

export interface Negation extends NodeBase {
  kind: "not";
  inner: Node;
}

export type ListName = "array" | "arraylike" | "set" | "map" | "iterable";

/** A container whose items all fit one spec. A map's item is the tuple of a key and a value. */
export interface List extends NodeBase {
  kind: "list";
  name: ListName;
  container: Leaf;
  item: Node;
}

export interface Tuple extends NodeBase {
  kind: "tuple";
  items: Node[];
  /** The spec for the array of all further items. Without it there may be none. */
  rest: Node | undefined;
}

export type Field = [key: string | symbol, node: Node];
export type IndexSignature = [key: Node, value: Node];

/** Without `PROMISE` among its categories, a shape refuses a promise that has none of its fields. */
export interface Shape extends NodeBase {
  kind: "shape";
  fields: Field[];
  /** Each key that is not a field must fit one of these. Without the list, other keys are ignored. */
  others: IndexSignature[] | undefined;
  /** It could pass a map, a query or the like without having seen its entries, and so refuses that. */
  isWary: boolean;
}

/** A thenable. Only a return guard looks at `inner`. */
export interface PromiseNode extends NodeBase {
  kind: "promise";
  inner: Node;
}

/** A ref that closes a recursive spec. Copies of one ref share `resolve`. */
export interface Ref extends NodeBase {
  kind: "ref";
  resolve: () => Node;
}

export type Node = Leaf | Union | Intersection | Negation | List | Tuple | Shape | PromiseNode | Ref;
