import { passes } from "../engine/run";
import { addParam, createContract } from "../guard/contract";
import { failArguments } from "../guard/enforce";
import { planOf } from "../guard/plan";
import type { Scope } from "../scope/scope";
import { spread } from "../spec/build";
import type { Node } from "../spec/node";
import { shared } from "../spec/shared";
import { type Context, prototypeOf, type Site } from "./site";
import { targetName } from "./target";

/** A legacy `@arg(spec)`. It cannot replace its method, so it waits for a decorator that can. */
export interface Waiting {
  scope: Scope;
  key: Site["key"];
  isStatic: boolean;
  index: number;
  node: Node;
}

const waitingByClass = shared("parameters", new WeakMap<object, Waiting[]>());

export const waitingIn = (holder: object): Waiting[] => waitingByClass.get(prototypeOf(holder)) ?? [];

/** Removes and returns the parameters that wait for the method or constructor at `site`. */
export function takeWaiting({ holder, key, isStatic }: Site): Waiting[] {
  const isHere = (waiting: Waiting): boolean => waiting.key === key && waiting.isStatic === isStatic;
  const all = waitingIn(holder!);
  waitingByClass.set(
    prototypeOf(holder!),
    all.filter((waiting) => !isHere(waiting)),
  );
  return all.filter(isHere);
}

export function recordParameter(scope: Scope, site: Site, index: number, node: Node): void {
  const { key, isStatic, holder } = site;
  waitingByClass.set(prototypeOf(holder!), [...waitingIn(holder!), { scope, key, isStatic, index, node }]);
  // Decorators run with the class definition, so by the next microtask all of them have.
  void Promise.resolve().then(() => {
    if (!takeWaiting(site).length) return;
    const place = key === undefined ? "the class" : "the method or its class";
    console.warn(`argward: @arg on ${targetName(site, holder)}() checks nothing. Add @guarded to ${place}.`);
  });
}

/** The checking function that a standard parameter decorator returns. */
export function parameterCheck(
  scope: Scope,
  context: Context,
  given: Node,
): (this: unknown, value: unknown) => unknown {
  const { index = 0, rest, name, function: owner } = context;
  const labelled = { ...given, label: given.label || String(name ?? "") };
  const node = rest ? spread(labelled) : labelled;
  const contract = createContract(scope);
  addParam(contract, index, node);
  const plan = planOf(contract, check);
  const isClass = owner?.kind === "class";
  const target = (receiver: unknown): string =>
    isClass
      ? String(owner.name ?? "anonymous")
      : targetName({ key: owner?.name, context: undefined }, receiver);

  function check(this: unknown, value: unknown): unknown {
    if (plan && !passes(node, value, plan.settings)) {
      const args = new Array<unknown>(index).concat(node.spread ? value : [value]);
      failArguments({ plan, target, receiver: this, boundary: check }, args);
    }
    return value;
  }
  return check;
}
