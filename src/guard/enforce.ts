import { passes, passesCold } from "../engine/run";
import type { Failure } from "../errors/guard-error";
import { toThrown } from "../messages/raise";
import { type AnyFunction, isPromise } from "../is";
import type { Settings } from "../scope/options";
import { ANY } from "../tree/build";
import type { Node } from "../tree/node";
import { settingsOf } from "./contract";
import { argumentsFailure, returnFailure } from "./failures";
import type { Plan, Target } from "./plan";
import { asNative, keepMembers } from "./promises";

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

/** `error`, `report` and `reveal` are read now, so that `configure` may come after the definition. */
function settingsAtFailure(plan: Plan): Settings {
  const current = plan.contract.defaults.settings;
  if (plan.atFailure?.[0] !== current) {
    const { error, report, reveal } = settingsOf(plan.contract, current);
    plan.atFailure = [current, { ...plan.settings, error, report, reveal }];
  }
  return plan.atFailure[1];
}

/** Throws for a failure, or in `"report"` mode reports it and returns. */
function fail({ plan, boundary }: Call, failure: Failure): void {
  const { error, mode, report } = settingsAtFailure(plan);
  const thrown = toThrown(failure, error, boundary);
  if (mode !== "report") throw thrown;
  report(thrown);
}

export function failArguments(call: Call, args: unknown[]): void {
  const { plan, target, receiver, body } = call;
  const { signatures, contract } = plan;
  fail(
    call,
    argumentsFailure(target(receiver), body, signatures, !!contract.overloads, args, settingsAtFailure(plan)),
  );
}

function failResult(call: Call, node: Node, subject: string, value: unknown): void {
  const { plan, target, receiver } = call;
  fail(
    call,
    returnFailure(target(receiver), node, subject, value, settingsAtFailure(plan), plan.returns!.label),
  );
}

/** What the caller gets for `result`. `hasFailed` says that a check of it has failed already. */
export function finish(call: Call, result: unknown, hasFailed?: boolean): unknown {
  const { returns, awaited, settings, isAsync, rejects } = call.plan;
  try {
    if (!hasFailed && awaited && awaited !== ANY && isPromise(result)) {
      const checked = asNative(result).then(function settled(value) {
        if (!passes(awaited, value, settings))
          failResult({ ...call, boundary: settled }, awaited, "resolved value", value);
        return value;
      });
      return isAsync ? checked : keepMembers(result, checked);
    }
    if (hasFailed || !passesCold(returns!, result, settings.maxDepth))
      failResult(call, returns!, "return value", result);
    return result;
  } catch (error) {
    if (!rejects) throw error;
    return rejection(error);
  }
}

/** How an error of the check leaves an async function, which never throws. */
// eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a factory may make anything
export const rejection = (error: unknown): Promise<never> => Promise.reject(error);
