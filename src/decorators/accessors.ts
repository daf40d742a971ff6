import { passes } from "../engine/run";
import { disguise } from "../guard/wrapper/disguise";
import { wrapFunction } from "../guard/wrapper/function-wrapper";
import type { AnyFunction } from "../is";
import { ifPossible } from "../report/sentence";
import { mayPassOnValue } from "../interop/source/questions";
import { redefine } from "./class-members";
import { moveToTop, planFor } from "./decorate";
import { descriptorOf, type Layer, type Member, memberName } from "./member";
import { memberBehind } from "./registry";

// A decorator above ours may keep the value of an `accessor` by itself, as MobX does, and never call our half. Or it
// may convert the value and pass it on. Its source can rule that out, but only a call can prove it.

/** `top`, with a check after each call that is in doubt and has not reached our half. */
function watched(member: Member, layer: Layer, top: AnyFunction, get: AnyFunction | undefined): AnyFunction {
  const isSetter = member.kind === "setter";
  const plan = planFor(member, layer, top);
  const { observe } = layer.wrapper!;
  const wasEverReached = observe!();
  let moved: AnyFunction | undefined;

  function watch(this: unknown, ...args: unknown[]): unknown {
    const isSafe = isSetter
      ? !plan?.requires.length && (!plan || passes(plan.args, args, plan.settings))
      : wasEverReached();
    if (moved ?? isSafe) return Reflect.apply(moved ?? top, this, args);
    const read = (): unknown => isSetter && ifPossible((): unknown => Reflect.apply(get!, this, []));
    const before = read();
    const wasReached = observe!();
    let result: unknown;
    try {
      return (result = Reflect.apply(top, this, args));
    } finally {
      const isKept = !Object.is(before, read());
      // A setter that reaches us at other times may have passed over an equal value.
      if (!wasReached() && (isKept || !wasEverReached())) {
        if (isKept || !isSetter) moved = moveToTop(member, layer, top);
        checkAfterwards(this, args, result, isKept && [before]);
      }
    }
  }

  function checkAfterwards(
    receiver: unknown,
    args: unknown[],
    result: unknown,
    undo: unknown[] | false,
  ): void {
    try {
      Reflect.apply(
        wrapFunction(
          () => result,
          plan,
          () => memberName(member),
          true,
        ).outer,
        receiver,
        args,
      );
    } catch (error) {
      if (undo) Reflect.apply(top, receiver, undo);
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
