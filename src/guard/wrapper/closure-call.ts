import { closureTest, runTest } from "../../engine/closures";
import { ANY } from "../../spec/tree/build";
import { RECURSIVE } from "../../spec/tree/node";
import type { Plan } from "../plan";
import { rejection } from "../promise-members";
import { listOf } from "./forwarding";

/** What stands in for generated code where there can be none. It serves a plain list of specs and a return spec. */
export function closureCall(plan: Plan): Plan["makeHot"] {
  const { signatures, args, returns, awaited, yields, requires, ensures, rejects } = plan;
  const { items, rest } = signatures[0]!;
  const isPlain = signatures.length === 1 && rest === ANY && !requires.length && !ensures.length;
  if (!isPlain || args.flags & RECURSIVE) return;
  const tests = items.map(closureTest);
  const needsFinish = !!(awaited ?? yields) || (!!returns && (rejects || !!(returns.flags & RECURSIVE)));
  const isResult = returns && closureTest(returns);

  /* eslint-disable prefer-rest-params -- forwarding `arguments` allocates nothing */
  return (body, refuse, _byClosures, finish) =>
    function (): unknown {
      let at = 0;
      try {
        while (at < tests.length && runTest(tests[at]!, at < arguments.length ? arguments[at] : undefined))
          at++;
      } catch (error) {
        if (rejects) return rejection(error);
        throw error;
      }
      if (at < tests.length) return refuse.call(this, Reflect.apply(listOf, null, arguments) as unknown[]);
      const result: unknown = Reflect.apply(body, this, arguments);
      if (needsFinish) return finish.call(this, result, false);
      return !isResult || runTest(isResult, result) ? result : finish.call(this, result, true);
    };
  /* eslint-enable */
}
