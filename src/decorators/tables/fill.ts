import {
  addConditions,
  addOverloads,
  addParam,
  addReturns,
  addYields,
  type Contract,
} from "../../guard/contract";
import { invalid } from "../../errors/spec-error";
import { ANY, optional } from "../../spec/tree/build";
import type { Node } from "../../spec/tree/node";

// A method's own decorators win at their positions, and its row fills the rest.

/** A rest spec as the spec of its first position, and what remains of it. */
function splitRest(rest: Node): Node[] {
  if (rest.kind === "list") return [optional(rest.item), rest];
  if (rest.kind === "tuple") return rest.rest ? [...rest.items, rest.rest] : rest.items;
  return invalid(
    "This rest spec cannot be divided between the row and the method's decorator. Give all the specs to one of them.",
  );
}

/** The specs of a row, with a rest spec moved behind the first `count` positions. */
function spelledOut(params: Node[], count: number): Node[] {
  const specs = [...params];
  while (specs.length <= count && specs.at(-1)?.spread) specs.push(...splitRest(specs.pop()!));
  return specs;
}

function fillParams(contract: Contract, row: Contract, decorated: Contract[]): void {
  const count = Math.max(0, ...decorated.map(({ params }) => params.length));
  const hasRest = decorated.some(({ params }) => params.at(-1)?.spread);
  const params = spelledOut(row.params as Node[], hasRest ? count - 1 : count);
  for (const [index, node] of params.entries()) {
    if (hasRest && index >= count - 1) break;
    const isTaken = decorated.some((other) => other.params.at(index));
    if (!isTaken) addParam(contract, index, node);
    // Under `exact`, a position that another wrapper checks still counts.
    else if (!contract.params.at(index)) addParam(contract, index, ANY);
  }
  const isRestElsewhere = hasRest && !contract.params.at(-1)?.spread;
  if (row.isListed && !isRestElsewhere) contract.isListed = true;
}

/** Adds to `contract` what `row` asks for and none of `decorated` does. `contract` may be one of those. */
export function fill(contract: Contract, row: Contract, decorated: Contract[]): void {
  const hasOverloads = decorated.some(({ overloads }) => overloads);
  const hasParams = decorated.some(({ params, isListed }) => params.length || isListed);
  if (row.overloads) {
    if (!hasOverloads && !hasParams) addOverloads(contract, row.overloads);
  } else if (!hasOverloads) {
    fillParams(contract, row, decorated);
  }
  if (row.yields && !decorated.some(({ yields }) => yields)) addYields(contract, row.yields);
  // Conditions have no positions, so those of both hold.
  addConditions(contract, row.conditions);
  if (row.returns && !decorated.some(({ returns }) => returns)) {
    addReturns(contract, row.returns);
    contract.isReturnExamined = row.isReturnExamined;
  }
}
