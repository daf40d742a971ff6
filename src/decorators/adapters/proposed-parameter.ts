import { passes } from "../../engine/run";
import { addParam, createContract } from "../../guard/contract";
import { fail, failureOfArguments } from "../../guard/enforce";
import { planOf } from "../../guard/plan";
import type { Defaults } from "../../spec/scope/scope";
import { spread } from "../../spec/tree/build";
import type { Node } from "../../spec/tree/node";
import { qualifiedName } from "../member";
import type { Context } from "./standard";

/** The context of the parameter decorators proposal. */
export interface ParameterContext extends Context {
  index?: number;
  rest?: boolean;
  function?: Pick<Context, "kind" | "name" | "static">;
}

/** The checking function that a standard parameter decorator returns. */
export function parameterCheck(
  defaults: Defaults,
  context: ParameterContext,
  given: Node,
): (this: unknown, value: unknown) => unknown {
  const { index = 0, rest, name, function: owner } = context;
  const labelled = { ...given, label: given.label || String(name ?? "") };
  const node = rest ? spread(labelled) : labelled;
  const target = (receiver: unknown): string =>
    owner?.kind === "class" ? String(owner.name ?? "anonymous") : qualifiedName(receiver, owner?.name);
  const contract = createContract(defaults);
  addParam(contract, index, node);
  const plan = planOf(contract, check, target);

  function check(this: unknown, value: unknown): unknown {
    if (plan && !passes(node, value, plan.settings)) {
      const args = new Array<unknown>(index).concat(node.spread ? value : [value]);
      const call = { plan, target, receiver: this, body: undefined, boundary: check };
      fail(call, failureOfArguments(call, args));
    }
    return value;
  }
  return check;
}
