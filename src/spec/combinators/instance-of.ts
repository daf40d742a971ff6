import { invalid } from "../../errors/spec-error";
import { type AnyFunction, isFunction, isObject, isString } from "../../is";
import { ownConstructor, somePrototype } from "../../is/native";
import { canHaveInstances, instanceLeaf } from "../names/constructors";
import { ANY_OPTION, readOptions } from "../read/options";
import type { InstanceOf } from "../../static/parse/read";
import type { Combinator } from "../../static/parse/spec";
import { combinator, type Untyped } from "./combinator";

/**
 * An instance of a class, or of any class with the given name. `direct: true` refuses instances of subclasses.
 */
export function instanceOf<Class extends AnyFunction | string, Direct extends boolean = false>(
  target: Class,
  options?: { direct?: Direct | undefined },
): Combinator<true extends Direct ? "typed" : "instanceOf", InstanceOf<Class>>;
export function instanceOf(target: unknown, options: { direct?: boolean | undefined } = {}): Untyped {
  const byName = isString(target);
  if (byName ? !target : !(isFunction(target) && canHaveInstances(target))) {
    invalid("instanceOf() takes a class or its name. After a circular import, write lazy(() => Class).");
  }
  const { direct } = readOptions<typeof options>(isObject(options) ? { ...options } : options, {
    direct: ANY_OPTION,
  });
  const maker = target as new () => unknown;
  const isHome = (prototype: object | null): boolean => {
    if (!byName) return prototype === maker.prototype;
    const owner = prototype && ownConstructor(prototype);
    return isFunction(owner) && owner.name === target;
  };
  const test = (value: unknown): boolean => {
    if (!isObject(value)) return false;
    if (direct) return isHome(Object.getPrototypeOf(value) as object | null);
    return byName ? somePrototype(value, isHome) : value instanceof maker;
  };
  const node = instanceLeaf(test, byName ? target : String(maker.name), !!direct);
  return combinator(() => node, [instanceOf, target, { direct: !!direct }]);
}
