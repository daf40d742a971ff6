import { asNative, keepMembers, rejection } from "../../guard/promise-members";
import { type AnyFunction, isPromise } from "../../is";
import { refuse } from "../refuse";
import { type CompiledSpec, type CompiledType, type Inside, type Outside, partsOf, specOf } from "../specs";
import type { Check, Verdict } from "./faults";

// What a compiled module makes its exports with.

/** The spec of a type, for `is` and `check`. */
export const typeSpec = <T>(check: Check): CompiledType<T> => specOf(undefined, check);

/** The path of a fault starts with the position of its argument. */
export const signature: (labels: string[], check: Check, name?: string, rest?: string) => CompiledSpec =
  specOf;

/** A call passes if it fits one of these, and is otherwise told the fault of the first. */
export function overloads(first: CompiledSpec, ...others: CompiledSpec[]): CompiledSpec {
  const [labels, checkFirst, name, rest] = partsOf(first);
  const checks = others.map((other) => partsOf(other)[1]);
  function check(...args: unknown[]): Verdict {
    const found = checkFirst(...args);
    return found && checks.every((other) => other(...args)) ? found : undefined;
  }
  return specOf(labels, check, name, rest, "overload");
}

/** With `awaited`, a promise that is returned is replaced by one that checks its result. */
export function returning(spec: CompiledSpec, check: Check, awaited?: Check, rejects?: true): CompiledSpec {
  const inside: Inside = (body, target, options, mustReject) => {
    function checked(by: Check, result: unknown, subject: string): unknown {
      const found = by(result);
      if (found) refuse(target, options, "return", `(): ${subject}`, found, result);
      return result;
    }
    return function (...args) {
      const result = Reflect.apply(body, this, args);
      try {
        if (!awaited || !isPromise(result)) return checked(check, result, "return value");
        return keepMembers(
          result,
          asNative(result).then((value) => checked(awaited, value, "resolved value")),
        );
      } catch (error) {
        if (mustReject) return rejection(error);
        throw error;
      }
    };
  };
  const [labels, checkArguments, name, rest, kind] = partsOf(spec);
  return specOf(labels, checkArguments, name, rest, kind, rejects, inside);
}

/** Only a proxy keeps the statics of a class in step with those of the original. */
export function constructing(spec: CompiledSpec): CompiledSpec {
  const parts = partsOf(spec);
  const [labels, check, name, rest, kind = "argument"] = parts;
  const outside: Outside = (body, target, options) => {
    function admit(args: unknown[]): void {
      const found = check(...args);
      if (found) refuse(target, options, kind, parts, found, ...args);
    }
    const alias: AnyFunction = new Proxy(body, {
      __proto__: null,
      construct(_body, args, newTarget) {
        admit(args);
        return Reflect.construct(body, args, newTarget === alias ? body : newTarget) as object;
      },
      apply(_body, receiver, args) {
        admit(args);
        return Reflect.apply(body, receiver, args) as unknown;
      },
    } as ProxyHandler<AnyFunction>);
    return alias;
  };
  return specOf(labels, check, name, rest, kind, false, undefined, outside);
}
