import type { Callable } from "../guard/plan";
import { disguise } from "../guard/wrapper/disguise";
import { wrapFunction } from "../guard/wrapper/function-wrapper";
import type { AnyFunction } from "../is";
import { ifPossible } from "../messages/sentence";
import { mayPassOnValue } from "../source/questions";
import { redefine } from "./class-members";
import { moveToTop, planFor } from "./decorate";
import { descriptorOf, type Layer, type Member, memberName } from "./member";
import { memberBehind } from "./registry";

// A decorator above ours may keep the value of an `accessor` by itself, as MobX does, and never call our half. Or it
// may convert the value and pass it on. Its source can rule that out, but only a call can prove it.

/** `top`, which finds out at its first calls whether it reaches our half. Where it has not, the call is checked after all. */
function watched(member: Member, layer: Layer, top: AnyFunction, get: AnyFunction | undefined): AnyFunction {
  const isSetter = member.kind === "setter";
  let settled: AnyFunction | undefined;

  function watch(this: unknown, ...args: unknown[]): unknown {
    if (layer.wrapper?.wasCalled!() !== false) settled ??= top;
    if (settled) return Reflect.apply(settled, this, args);
    const read = (): unknown => isSetter && ifPossible((): unknown => Reflect.apply(get!, this, []));
    const before = read();
    const result: unknown = Reflect.apply(top, this, args);
    if (layer.wrapper!.wasCalled!()) return result;
    // A setter that has changed nothing may have passed over an equal value.
    const isKept = !Object.is(before, read());
    if (isKept || !isSetter) settled = moveToTop(member, layer, top);
    const done: Callable = () => result;
    try {
      const { outer } = wrapFunction(done, planFor(member, layer, top), () => memberName(member), true);
      return Reflect.apply(outer, this, args);
    } catch (error) {
      if (isKept) Reflect.apply(top, this, [before]);
      throw error;
    }
  }

  disguise(watch, top);
  return watch;
}

export function keepAccessorGuarded(member: Member, layer: Layer): void {
  const { holder, key, kind, isPrivate } = member;
  if (!holder || isPrivate || !layer.wrapper) return;
  const part = kind === "getter" ? "get" : "set";
  const { [part]: top, get } = descriptorOf(holder, key!);
  if (!top || memberBehind(top) === member) return;
  const isInDoubt = part === "get" || mayPassOnValue(top);
  redefine(holder, key!, {
    [part]: isInDoubt ? watched(member, layer, top, get) : moveToTop(member, layer, top),
  });
}
