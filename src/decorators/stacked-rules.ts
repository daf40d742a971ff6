import { passesCold } from "../engine/run";
import type { Condition } from "../guard/conditions";
import { failureOfArguments, failureOfResult } from "../guard/enforce";
import type { Failure } from "../errors/guard-error";
import { type Plan, planOf } from "../guard/plan";
import { wasReported } from "../guard/reports";
import { type Layer, type Member, memberName } from "./member";

// A rule counts on the specs of its member, which may stand on the other side of a foreign wrapper. That wrapper may
// convert a value that does not fit them, so the rule is still asked. If it then fails, the spec is what has failed.

/** `condition`, which stands in `layer` and `plan`, as one that knows of the member's other guards. */
function withOtherGuards(member: Member, layer: Layer, plan: Plan, condition: Condition): Condition {
  const isResult = condition.kind === "ensures";

  /** The failure of `values` under a layer that has yet to see them, or else under one that has. */
  function failureIn(isAhead: boolean, receiver: unknown, values: unknown[]): Failure | undefined {
    const target = (): string => memberName(member, receiver);
    for (const { position, contract } of member.layers) {
      if (position === layer.position || position > layer.position !== (isResult === isAhead)) continue;
      const other = planOf(contract, member.declared ?? test, target);
      const forResult = other?.rejects ? other.awaited : other?.returns;
      const node = isResult ? forResult : other?.args;
      if (!node || passesCold(node, isResult ? values[0] : values, plan.settings.maxDepth)) continue;
      const call = { plan: other!, target, receiver, body: member.declared, boundary: test };
      return isResult
        ? failureOfResult(call, node, "return value", values[0])
        : failureOfArguments(call, values);
    }
  }

  function test(this: unknown, ...values: unknown[]): unknown {
    const report = {
      contract: plan.contract,
      receiver: this,
      isResult: false,
      values: values.slice(+isResult),
    };
    if (wasReported(report) || (isResult && wasReported({ ...report, isResult, values: [values[0]] })))
      return true;
    try {
      return Reflect.apply(condition.test, this, values);
    } catch (error) {
      if (failureIn(true, this, values)) return false;
      if (plan.settings.mode === "report" && failureIn(false, this, values)) return true;
      throw error;
    }
  }

  return { ...condition, test, cause: (receiver, values) => failureIn(true, receiver, values) };
}

/** Tells the rules of `plan` of the other guards that its calls may pass. */
export function adaptRules(member: Member, layer: Layer, plan: Plan): void {
  if (member.layers.length < 2 && plan.settings.mode !== "report") return;
  for (const kind of ["requires", "ensures"] as const)
    plan[kind] = plan[kind].map((condition) => withOtherGuards(member, layer, plan, condition));
}
