import { compile } from "../../engine/codegen/compile";
import type { Replaceable } from "../../engine/replaceable";
import { type AnyFunction, isAsyncGeneratorFunction, isGeneratorFunction, isString } from "../../is";
import { ownValue } from "../../is/native";
import type { Callable, Plan, Target } from "../plan";
import { type CheckedCall, createCheckedCall } from "./checked-call";
import { forward, likelyCounts, parameterList } from "./forwarding";

/** What callers get in place of a function or class. It stays the same while its checks change. */
export interface Wrapper {
  outer: AnyFunction;
  setPlan: CheckedCall["setPlan"];
  /** A class has none. */
  observe?: CheckedCall["observe"];
  /** For a class in standard mode: call this once its static fields are defined. */
  onDefined?: () => void;
}

/** A function's name. A proxy, such as a remote function, may answer `name` with anything. */
export function nameOf(body: AnyFunction): string {
  const name: unknown = body.name;
  const own = isString(name) ? name : ownValue(body, "name");
  return isString(own) ? own : "";
}

// Asking the engine would throw for every arrow function, which is slow. A bound function hides the answer.
export const mayConstruct = (body: AnyFunction): boolean =>
  Object.hasOwn(body, "prototype")
    ? !isGeneratorFunction(body) && !isAsyncGeneratorFunction(body)
    : nameOf(body).startsWith("bound ");

/** `new` can only throw, whatever the return spec is. */
export const forConstructor = (plan: Plan | undefined): Plan | undefined =>
  plan?.rejects ? { ...plan, rejects: false, makeHot: undefined } : plan;

// Stacks are cut at a wrapper, so none may end in a tail call: JavaScriptCore would drop its frame, and the whole stack.
// Under `new`, a wrapper passes `new.target` as the receiver.

/** With code of its own, the optimiser inlines the checks even where it cannot inline the wrapper. */
function generatedWrapper(
  plan: Plan,
  calls: Replaceable<Callable>,
  news?: Replaceable<Callable>,
): AnyFunction | undefined {
  const counts = likelyCounts(plan);
  const head = `(${parameterList(counts.at(0) ?? 0)})`;
  const call = forward("c0.run", counts);
  return compile(
    news
      ? `function wrapper${head}{const result=new.target?Reflect.apply(c1.run,new.target,arguments):${call};return result}`
      : `{wrapper${head}{const result=${call};return result}}.wrapper`,
    [calls, news],
  );
}

/* eslint-disable prefer-rest-params, @typescript-eslint/unbound-method -- forwarding `arguments` allocates nothing */
export const plainWrapper = (calls: Replaceable<Callable>, news?: Replaceable<Callable>): AnyFunction =>
  news
    ? function wrapper(this: unknown): unknown {
        const result: unknown = (new.target as unknown)
          ? Reflect.apply(news.run, new.target, arguments)
          : calls.run.apply(this, arguments as unknown as unknown[]);
        return result;
      }
    : {
        wrapper(this: unknown): unknown {
          const result: unknown = calls.run.apply(this, arguments as unknown as unknown[]);
          return result;
        },
      }.wrapper;

/**
 * Wraps `body`, for calls and for `new`. With `isDecorator`, the wrapper takes over the body's place, so it stays
 * the `new.target`. Its options are then not final either: a decorator further out may still say `jit: false`.
 */
export function wrapFunction(
  body: AnyFunction,
  plan: Plan | undefined,
  target: Target,
  isDecorator: boolean,
): Wrapper {
  function construct(this: AnyFunction): unknown {
    return Reflect.construct(body, arguments, this === outer && !isDecorator ? body : this);
  }
  /* eslint-enable */
  const boundary = (): AnyFunction => outer;
  const calls = createCheckedCall(body, plan, target, boundary);
  const news = mayConstruct(body)
    ? createCheckedCall(construct, forConstructor(plan), target, boundary, body)
    : undefined;
  const generated = !isDecorator && plan?.settings.jit && generatedWrapper(plan, calls.call, news?.call);
  const outer: AnyFunction = generated || plainWrapper(calls.call, news?.call);
  return {
    outer,
    observe: calls.observe,
    setPlan(next) {
      calls.setPlan(next);
      news?.setPlan(forConstructor(next));
    },
  };
}
