import type { Defaults } from "../spec/scope/scope";
import { exportTree, importTree } from "../spec/tree/exchange";
import type { Node } from "../spec/tree/node";
import { shared, type WaitingParameter } from "../interop/record";
import { warn } from "../errors/spec-error";
import { classKeyOf, type Declaration, descriptorOf, qualifiedName } from "./member";

// A legacy `@arg(spec)` cannot replace its method, so it waits here for a decorator that can.

const waitingByClass = /* @__PURE__ */ shared("parameters", new WeakMap());

export const waitingIn = (holder: object): WaitingParameter[] => waitingByClass.get(classKeyOf(holder)) ?? [];

function take(holder: object, key: Declaration["key"], isStatic: boolean): WaitingParameter[] {
  const isHere = (waiting: WaitingParameter): boolean => waiting.key === key && waiting.isStatic === isStatic;
  const all = waitingIn(holder);
  const others = all.filter((waiting) => !isHere(waiting));
  waitingByClass.set(classKeyOf(holder), others);
  return all.filter(isHere);
}

/** Removes and returns the parameters that wait for a member. */
export function takeParameters({
  isLegacy,
  kind,
  holder,
  key,
  isStatic,
}: Declaration): { index: number; node: Node }[] {
  if (!isLegacy || kind === "getter") return [];
  return take(holder!, key, isStatic).map(({ index, node }) => ({ index, node: importTree(node) }));
}

export function recordParameter(
  defaults: Defaults,
  holder: object,
  key: Declaration["key"],
  index: number,
  node: Node,
): void {
  const isStatic = typeof holder === "function";
  const method = key === undefined ? undefined : descriptorOf(holder, key).value;
  const waiting = { scope: defaults, key, isStatic, index, node: exportTree(node), method };
  waitingByClass.set(classKeyOf(holder), [...waitingIn(holder), waiting]);
  // Decorators run with the class definition, so by the next microtask all of them have.
  void Promise.resolve().then(() => {
    if (!take(holder, key, isStatic).length) return;
    const place = key === undefined ? "the class" : "the method or its class";
    warn(`@arg on ${qualifiedName(holder, key)}() checks nothing. Add @guarded to ${place}.`);
  });
}
