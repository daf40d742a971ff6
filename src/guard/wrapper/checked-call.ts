import { beforeRequests } from "../../engine/codegen/compile";
import { isHot, passesCold } from "../../engine/run";
import { createReplaceable, replace, type Replaceable } from "../../engine/replaceable";
import type { AnyFunction } from "../../is";
import type { Condition } from "../conditions";
import { type Call, failArguments, failCondition, finish, meetsAll } from "../enforce";
import type { Callable, Plan, Target } from "../plan";
import { rejection } from "../promises";
import { generateCall } from "./generated-call";

/** A call of one body, with the checks of a plan around it. */
export interface CheckedCall {
  call: Replaceable<Callable>;
  /** Changes the checks. Without a plan there are none. */
  setPlan: (plan: Plan | undefined) => void;
}

/**
 * The first calls are checked by closures, and later ones by generated code.
 * `boundary` gives the function that callers hold, at which the stack of an error is cut.
 * `declared` is the class or function that `body` constructs, where it only does that.
 */
export function createCheckedCall(
  body: AnyFunction,
  firstPlan: Plan | undefined,
  target: Target,
  boundary: () => AnyFunction,
  declared = body,
): CheckedCall {
  let plan = firstPlan;
  const callOn = (receiver: unknown): Call => ({
    plan: plan!,
    target,
    receiver,
    body: declared,
    boundary: boundary(),
  });

  function proceed(receiver: unknown, args: unknown[], hasFailed: boolean): unknown {
    const { args: spec, returns, yields, requires, ensures, rejects, settings } = plan!;
    // In "report" mode the call goes on, but a condition's test must not be shown arguments that it cannot rely on.
    let fits = false;
    try {
      if (hasFailed || !passesCold(spec, args, settings.maxDepth)) failArguments(callOn(receiver), args);
      else fits = !requires.length || meetsAll(callOn(receiver), requires, args);
    } catch (error) {
      if (rejects) return rejection(error);
      throw error;
    }
    const result: unknown = Reflect.apply(body, receiver, args);
    const forEnsures = fits && ensures.length ? args : undefined;
    return returns || yields || forEnsures ? finish(callOn(receiver), result, false, forEnsures) : result;
  }

  function refuse(this: unknown, ...args: unknown[]): unknown {
    return proceed(this, args, true);
  }

  function byClosures(this: unknown, ...args: unknown[]): unknown {
    return proceed(this, args, false);
  }

  function finishHot(this: unknown, result: unknown, hasFailed: boolean, args?: unknown[]): unknown {
    return finish(callOn(this), result, hasFailed, args);
  }

  function unmet(this: unknown, condition: Condition, verdict: unknown, values: unknown[]): void {
    failCondition(callOn(this), condition, verdict, values);
  }

  function generate(): void {
    if (plan?.settings.jit) plan.makeHot ??= generateCall(plan);
  }

  function cold(this: unknown, ...args: unknown[]): unknown {
    if (!plan) return Reflect.apply(body, this, args);
    if (isHot(plan, plan.settings)) generate();
    const { makeHot } = plan;
    return makeHot
      ? replace(call, makeHot(body as Callable, refuse, byClosures, finishHot, unmet)).apply(this, args)
      : proceed(this, args, false);
  }

  const call: Replaceable<Callable> = createReplaceable(cold);
  beforeRequests(generate);

  return {
    call,
    setPlan(next) {
      plan = next;
      if (call.run !== cold) replace(call, cold);
      beforeRequests(generate);
    },
  };
}
