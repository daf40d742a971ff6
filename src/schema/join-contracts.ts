import {
  acceptsAll,
  ANY,
  describedAs,
  importTree,
  intersection,
  invalid,
  isAsyncFunction,
  optionalNode,
  shared,
  union,
} from "../core";
import type { SharedContract } from "../interop/record";
import { type AnyFunction, isSafeInteger } from "../is";
import { PROMISE } from "../spec/tree/categories";
import { AWAITS, type Node, type Tuple } from "../spec/tree/node";

// What all the guards of one function ask, as one list of parameters and one result.

const contracts = shared("contracts", new WeakMap());
const originals = shared("originals", new WeakMap());

/** The contracts of the wrappers that `body` is made of. A row for an inherited method has a forwarder in between. */
function contractsBelow(body: AnyFunction): SharedContract[] {
  for (let inner: object | undefined = body; inner && originals.has(inner); inner = originals.get(inner)) {
    const [first, ...more] = contractsOf(inner);
    if (first) return [{ ...first, outer: body }, ...more];
  }
  return [];
}

/** The contracts of `fn`, from the outside in. */
export function contractsOf(fn: object): SharedContract[] {
  const own = contracts.get(fn)?.() ?? [];
  const body = own.at(-1)?.body;
  return !body || body === fn ? own : [...own, ...contractsBelow(body)];
}

/**
 * What the contracts ask of one value, of which `nodes` has each one's spec, if any. A foreign wrapper may change the
 * value, so a spec behind one counts only where none before it asks anything.
 */
function joined(all: SharedContract[], nodes: (Node | undefined)[]): Node | undefined {
  const asking: Node[] = [];
  for (const [at, node] of nodes.entries()) {
    if (asking.length && all[at - 1]!.body !== all[at]!.outer) break;
    if (node && !acceptsAll(node)) asking.push(node);
  }
  const given = nodes.filter((node) => !!node);
  const label = given.find((node) => node.label)?.label ?? "";
  if (!given.length) return;
  return {
    ...(asking.length ? intersection(asking) : (given.find((node) => node.description) ?? ANY)),
    label,
  };
}

/** The spec for a position in `tuple`, where another contract names a position that this one has in its rest. */
function specAt({ items, rest }: Tuple, index: number): Node | undefined {
  return items.at(index) ?? (rest?.kind === "list" ? { ...optionalNode(rest.item), label: "" } : undefined);
}

export interface Parameters {
  items: Node[];
  rest: Node | undefined;
}

export function parametersOf(all: SharedContract[]): Parameters {
  const tuples = all.map(({ name, args }) =>
    args
      ? (importTree(args) as Tuple)
      : invalid(`${name}() has overloads, so no one list of parameters describes it.`),
  );
  const rests = tuples.map(({ rest }) => (rest?.spread ? rest : undefined));
  // A parameter without a spec takes anything, and a caller must still be able to give it.
  const { length } = all[0]!.body;
  const declared = isSafeInteger(length) && tuples.every(({ rest }) => rest && !rest.spread) ? length : 0;
  const count = Math.max(declared, ...tuples.map(({ items }) => items.length));
  const items = Array.from(
    { length: count },
    (_, index) =>
      joined(
        all,
        tuples.map((tuple) => specAt(tuple, index)),
      ) ?? ANY,
  );
  const rest = joined(all, rests);
  return { items, rest: rest && { ...rest, spread: false } };
}

/** What a caller has once it has awaited a value of `node`. */
function awaited(node: Node): Node {
  if (node.kind === "promise") return describedAs(node.description, node.inner);
  if (node.kind === "union" && node.categories & PROMISE)
    return describedAs(node.description, union(node.branches.map(awaited)));
  return node.categories === PROMISE ? describedAs(node.description, ANY) : node;
}

export function resultOf(all: SharedContract[]): Node | undefined {
  const nodes = all.map(({ returns, body }) => {
    const node = returns && importTree(returns);
    // Any other spec of an async function is about the promise.
    return node && (node.flags & AWAITS || !isAsyncFunction(body) ? awaited(node) : ANY);
  });
  return joined(all, nodes);
}
