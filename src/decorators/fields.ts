import type { Callable } from "../guard/plan";
import { comesFromWrapper, defineHidden, defineOwn, disguise } from "../guard/wrapper/disguise";
import { nameOf, wrapFunction } from "../guard/wrapper/function-wrapper";
import { type AnyFunction, isAsyncFunction, isFunction, isObject } from "../is";
import { invalid } from "../errors/spec-error";
import { joinLayers, moveToGetter, planFor } from "./decorate";
import { type Descriptor, descriptorOf, type Layer, type Member, memberName, outerOf } from "./member";
import { publishMember } from "./registry";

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
  if (!plan) return publishMember(member, value);
  const { outer } = wrapFunction(body, plan, () => memberName(member, receiver), true);
  disguise(outer, value);
  wrapped.set(outer, { member, layer, body });
  return publishMember(member, outer);
}

/** Replaces a property that another decorator has put on an instance, by a guarded one. */
function replaceOwn(member: Member, receiver: object, descriptor: Descriptor): void {
  if (defineOwn(receiver, member.key!, descriptor as PropertyDescriptor)) return;
  invalid(
    `${memberName(member, receiver)} is fixed on the instance by another decorator. Put ours below it.`,
  );
}

/** A getter that guards the method which `get` gives. Most define it on the instance, and are never asked again. */
function getterUnder(member: Member, layers: Layer[], get: AnyFunction): AnyFunction {
  const guarded = new WeakMap<object, AnyFunction>();

  function guardOnce<T>(receiver: unknown, value: T): T | AnyFunction {
    if (!isFunction(value)) return value;
    if (!guarded.has(value)) {
      const guard = (inner: AnyFunction, layer: Layer): AnyFunction =>
        guardValue(member, layer, receiver, inner);
      const outer = layers.reduce(guard, value);
      guarded.set(value, outer).set(outer, outer);
    }
    return guarded.get(value)!;
  }

  const around = (inner: AnyFunction): AnyFunction =>
    function (this: unknown): unknown {
      if (!isObject(this)) return guardOnce<unknown>(this, Reflect.apply(inner, this, []));
      const before = descriptorOf(this, member.key!);
      const method = guardOnce<unknown>(this, Reflect.apply(inner, this, []));
      const { get, value } = descriptorOf(this, member.key!);
      if (get && get !== before.get) replaceOwn(member, this, { get: around(get) });
      if (value && value !== before.value) replaceOwn(member, this, { value: guardOnce(this, value) });
      return method;
    };

  return around(get);
}

/** The getter for a method that a legacy decorator has made an accessor. */
export function guardedGetter(member: Member, get: AnyFunction): AnyFunction {
  const layers = moveToGetter(member);
  return layers.length ? getterUnder(member, layers, get) : get;
}

/**
 * A standard decorator below ours may keep the method, and bind it for each instance. So the method, which nothing
 * else can reach any more, gets a `bind` that binds its guard.
 */
export function bindThroughGuard(member: Member, isOwn = (): boolean => true): void {
  const layer = member.layers[0]!;
  if (!layer.wrapper || Object.hasOwn(layer.body!, "bind")) return;
  const bind = Reflect.get(Function.prototype, "bind") as Callable;
  defineHidden(layer.body!, "bind", function (this: unknown, ...given: unknown[]): unknown {
    if (!isOwn()) return bind.apply(this, given);
    const bound = bind.apply(outerOf(layer), given) as AnyFunction;
    return given.length < 2 ? publishMember(member, bound) : bound;
  });
}

/** Such a decorator may also give the receiver a copy of the method that is made in another way. */
export function guardOwnCopy(member: Member, layer: Layer, receiver: object): void {
  const { get, value } = descriptorOf(receiver, member.key!);
  if (!layer.wrapper) return;
  const copy: unknown = Reflect.get(receiver, member.key!);
  if (isFunction(copy) && comesFromWrapper(copy)) return;
  // Any other copy may be that of an override, or of a foreign wrapper that converts the arguments.
  const isCopyOfOurs = member.isStatic
    ? isFunction(value) && nameOf(value).startsWith("bound ")
    : Reflect.get(Reflect.getPrototypeOf(receiver)!, member.key!, receiver) === layer.wrapper.outer;
  if (!isCopyOfOurs) return;
  if (get) replaceOwn(member, receiver, { get: getterUnder(member, [layer], get) });
  else if (isFunction(value))
    replaceOwn(member, receiver, { value: guardValue(member, layer, receiver, value) });
}
