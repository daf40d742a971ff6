import { isHot, passesCold } from "../engine/run";
import { createSlot, fillSlot, type Slot } from "../engine/slot";
import type { AnyFunction } from "../is";
import { type Call, failArguments, finish, rejection, type Target } from "./enforce";
import { generateHot } from "./hot";
import type { Callable, Plan } from "./plan";
import { classShell, type Construct, functionShell } from "./shell";

export interface Wrapper {
  /** What callers get in place of the body. */
  shell: AnyFunction;
  /** Puts the shell under another plan, or under none. */
  replan(plan: Plan | undefined): void;
}

export interface Wrapping {
  isClass: boolean;
  /** The shell takes over the body's name in its scope, as with a decorator, so it stays the `new.target`. */
  replacesBody: boolean;
}

/** Wraps `body`. Its first calls are checked by closures, and later ones by generated code. */
export function createWrapper(
  body: AnyFunction,
  first: Plan | undefined,
  target: Target,
  { isClass, replacesBody }: Wrapping,
): Wrapper {
  let plan = first;
  const callOn = (receiver: unknown, boundary = shell): Call => ({ plan: plan!, target, receiver, boundary });

  function admit(receiver: unknown, args: unknown[], hasFailed: boolean, boundary?: AnyFunction): void {
    if (hasFailed || !passesCold(plan!.args, args, plan!.settings.maxDepth)) {
      failArguments(callOn(receiver, boundary), args);
    }
  }

  function proceed(receiver: unknown, args: unknown[], hasFailed: boolean): unknown {
    const { returns, rejects } = plan!;
    if (!rejects) {
      admit(receiver, args, hasFailed);
    } else {
      try {
        admit(receiver, args, hasFailed);
      } catch (error) {
        return rejection(error);
      }
    }
    const result: unknown = Reflect.apply(body, receiver, args);
    return returns ? finish(callOn(receiver), result) : result;
  }

  function refuse(this: unknown, ...args: unknown[]): unknown {
    return proceed(this, args, true);
  }

  function careful(this: unknown, ...args: unknown[]): unknown {
    return proceed(this, args, false);
  }

  function finishHot(this: unknown, result: unknown, hasFailed: unknown): unknown {
    return finish(callOn(this), result, !!hasFailed);
  }

  function cold(this: unknown, ...args: unknown[]): unknown {
    if (!plan) return Reflect.apply(body, this, args);
    const makeHot = isHot(plan, plan.settings) && (plan.makeHot ??= generateHot(plan));
    return makeHot
      ? fillSlot(slot, makeHot(body as Callable, refuse, finishHot, careful)).apply(this, args)
      : proceed(this, args, false);
  }

  const construct: Construct = (args, newTarget, boundary) => {
    if (plan) admit(undefined, args, false, boundary);
    const made = Reflect.construct(
      body,
      args,
      newTarget === shell && !replacesBody ? body : newTarget,
    ) as object;
    return plan?.returns ? (finish(callOn(undefined, boundary), made) as object) : made;
  };

  const slot: Slot<Callable> = createSlot(cold);
  // A decorator's options are not final yet: one further out may still say `jit: false`.
  const shell: AnyFunction = isClass
    ? classShell(body, slot, construct)
    : functionShell(body, slot, construct, !replacesBody && plan?.settings.jit ? plan : undefined);

  return {
    shell,
    replan(next) {
      plan = next;
      if (slot.run !== cold) fillSlot(slot, cold);
    },
  };
}
