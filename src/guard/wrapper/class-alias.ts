import { type AnyFunction, isFunction } from "../../is";
import { somePrototype } from "../../is/native";
import type { Plan, Target } from "../plan";
import { createCheckedCall } from "./checked-call";
import { copyProperties, copyTraits, defineHidden, originals, toStringUnder } from "./disguise";
import { forConstructor, wrapFunction } from "./function-wrapper";
import { copyMetadata } from "./metadata";
import { forwardStatic, watchingSubclass, withPrivateAccess } from "./statics";

// `guard(Class)` gives a second name for a class. The two have one prototype and one set of statics, they make the
// same instances, and the original stays as it is.

const USUAL_KEYS: PropertyKey[] = ["length", "name", "prototype"];

const declaresStatics = (made: object): boolean =>
  Object.hasOwn(made, "prototype") && Reflect.ownKeys(made).some((key) => !USUAL_KEYS.includes(key));

/** A plain function, which an optimiser sees through. It serves while there is no static to keep in step. */
function functionAlias(original: AnyFunction, plan: Plan, target: Target): AnyFunction {
  const { outer } = wrapFunction(original, plan, target, false);
  copyTraits(original, outer);
  // `instanceof` would otherwise ask through the watching proxy.
  defineHidden(outer, Symbol.hasInstance, original[Symbol.hasInstance]);
  const parent = watchingSubclass(original, outer, (key) => {
    copyProperties(outer, original, [key]);
    if (Object.hasOwn(original, key)) forwardStatic(outer, original, key);
  });
  Reflect.setPrototypeOf(outer, parent);
  return outer;
}

/** Only a proxy lets a test double that is defined on one name be seen through the other. */
function proxyAlias(original: AnyFunction, plan: Plan, target: Target): AnyFunction {
  function build(this: AnyFunction, ...args: unknown[]): unknown {
    return Reflect.construct(original, args, this === alias ? original : this);
  }
  const { call } = createCheckedCall(build, forConstructor(plan), target, () => construct, original);
  function construct(_original: unknown, args: unknown[], newTarget: unknown): object {
    // Not a tail call: JavaScriptCore would drop this frame, at which the stack is cut.
    const made = Reflect.apply(call.run, newTarget, args) as object;
    return made;
  }

  // A built-in constructor may also be called without `new`.
  const { outer } = wrapFunction(original, plan, target, true);
  const apply = (_original: unknown, receiver: unknown, args: unknown[]): unknown =>
    Reflect.apply(outer, receiver, args);

  const served = new WeakMap<object, AnyFunction>();
  served.set(Reflect.get(Function.prototype, "toString"), toStringUnder(original));
  function serve(member: AnyFunction): AnyFunction {
    if (!served.has(member)) served.set(member, withPrivateAccess(member, original, alias));
    return served.get(member)!;
  }

  function get(_original: unknown, key: PropertyKey, receiver: unknown): unknown {
    const own: { get?: AnyFunction; configurable?: boolean } =
      Object.getOwnPropertyDescriptor(original, key) ?? {};
    // A proxy may not answer otherwise for a property that is fixed.
    if (own.configurable === false) return Reflect.get(original, key, receiver);
    if (own.get) return Reflect.apply(serve(own.get), receiver, []);
    const value: unknown = Reflect.get(original, key, receiver);
    return isFunction(value) ? serve(value) : value;
  }

  const alias = new Proxy(original, { __proto__: null, construct, apply, get } as ProxyHandler<AnyFunction>);
  copyMetadata(original, alias);
  return alias;
}

export function aliasClass(original: AnyFunction, plan: Plan, target: Target): AnyFunction {
  const hasStatics = declaresStatics(original) || somePrototype(original, declaresStatics);
  const alias = (hasStatics ? proxyAlias : functionAlias)(original, plan, target);
  originals.set(alias, original);
  return alias;
}
