import { beforeRequests, canGenerate } from "../../engine/codegen/compile";
import { isHot, passesCold } from "../../engine/run";
import { createReplaceable, replace, type Replaceable } from "../../engine/replaceable";
import type { AnyFunction } from "../../is";
import type { Condition } from "../conditions";
import { type Call, fail, failCondition, failureOfArguments, finish, meetsAll } from "../enforce";
import type { Callable, Plan, Target } from "../plan";
import { rejection } from "../promise-members";
import { closureCall } from "./closure-call";
import { MAX_NAMED } from "./forwarding";
import { generateCall } from "./generated-call";

/** A call of one body, with the checks of a plan around it. */
export interface CheckedCall {
  call: Replaceable<Callable>;
  /** Changes the checks. Without a plan there are none. */
  setPlan: (plan: Plan | undefined) => void;
  /** Gives the test of whether there has been a call since. */
  observe: () => () => boolean;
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
  let coldCalls = 0;
  const callOn = (receiver: unknown): Call => ({
    plan: plan!,
    target,
    receiver,
    body: declared,
    boundary: boundary(),
  });

  /** Whether the arguments fit. In "report" mode, a condition's test is not shown any that it cannot rely on. */
  function admits(receiver: unknown, args: unknown[], hasFailed: boolean): boolean {
    const { args: spec, requires, settings } = plan!;
    if (!hasFailed && passesCold(spec, args, settings.maxDepth))
      return !requires.length || meetsAll(callOn(receiver), requires, args);
    const refused = callOn(receiver);
    fail(refused, failureOfArguments(refused, args));
    return false;
  }

  function proceed(receiver: unknown, args: unknown[], fits: boolean): unknown {
    const { returns, yields, ensures } = plan!;
    const result: unknown = Reflect.apply(body, receiver, args);
    const forEnsures = fits && ensures.length ? args : undefined;
    return returns || yields || forEnsures ? finish(callOn(receiver), result, false, forEnsures) : result;
  }

  function admitOrReject(receiver: unknown, args: unknown[], hasFailed: boolean): unknown {
    let fits: boolean;
    try {
      fits = admits(receiver, args, hasFailed);
    } catch (error) {
      return rejection(error);
    }
    return proceed(receiver, args, fits);
  }

  function refuse(this: unknown, args: unknown[]): unknown {
    if (plan!.rejects) return admitOrReject(this, args, true);
    // Each frame above a throw makes it slower, and so does a `catch` that throws again.
    const refused = callOn(this);
    fail(refused, failureOfArguments(refused, args));
    return proceed(this, args, false);
  }

  function byClosures(this: unknown, args: unknown[]): unknown {
    return plan!.rejects ? admitOrReject(this, args, false) : proceed(this, args, admits(this, args, false));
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
    coldCalls++;
    if (!plan) return Reflect.apply(body, this, args);
    if (isHot(plan, plan.settings)) generate();
    else if (!plan.settings.jit || !canGenerate()) plan.makeHot ??= closureCall(plan);
    const { makeHot } = plan;
    const hot = makeHot && replace(call, makeHot(body as Callable, refuse, byClosures, finishHot, unmet));
    // Each call that spreads the arguments puts them on the stack again, and no path may need more than another.
    return hot && args.length <= MAX_NAMED ? hot.apply(this, args) : byClosures.call(this, args);
  }

  const call: Replaceable<Callable> = createReplaceable(cold);
  beforeRequests(generate);

  function setPlan(next: Plan | undefined): void {
    plan = next;
    if (call.run !== cold) replace(call, cold);
    beforeRequests(generate);
  }

  function observe(): () => boolean {
    // Generated code counts nothing.
    setPlan(plan);
    const before = coldCalls;
    return () => coldCalls > before;
  }

  return { call, setPlan, observe };
}
