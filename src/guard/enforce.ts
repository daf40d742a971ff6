import type { AnyObject } from "../engine/access";
import { passes, passesCold } from "../engine/run";
import type { Failure } from "../errors/guard-error";
import { refuseAsync } from "../errors/spec-error";
import { toThrown } from "../report/raise";
import { type AnyFunction, isPromise } from "../is";
import { READ_AT_FAILURE, type Settings } from "../spec/scope/options";
import { ANY } from "../spec/tree/build";
import type { Node } from "../spec/tree/node";
import { type Condition, isYes } from "./conditions";
import { settingsOf } from "./contract";
import { argumentsFailure, conditionFailure, returnFailure } from "./failures";
import type { Plan, Target } from "./plan";
import { asNative, keepMembers, rejection } from "./promise-members";
import { GENERATOR, withCheckedItems } from "./checked-iterator";

/** One call of a guarded function, as a failure needs to know it. */
export interface Call {
  plan: Plan;
  target: Target;
  receiver: unknown;
  /** The function or class whose source names the parameters. */
  body: AnyFunction | undefined;
  /** The function that the caller called. Stacks start above it. */
  boundary: AnyFunction;
}

function settingsAtFailure(plan: Plan): Settings {
  const current = plan.contract.defaults.settings;
  if (plan.atFailure?.[0] !== current) {
    const now = settingsOf(plan.contract, current);
    const late = Object.fromEntries(READ_AT_FAILURE.map((key) => [key, now[key]]));
    plan.atFailure = [current, { ...plan.settings, ...late }];
  }
  return plan.atFailure[1];
}

/** Throws for a failure, or in `"report"` mode reports it and returns. */
export function fail({ plan, receiver, boundary }: Call, failure: Failure): void {
  const settings = settingsAtFailure(plan);
  const { mode, report } = settings;
  if (mode !== "report") throw toThrown(failure, settings, boundary);
  if (plan.isNews?.(receiver, failure, report) ?? true) report(toThrown(failure, settings, boundary));
}

export function failureOfArguments({ plan, target, receiver, body }: Call, args: unknown[]): Failure {
  const { signatures, contract } = plan;
  const settings = settingsAtFailure(plan);
  return argumentsFailure(target(receiver), body, signatures, !!contract.overloads, args, settings);
}

export const failureOfResult = (
  { plan, target, receiver }: Call,
  node: Node,
  subject: string,
  value: unknown,
  label = node.label,
): Failure => returnFailure(target(receiver), node, subject, value, settingsAtFailure(plan), label);

/** For a test that has not plainly said yes. `values` are what it was given. */
export function failCondition(call: Call, condition: Condition, verdict: unknown, values: unknown[]): void {
  const { plan, target, receiver } = call;
  if (isPromise(verdict)) refuseAsync(`"${condition.kind}" test`, verdict);
  fail(
    call,
    condition.cause?.(receiver, values) ??
      conditionFailure(target(receiver), condition, values, settingsAtFailure(plan)),
  );
}

/** Whether all the conditions hold. It stops at the first that does not, on which a later one may rely. */
export const meetsAll = (call: Call, conditions: Condition[], values: unknown[]): boolean =>
  conditions.every((condition) => {
    const verdict: unknown = Reflect.apply(condition.test, call.receiver, values);
    if (isYes(verdict)) return true;
    failCondition(call, condition, verdict, values);
    return false;
  });

/** A promise like `result`, whose value is checked: against `awaited`, if that is given, and by the conditions. */
function checkedLater(
  call: Call,
  result: PromiseLike<unknown>,
  awaited: Node | undefined,
  args?: unknown[],
): unknown {
  const { returns, ensures, settings, isAsync } = call.plan;
  const checked = asNative(result).then(function settled(value) {
    // The caller's frames are gone by now.
    call.boundary = settled;
    if (awaited && !passes(awaited, value, settings))
      fail(call, failureOfResult(call, awaited, "resolved value", value, returns!.label));
    else if (args) meetsAll(call, ensures, [value, ...args]);
    return value;
  });
  return isAsync ? checked : keepMembers(result, checked);
}

function checkedGenerator(call: Call, result: unknown, yields: Node): unknown {
  if (!GENERATOR.test(result)) {
    fail(call, failureOfResult(call, GENERATOR, "return value", result));
    return result;
  }
  const fits = yields.cache.hot ?? ((item: unknown): boolean => passes(yields, item, call.plan.settings));
  return withCheckedItems(result as AnyObject, fits, (item, boundary) =>
    fail({ ...call, boundary }, failureOfResult(call, yields, "yielded value", item)),
  );
}

/**
 * What the caller gets for `result`. `hasFailed` says that a check of it has failed already.
 * `args` are for the tests of `ensures`, which do not run without them.
 */
export function finish(call: Call, result: unknown, hasFailed: boolean, args?: unknown[]): unknown {
  const { returns, awaited, yields, ensures, settings, rejects } = call.plan;
  try {
    if (!hasFailed && awaited && awaited !== ANY && isPromise(result))
      return checkedLater(call, result, awaited, args);
    if (returns && (hasFailed || !passesCold(returns, result, settings.maxDepth))) {
      fail(call, failureOfResult(call, returns, "return value", result));
      return result;
    }
    if (args && isPromise(result) && !yields) return checkedLater(call, result, undefined, args);
    if (args) meetsAll(call, ensures, [result, ...args]);
    return yields ? checkedGenerator(call, result, yields) : result;
  } catch (error) {
    if (!rejects) throw error;
    return rejection(error);
  }
}
