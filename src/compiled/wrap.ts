import type { MetadataApi } from "../guard/wrapper/metadata";
import type { AnyFunction } from "../is";
import { define } from "./members";
import type { Options } from "./options";
import { refuse } from "./refuse";
import type { Callable, Parts } from "./specs";

declare const Reflect: typeof globalThis.Reflect & MetadataApi;

/** `body`, with the checks of a spec around it. Errors call it `target`. */
export function wrap(body: AnyFunction, parts: Parts, target: string, options: Options): AnyFunction {
  if (options.mode === "off") return body;
  const isAsync = (body as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === "AsyncFunction";
  // This runs cold, and there an iterator makes an object for each step.
  const { 1: check, 4: kind = "argument", 5: rejects = isAsync, 6: inside, 7: outside } = parts;

  const inner = inside?.(body as Callable, target, options, rejects) ?? (body as Callable);
  // While `args` is only ever spread, an optimiser inlines both calls and makes no array. `inner` may have
  // a `call` of its own.
  const outer =
    outside?.(body, target, options) ??
    // eslint-disable-next-line @typescript-eslint/unbound-method -- a method has no prototype, and cannot follow `new`
    (rejects
      ? {
          guarded(this: unknown, ...args: unknown[]): unknown {
            try {
              const found = check(...args);
              if (found) refuse(target, options, kind, parts, found, ...args);
            } catch (error) {
              // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a factory may make anything
              return Promise.reject(error);
            }
            return Function.call.call(inner, this, ...args);
          },
        }
      : {
          guarded(this: unknown, ...args: unknown[]): unknown {
            const found = check(...args);
            if (found) refuse(target, options, kind, parts, found, ...args);
            return Function.call.call(inner, this, ...args);
          },
        }
    ).guarded;

  Reflect.ownKeys(body).forEach((key) => define(outer, key, Object.getOwnPropertyDescriptor(body, key)!));
  Reflect.getOwnMetadataKeys?.(body).forEach((key) =>
    Reflect.defineMetadata!(key, Reflect.getOwnMetadata!(key, body), outer),
  );
  return Object.setPrototypeOf(outer, Object.getPrototypeOf(body) as object) as AnyFunction;
}
