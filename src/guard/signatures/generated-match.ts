import { createBuilder, must } from "../../engine/codegen/builder";
import { createCheckWriter } from "../../engine/codegen/checks";
import { separateTest } from "../../engine/codegen/node-test";
import { passes } from "../../engine/run";
import type { Defaults } from "../../spec/scope/scope";
import { CUSTOM_TEST, RECURSIVE } from "../../spec/tree/node";
import { type Match, matchBySearch, restOf } from "./match";
import type { PatternParameter } from "./pattern";

// The generated code tries the same choices as `assign`, in the same order, but remembers nothing. Each optional
// parameter is a loop of two turns: in the first it takes an argument, and in the second it is left out.

/** The choices double with each optional parameter, so a pattern with more is left to the search. */
const MAX_OPTIONAL = 6;
const MAX_PARAMETERS = 32;

function isSmall(pattern: PatternParameter[]): boolean {
  try {
    const optional = pattern.filter(({ isOptional }) => isOptional);
    // Two choices may lead to one place, and a user's test must not be asked the same again and again.
    const most = pattern.some(({ node }) => node.flags & CUSTOM_TEST) ? 1 : MAX_OPTIONAL;
    return pattern.length <= MAX_PARAMETERS && optional.length <= most;
  } catch {
    // A lazy() spec is not ready. The search will say so, if a call gets that far.
    return false;
  }
}

/** `matchBySearch` for all the patterns in turn, as generated code. */
export function generateMatch(
  patterns: PatternParameter[][],
  defaults: Defaults,
  otherwise: Match,
): Match | undefined {
  const builder = createBuilder();
  const { bind, fresh, property, ifPolluted, build } = builder;
  const { check } = createCheckWriter(builder, {
    whole: (node, value, fail) =>
      !!(node.flags & RECURSIVE) &&
      must(`${bind(passes)}(${bind(node)},${value},${bind(defaults)}.settings)`, fail),
    separate: (node, value) => `${bind(separateTest(node))}(${value})`,
  });

  function attempt(pattern: PatternParameter[], index: number): string {
    const values = pattern.map(() => fresh());
    const mayLack = (position: number): boolean =>
      pattern[position]!.isOptional && !pattern[position]!.node.spread;
    const isPresent = (position: number): string =>
      mayLack(position) ? `${values[position]}!==void 0` : "true";
    const failIf = (positions: number[], sign: string, fail: string): string =>
      positions.map((other) => `if(${sign}(${isPresent(other)}))${fail};`).join("");

    function result(): string {
      const members = pattern.map(({ name, fallback }, position) => {
        const orElse = fallback === undefined ? "" : `${values[position]}===void 0?${bind(fallback)}:`;
        return `${property(name)}:${orElse}${values[position]}`;
      });
      return `return{index:${index},values:{${members.join()}}}`;
    }

    /** The parameters from `position` on, for the arguments from the expression `at` on. */
    function from(position: number, at: string, fail: string): string {
      const parameter = pattern.at(position);
      if (!parameter) return must(`${at}===count`, fail) + result();
      const { node, requires, excludes, requiredBy } = parameter;
      const value = values[position]!;
      if (node.spread)
        return `const ${value}=${bind(restOf)}(args,${at});${check(node, value, fail)}${result()}`;
      if (!mayLack(position)) {
        const taken = `${must(`${at}<count`, fail)}const ${value}=args[${at}];${check(node, value, fail)}`;
        return taken + from(position + 1, `${at}+1`, fail);
      }
      const [loop, step] = [fresh(), fresh()];
      const next = `continue ${loop}`;
      return (
        `${loop}:for(let ${step}=${at}<count?1:0;${step}>=0;${step}--){` +
        `const ${value}=${step}?args[${at}]:void 0;` +
        `if(${value}===void 0){${failIf(requiredBy, "", next)}}` +
        `else{${check(node, value, next)}${failIf(requires, "!", next)}${failIf(excludes, "", next)}}` +
        `${from(position + 1, `${at}+${step}`, next)}}`
      );
    }

    const label = fresh();
    return `${label}:{${from(0, "0", `break ${label}`)}}`;
  }

  const attempts = patterns.map((pattern, index) => {
    if (isSmall(pattern)) return attempt(pattern, index);
    const search = `${bind(matchBySearch)}(${bind(pattern)},${index},args,${bind(defaults)}.settings)`;
    return `{const found=${search};if(found)return found}`;
  });
  const ifUnsafe = ifPolluted(`return ${bind(otherwise)}(args)`);
  return build(`args=>{${ifUnsafe}const count=args.length;${attempts.join("")}}`);
}
