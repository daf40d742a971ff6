import { tail } from "../../engine/access";
import { createCheckWriter } from "../../engine/codegen/checks";
import { separateTest } from "../../engine/codegen/node-test";
import { heat, hotTest } from "../../engine/run";
import { createBuilder, must } from "../../engine/codegen/builder";
import { isPromise } from "../../is";
import { ANY } from "../../spec/tree/build";
import { RECURSIVE, type Tuple } from "../../spec/tree/node";
import { argumentArray, arityOf, forward, likelyCounts, MAX_NAMED, parameterList } from "./forwarding";
import { type Condition, isYes } from "../conditions";
import type { Plan } from "../plan";

/**
 * Generates the checked call of a plan, with its checks inline. It allocates nothing on a good call, and on a bad one
 * hands over to `refuse`, `unmet` or `finish`, and to `byClosures` if Object.prototype is polluted. It comes as a factory,
 * since a field has a new body for each instance.
 */
export function generateCall(plan: Plan): Plan["makeHot"] {
  const { signatures, returns, awaited, yields, requires, ensures, rejects, settings } = plan;
  for (const later of [awaited, yields]) if (later) heat(later);
  const counts = likelyCounts(plan);
  const builder = createBuilder();
  const { bind, fresh, either, ifPolluted, build } = builder;
  const { check, each } = createCheckWriter(builder, {
    whole: (node, value, fail) =>
      !!(node.flags & RECURSIVE) && must(`${bind(hotTest(node, settings.maxDepth))}(${value})`, fail),
    separate: (node, value) => `${bind(separateTest(node))}(${value})`,
  });
  const all = argumentArray(builder);
  const rejecting = (code: string): string =>
    rejects ? `try{${code}}catch(error){return Promise.reject(error)}` : code;

  function checkSignature(signature: Tuple, fail: string): string {
    const { items, rest } = signature;
    const count = items.length;
    if (count > MAX_NAMED) return `if(!${bind(hotTest(signature, settings.maxDepth))}(${all}))${fail};`;
    const named = items.map((item, at) => check(item, `a${at}`, fail)).join("");
    if (!rest) return `if(arguments.length>${count})${fail};${named}`;
    if (rest === ANY) return named;
    return rest.kind === "list" && rest.name === "array" && !rest.flags
      ? named + each(rest.item, "arguments", count, fail)
      : `${named}const rest=${bind(tail)}(arguments,${count});${check(rest, "rest", fail)}`;
  }

  /** The tests get the variable `first`, if any, before the arguments, and `otherwise` runs once a failure has been reported. */
  function checkConditions(conditions: Condition[], first: string, otherwise: string): string {
    const checks = conditions.map((condition) => {
      const verdict = fresh();
      const values = argumentArray(builder, first);
      const report = `unmet.call(this,${bind(condition)},${verdict},${values})`;
      const asked = forward(bind(condition.test), counts, first ? { first, all: values } : undefined);
      return `const ${verdict}=${asked};if(!${bind(isYes)}(${verdict})){${report};${otherwise}}`;
    });
    return checks.length ? rejecting(checks.join("")) : "";
  }

  function checkResult(): string {
    const finish = `return finish.call(this,result,false${ensures.length ? `,${all}` : ""});`;
    if (awaited || yields) return finish;
    const ifPromise = ensures.length ? `if(${bind(isPromise)}(result))${finish}` : "";
    const good = `${checkConditions(ensures, "result", "return result")}return result`;
    if (!returns) return ifPromise + good;
    const checks = rejecting(check(returns, "result", "break wrong"));
    return `${ifPromise}wrong:{${checks}${good}}return finish.call(this,result,true)`;
  }

  const argumentChecks = either(
    signatures.map((signature) => (fail) => checkSignature(signature, fail)),
    "break refused",
  );
  const requirements = checkConditions(requires, "", "break unmet");
  const resultChecks = checkResult();
  return build(
    `(body,refuse,byClosures,finish,unmet)=>(function(${parameterList(arityOf(plan))}){` +
      ifPolluted(`return byClosures.call(this,${all})`) +
      `accepted:{refused:{${rejecting(argumentChecks)}break accepted}return refuse.call(this,${all})}` +
      (requirements &&
        `met:{unmet:{${requirements}break met}return finish.call(this,Reflect.apply(body,this,arguments),false)}`) +
      `const result=${forward("body", counts)};${resultChecks}})`,
  );
}
