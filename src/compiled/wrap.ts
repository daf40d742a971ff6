import type { MetadataApi } from "../guard/wrapper/metadata";
import type { AnyFunction } from "../is";
import { define } from "./members";
import type { Options } from "./options";
import { refuse } from "./refuse";
import type { Callable, Parts } from "./specs";

/** `body`, with the checks of a spec around it. Errors call it `target`. */
export function wrap(body: AnyFunction, parts: Parts, target: string, options: Options): AnyFunction {
  if (options.mode === "off") return body;
  const isAsync = (body as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === "AsyncFunction";
  const [, check, , , kind = "argument", rejects = isAsync, inside, outside] = parts;

  const inner = inside?.(body as Callable, target, options, rejects) ?? (body as Callable);
  // While `args` is only ever spread, an optimiser inlines both calls and makes no array. `inner` may have
  // a `call` of its own.
  // eslint-disable-next-line @typescript-eslint/unbound-method -- a method has no prototype, and cannot follow `new`
  const { throwing, rejecting } = {
    throwing(this: unknown, ...args: unknown[]): unknown {
      const found = check(...args);
      if (found) refuse(target, options, kind, parts, found, ...args);
      return Function.call.call(inner, this, ...args);
    },
    rejecting(this: unknown, ...args: unknown[]): unknown {
      try {
        const found = check(...args);
        if (found) refuse(target, options, kind, parts, found, ...args);
      } catch (error) {
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a factory may make anything
        return Promise.reject(error);
      }
      return Function.call.call(inner, this, ...args);
    },
  };
  const outer = outside?.(body, target, options) ?? (rejects ? rejecting : throwing);

  const api = Reflect as MetadataApi;
  for (const key of Reflect.ownKeys(body)) define(outer, key, Object.getOwnPropertyDescriptor(body, key)!);
  for (const key of api.getOwnMetadataKeys?.(body) ?? [])
    api.defineMetadata!(key, api.getOwnMetadata!(key, body), outer);
  return Object.setPrototypeOf(outer, Object.getPrototypeOf(body) as object) as AnyFunction;
}
