import { addOverloads, addParam, addReturns, type Contract } from "../../guard/contract";
import { ANY } from "../../tree/build";
import type { Node } from "../../tree/node";

// A method's own decorators win at their positions, and its row fills the rest.

/** The specs of a row, with a rest spec moved behind the first `count` positions. */
function spelledOut(params: Node[], count: number): Node[] {
  const rest = params.at(-1);
  if (!rest?.spread || params.length > count) return params;
  const fixed = params.slice(0, -1);
  // Only a plain array says the same of each position.
  const isPlain = rest.kind === "list" && rest.name === "array";
  const items = Array.from({ length: count - fixed.length }, () => (isPlain ? rest.item : ANY));
  return isPlain ? [...fixed, ...items, rest] : fixed;
}

function fillParams(contract: Contract, row: Contract, decorated: Contract[]): void {
  const count = Math.max(0, ...decorated.map(({ params }) => params.length));
  const hasRest = decorated.some(({ params }) => params.at(-1)?.spread);
  const params = spelledOut(row.params as Node[], count);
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
  if (row.returns && !decorated.some(({ returns }) => returns)) {
    addReturns(contract, row.returns);
    contract.isReturnExamined = row.isReturnExamined;
  }
}
