import { tail } from "../../engine/access";
import { createCheckWriter } from "../../engine/codegen/checks";
import { separateTest } from "../../engine/codegen/node-test";
import { hotTest } from "../../engine/run";
import { createBuilder } from "../../engine/codegen/builder";
import { ANY } from "../../tree/build";
import { RECURSIVE, type Tuple } from "../../tree/node";
import { arityOf, forward, likelyCounts, MAX_NAMED, parameterList } from "./forwarding";
import type { Plan } from "../plan";

/**
 * Generates the checked call of a plan, with its checks inline. It allocates nothing on a good call, and on a bad one
 * hands over to `refuse` or `finish`, and to `byClosures` if Object.prototype is polluted. It comes as a factory,
 * since a field has a new body for each instance.
 */
export function generateCall(plan: Plan): Plan["makeHot"] {
  const { signatures, returns, awaited, rejects, settings } = plan;
  const builder = createBuilder();
  const { bind, either, ifPolluted, build } = builder;
  const { check, each } = createCheckWriter(builder, {
    whole: (node, value) =>
      !!(node.flags & RECURSIVE) && `${bind(hotTest(node, settings.maxDepth))}(${value})`,
    separate: (node, value) => `${bind(separateTest(node))}(${value})`,
  });
  const rejecting = (code: string): string =>
    rejects ? `try{${code}}catch(error){return Promise.reject(error)}` : code;

  function checkSignature(signature: Tuple, fail: string): string {
    const { items, rest } = signature;
    const count = items.length;
    if (count > MAX_NAMED)
      return `if(!${bind(hotTest(signature, settings.maxDepth))}([...arguments]))${fail};`;
    const named = items.map((item, at) => check(item, `a${at}`, fail)).join("");
    if (!rest) return `if(arguments.length>${count})${fail};${named}`;
    if (rest === ANY) return named;
    return rest.kind === "list" && rest.name === "array" && !rest.flags
      ? named + each(rest.item, "arguments", count, fail)
      : `${named}const rest=${bind(tail)}(arguments,${count});${check(rest, "rest", fail)}`;
  }

  function checkResult(): string {
    if (!returns) return "return result";
    if (awaited) return "return finish.call(this,result)";
    const checks = rejecting(check(returns, "result", "break wrong"));
    return `wrong:{${checks}return result}return finish.call(this,result,true)`;
  }

  const argumentChecks = either(
    signatures.map((signature) => (fail) => checkSignature(signature, fail)),
    "break refused",
  );
  const resultChecks = checkResult();
  return build(
    `(body,refuse,finish,byClosures)=>(function(${parameterList(arityOf(plan))}){` +
      ifPolluted("return Reflect.apply(byClosures,this,arguments)") +
      `accepted:{refused:{${rejecting(argumentChecks)}break accepted}return Reflect.apply(refuse,this,arguments)}` +
      `const result=${forward("body", likelyCounts(plan))};${resultChecks}})`,
  );
}
