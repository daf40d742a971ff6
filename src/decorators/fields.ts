import { comesFromWrapper, defineOwn, disguise, originalOf } from "../guard/wrapper/disguise";
import { wrapFunction } from "../guard/wrapper/function-wrapper";
import { type AnyFunction, isAsyncFunction, isFunction, isObject } from "../is";
import { somePrototype } from "../is/native";
import { invalid } from "../errors/spec-error";
import { joinLayers, moveToGetter, planFor } from "./decorate";
import { type Descriptor, descriptorOf, type Layer, type Member, memberName } from "./member";

// Members whose function is made for each instance: fields, and methods that another decorator binds.

/** What each wrapper of such a function is made of. */
const wrapped = new WeakMap<object, { member: Member; layer: Layer; body: AnyFunction }>();

/** Puts the function of one instance under the checks of a layer. */
export function guardValue(member: Member, given: Layer, receiver: unknown, value: AnyFunction): AnyFunction {
  const inner = wrapped.get(value);
  const isAdjacent = inner?.member === member && inner.layer.contract.defaults === given.contract.defaults;
  const [layer, body] = isAdjacent ? [joinLayers(inner.layer, given), inner.body] : [given, value];
  const variant = `${body.length} ${isAsyncFunction(body)}`;
  if (!layer.fieldPlans.has(variant)) layer.fieldPlans.set(variant, planFor(member, layer, body));
  const plan = layer.fieldPlans.get(variant);
  if (!plan) return value;
  const { outer } = wrapFunction(body, plan, () => memberName(member, receiver), true);
  disguise(outer, value);
  wrapped.set(outer, { member, layer, body });
  return outer;
}

/** Replaces a property that another decorator has put on an instance, by a guarded one. */
function replaceOwn(member: Member, receiver: object, descriptor: Descriptor): void {
  if (defineOwn(receiver, member.key!, descriptor as PropertyDescriptor)) return;
  invalid(
    `${memberName(member, receiver)} is fixed on the instance by another decorator. Put ours below it.`,
  );
}

/**
 * The getter for a method that a legacy decorator has made an accessor. Most such getters define the method on
 * the instance, after which they are never asked again.
 */
export function guardedGetter(member: Member, get: AnyFunction): AnyFunction {
  const layers = moveToGetter(member);
  if (!layers.length) return get;
  const guarded = new WeakMap<object, AnyFunction>();

  function guardOnce(receiver: unknown, value: unknown): unknown {
    if (!isFunction(value)) return value;
    if (!guarded.has(value)) {
      const outer = layers.reduce((inner, layer) => guardValue(member, layer, receiver, inner), value);
      guarded.set(value, outer).set(outer, outer);
    }
    return guarded.get(value);
  }

  const around = (inner: AnyFunction): AnyFunction =>
    function (this: unknown): unknown {
      if (!isObject(this)) return guardOnce(this, Reflect.apply(inner, this, []));
      const before = descriptorOf(this, member.key!);
      const method = guardOnce(this, Reflect.apply(inner, this, []));
      const { get, value } = descriptorOf(this, member.key!);
      if (get && get !== before.get) replaceOwn(member, this, { get: around(get) });
      if (value && value !== before.value)
        replaceOwn(member, this, { value: guardOnce(this, value) as AnyFunction });
      return method;
    };

  return around(get);
}

function isOverridden({ key, holder }: Member, receiver: object): boolean {
  const isBelowHolder = (ancestor: object): boolean =>
    Object.prototype.isPrototypeOf.call(holder!, ancestor) && originalOf(ancestor) !== originalOf(holder!);
  return somePrototype(receiver, (ancestor) => Object.hasOwn(ancestor, key!) && isBelowHolder(ancestor));
}

/** A standard decorator below ours may have given the instance its own copy of the method, bound and unguarded. */
export function guardOwnCopy(member: Member, layer: Layer, receiver: object): void {
  const { value } = descriptorOf(receiver, member.key!);
  if (!layer.wrapper || !isFunction(value) || comesFromWrapper(value)) return;
  // The copy may be that of an override, which has specs of its own.
  if (isOverridden(member, receiver)) return;
  replaceOwn(member, receiver, { value: guardValue(member, layer, receiver, value) });
}
