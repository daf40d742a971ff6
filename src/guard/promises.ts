import { passesCold } from "../engine/run";
import { describe } from "../report/expected";
import { ANY, branchesOf, NEVER, union } from "../spec/tree/build";
import { EVERYTHING, PROMISE } from "../spec/tree/categories";
import { AWAITS, type Node, UNSAFE_TO_PROBE } from "../spec/tree/node";
import { invalid } from "../errors/spec-error";

// What a return spec means for a function that returns a promise.

/** Whether `node` is `promise` or `any`, under whatever name and from whichever copy. */
const takesEveryPromise = (node: Node): boolean =>
  node.kind === "leaf" &&
  !node.refines &&
  (node.categories === PROMISE || node.categories === EVERYTHING) &&
  node.test({ then() {} });

/** What the thenables that `node` accepts may resolve to. */
export function awaitedBy(node: Node): Node {
  const { message } = node;
  if (message) {
    const awaited = awaitedBy({ ...node, message: undefined });
    return awaited === ANY || awaited === NEVER
      ? awaited
      : { ...awaited, message: awaited.message ?? message };
  }
  if (node.kind === "promise") return node.inner;
  if (node.kind !== "union") return takesEveryPromise(node) ? ANY : NEVER;
  const results = node.branches.map(awaitedBy).filter((result) => result !== NEVER);
  return results.includes(ANY) ? ANY : union(results);
}

function refusesPlainObject(node: Node, maxDepth: number): boolean {
  try {
    return !passesCold(node, {}, maxDepth);
  } catch {
    // The value is our own invention, so a foreign schema that throws on it only says no.
    return true;
  }
}

/** Refuses a return spec that an async function can never meet, and says whether one was meant for its result. */
export function missesAsyncResult(returns: Node, maxDepth: number): boolean {
  const fitting = branchesOf(returns).filter((branch) => {
    // A shape of optional keys would fit the promise itself, and leave its result unchecked.
    if (branch.kind === "shape") return branch.fields.some(([key]) => key in Promise.prototype);
    return branch.flags & UNSAFE_TO_PROBE
      ? branch.categories & PROMISE
      : passesCold(branch, Promise.resolve(), maxDepth);
  });
  if (!fitting.length) {
    invalid(
      `An async function returns a promise, never ${describe(returns)}. Write "promise<T>" or promiseOf(spec).`,
    );
  }
  const meansThePromise = (branch: Node): boolean =>
    branch.kind === "shape" ||
    takesEveryPromise(branch) ||
    (!(branch.flags & UNSAFE_TO_PROBE) && refusesPlainObject(branch, maxDepth));
  return !(returns.flags & AWAITS) && !fitting.some(meansThePromise);
}
