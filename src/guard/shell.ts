import { generate } from "../engine/generate";
import type { Slot } from "../engine/slot";
import { type AnyFunction, isAsyncGeneratorFunction, isBoundFunction, isGeneratorFunction } from "../is";
import { forward, likelyCounts, parameterList } from "./forwarding";
import type { Callable, Plan } from "./plan";

export type Construct = (args: unknown[], newTarget: AnyFunction, boundary: AnyFunction) => object;

// Asking the engine would throw for every arrow function, which is slow. A bound function hides the answer.
const mayConstruct = (body: AnyFunction): boolean =>
  Object.hasOwn(body, "prototype")
    ? !isGeneratorFunction(body) && !isAsyncGeneratorFunction(body)
    : isBoundFunction(body);

// Stacks are cut at a shell, so none may end in a tail call: JavaScriptCore would drop its frame, and the whole stack.

/**
 * The function that callers hold. It forwards to whatever is in `slot`, so its checks can change while it stays.
 * Given a plan, it is generated: with code of its own, the optimiser inlines the slot even where it cannot
 * inline the shell.
 */
export function functionShell(
  body: AnyFunction,
  slot: Slot<Callable>,
  construct: Construct,
  plan?: Plan,
): AnyFunction {
  const isConstructor = mayConstruct(body);
  if (plan) {
    const counts = likelyCounts(plan);
    const head = `(${parameterList(counts.at(0) ?? 0)})`;
    const call = forward("c0.run", counts);
    const generated = generate<AnyFunction>(
      isConstructor
        ? `function shell${head}{const result=new.target?c1([...arguments],new.target,shell):${call};return result}`
        : `{shell${head}{const result=${call};return result}}.shell`,
      [slot, construct],
    );
    if (generated) return generated;
  }
  /* eslint-disable prefer-rest-params, @typescript-eslint/unbound-method -- forwarding `arguments` allocates nothing */
  return isConstructor
    ? function shell(this: unknown): unknown {
        const newTarget = new.target as AnyFunction | undefined;
        const result: unknown = newTarget
          ? construct([...(arguments as Iterable<unknown>)], newTarget, shell)
          : Reflect.apply(slot.run, this, arguments);
        return result;
      }
    : {
        shell(this: unknown): unknown {
          const result: unknown = Reflect.apply(slot.run, this, arguments);
          return result;
        },
      }.shell;
  /* eslint-enable */
}

/** A proxy, so that statics stay live: compilers define them after the decorators have run. */
export function classShell(body: AnyFunction, slot: Slot<Callable>, construct: Construct): AnyFunction {
  const trap = (_: unknown, args: unknown[], newTarget: AnyFunction): object => {
    const made = construct(args, newTarget, trap);
    return made;
  };
  // A class compiled to ES5 calls its base class as a function.
  const apply = (_: unknown, receiver: unknown, args: unknown[]): unknown =>
    Reflect.apply(slot.run, receiver, args);
  return new Proxy(body, { __proto__: null, construct: trap, apply } as ProxyHandler<AnyFunction>);
}
