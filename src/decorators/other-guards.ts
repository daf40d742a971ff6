import { passesCold } from "../engine/run";
import type { Condition } from "../guard/conditions";
import { failureOfArguments, failureOfResult } from "../guard/enforce";
import type { Failure } from "../errors/guard-error";
import { type Plan, planOf } from "../guard/plan";
import { type Layer, type Member, memberName } from "./member";
import { isNews, reportsOf } from "./reports";

// A rule counts on the specs of its member, which may stand on the other side of a foreign wrapper. That wrapper may
// convert a value that does not fit them, so the rule is still asked. If it then fails, the spec is what has failed.

/** `condition`, which stands in `layer` and `plan`, as one that knows of the member's other guards. */
function withOtherGuards(member: Member, layer: Layer, plan: Plan, condition: Condition): Condition {
  const isResult = condition.kind === "ensures";
  const isReporting = plan.settings.mode === "report";

  /** The failure of a call's arguments or result under those of the other layers that `isChosen` picks by position. */
  function failureIn(
    isChosen: (position: number) => boolean,
    ofResult: boolean,
    receiver: unknown,
    values: unknown[],
  ): Failure | undefined {
    const target = (): string => memberName(member, receiver);
    for (const { position, contract } of member.layers) {
      const other = isChosen(position) && planOf(contract, member.declared ?? test, target);
      if (!other) continue;
      const forResult = other.rejects ? other.awaited : other.returns;
      const node = ofResult ? forResult : other.args;
      if (!node || passesCold(node, ofResult ? values[0] : values, plan.settings.maxDepth)) continue;
      const call = { plan: other, target, receiver, body: member.declared, boundary: test };
      return ofResult
        ? failureOfResult(call, node, "return value", values[0])
        : failureOfArguments(call, values);
    }
  }

  /** Arguments go inwards, and a result outwards. */
  const isAhead = (position: number): boolean =>
    isResult ? position > layer.position : position < layer.position;
  const cause: Condition["cause"] = (receiver, values) => failureIn(isAhead, isResult, receiver, values);

  function test(this: unknown, ...values: unknown[]): unknown {
    const args = isResult ? values.slice(1) : values;
    const isReported = (given: unknown[], ofResult: boolean): boolean =>
      reportsOf({ contract: plan.contract, key: member.key, receiver: this }, given).some(
        ({ failure }) => (failure.kind === "return") === ofResult,
      );
    if (isReporting && (isReported(args, false) || (isResult && isReported(values, true)))) return true;
    try {
      return Reflect.apply(condition.test, this, values);
    } catch (error) {
      if (cause!(this, values)) return false;
      // The report may have been made long ago, under a wrapper that waits.
      const misfits = (given: unknown[], ofResult: boolean): unknown =>
        failureIn(() => true, ofResult, this, given);
      if (isReporting && (misfits(args, false) || (isResult && misfits(values, true)))) return true;
      throw error;
    }
  }

  return { ...condition, test, cause };
}

/** Tells `plan` of the other guards that its calls may pass. */
export function joinGuards(member: Member, layer: Layer, plan: Plan): void {
  plan.isNews = (receiver, failure, handler) =>
    isNews({ contract: plan.contract, key: member.key, receiver, failure, handler });
  if (member.layers.length < 2 && plan.settings.mode !== "report") return;
  for (const kind of ["requires", "ensures"] as const)
    plan[kind] = plan[kind].map((condition) => withOtherGuards(member, layer, plan, condition));
}
