import { describe, isOnlyNullish, isRange, ruleOf } from "../../core";
import type { Rule } from "../../errors/issue";
import * as category from "../../spec/tree/categories";
import type { Intersection, Node } from "../../spec/tree/node";
import { USE } from "./placing";
import { dataCode, type Unit } from "./unit";

// What a fault says, worked out ahead of time. The code of an issue depends on the kind of value that came, so a demand
// lists the kinds for which the walker would say "value".

const { ARRAY, DATE, EVERYTHING, OBJECT, OBJECTS, PRIMITIVES } = category;

/** As `kindOf` in `compiled/format/faults.ts` words them. To that, a date is an object. */
const KINDS = new Map([
  [category.UNDEFINED, "undefined"],
  [category.NULL, "null"],
  [category.BOOLEAN, "a boolean"],
  [category.NUMBER, "a number"],
  [category.BIGINT, "a bigint"],
  [category.STRING, "a string"],
  [category.SYMBOL, "a symbol"],
  [category.FUNCTION, "a function"],
  [ARRAY, "an array"],
  [OBJECT, "an object"],
]);

export const presentBranches = (node: Node): Node[] =>
  node.kind === "union" ? node.branches.filter((branch) => !isOnlyNullish(branch)) : [node];

/** The categories of primitives and arrays are exact, and those of other objects a hint. */
const EXACT = PRIMITIVES | ARRAY;

function alwaysPasses(node: Node, kind: number): boolean {
  if (node.kind === "union") return node.branches.some((branch) => alwaysPasses(branch, kind));
  const isType = (node.kind === "leaf" && !node.refines) || (node.kind === "list" && node.name === "array");
  return isType && !!(node.categories & kind & EXACT);
}

const neverPasses = (node: Node, kind: number): boolean =>
  !(node.categories & (kind & EXACT || (node.kind === "leaf" && node.refines) ? kind : OBJECTS & ~ARRAY));

function rightKindsOfAll({ parts, expected }: Intersection): number | undefined {
  // Otherwise the words are those of the one part that fails.
  if (!expected && !parts.some(isRange)) return;
  const masks = parts.map(rightKindsOf);
  if (masks.includes(undefined)) return;
  let right = 0;
  for (const kind of [...KINDS.keys(), DATE]) {
    const doubtful = parts.filter((part, at) => !(masks[at]! & kind) && !alwaysPasses(part, kind));
    if (!doubtful.length) right |= kind;
    else if (!doubtful.some((part) => neverPasses(part, kind))) return;
  }
  return right;
}

/** The categories in which a value that `node` refuses as a whole has the right type, unless only a check can tell. */
export function rightKindsOf(node: Node): number | undefined {
  switch (node.kind) {
    case "leaf":
      // The fault of this one may lie inside the value.
      if (node.rule?.name === "json") return;
      return node.refines ? node.categories : 0;
    case "not":
      return node.inner.kind === "leaf" && !node.inner.refines ? 0 : EVERYTHING;
    case "all":
      return rightKindsOfAll(node);
    case "union": {
      const masks = presentBranches(node).map(rightKindsOf);
      return masks.includes(undefined) ? undefined : masks.reduce((all, mask) => all! | mask!, 0);
    }
    default:
      return 0;
  }
}

export class Demands {
  constructor(private readonly unit: Unit) {}

  /** The expression for what `node` demands of the variable `value` as a whole. */
  of(node: Node, value: string, kinds = rightKindsOf(node) ?? 0): string {
    if (!(kinds & DATE) === !(kinds & OBJECT)) return this.under(node, kinds);
    return `${this.unit.helper("isDateObject")}(${value})?${this.under(node, kinds & DATE && OBJECT)}:${this.under(node, kinds)}`;
  }

  /** For a key that does not fit `node`. */
  ofKey(node: Node): string {
    return this.worded(`a key that is ${describe(node)}`, { name: "key", of: [ruleOf(node)] });
  }

  worded(expected: string, rule: Rule, ...more: string[]): string {
    return (
      USE + this.unit.constant(expected, "Demand", "[", [dataCode(expected), dataCode(rule), ...more], "]")
    );
  }

  private under(node: Node, kinds: number): string {
    const words = [...KINDS].flatMap(([kind, word]) => (kinds & kind ? word : [])).join(", ");
    const [only, second] = presentBranches(node);
    // A value of the right type was plainly not meant to be left out.
    const closer = words && only !== node && !second && !node.expected ? [this.under(only!, kinds)] : [];
    return this.worded(describe(node), ruleOf(node), ...(words ? [dataCode(words), ...closer] : []));
  }
}
