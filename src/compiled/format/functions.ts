import { asNative, keepMembers, rejection } from "../../guard/promise-members";
import { type AnyFunction, isPromise } from "../../is";
import { type CompiledSpec, type CompiledType, type Parts, partsOf, specOf } from "../specs";
import type { Check, Verdict } from "./faults";

// What a compiled module makes its exports with.

/** The spec of a type, for `is` and `check`. */
export const typeSpec = <T>(check: Check): CompiledType<T> => specOf({ checkV1: check });

/** The path of a fault starts with the position of its argument. */
export const signature = (
  labels: string[],
  check: Check,
  more?: Pick<Parts, "rest" | "name">,
): CompiledSpec => specOf({ labels, checkV1: check, ...more });

/** A call passes if it fits one of these, and is otherwise told the fault of the first. */
export function overloads(first: CompiledSpec, ...others: CompiledSpec[]): CompiledSpec {
  const parts = partsOf(first);
  const checks = others.map((other) => partsOf(other).checkV1);
  function check(...args: unknown[]): Verdict {
    const found = parts.checkV1(...args);
    return found && checks.every((other) => other(...args)) ? found : undefined;
  }
  return specOf({ ...parts, checkV1: check, kind: "overload" });
}

/** With `awaited`, a promise that is returned is replaced by one that checks its result. */
export function returning(spec: CompiledSpec, check: Check, awaited?: Check, rejects?: true): CompiledSpec {
  const inside: Parts["inside"] = (body, refuse, mustReject) => {
    function checked(by: Check, result: unknown, subject: string): unknown {
      const found = by(result);
      const error = found && refuse(found, `(): ${subject}`, "return", [result]);
      if (error) throw error;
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
  return specOf({ ...partsOf(spec), inside, rejects });
}

/** Only a proxy keeps the statics of a class in step with those of the original. */
export function constructing(spec: CompiledSpec): CompiledSpec {
  const parts = partsOf(spec);
  const outside: Parts["outside"] = (body, refuse) => {
    function admit(args: unknown[]): void {
      const found = parts.checkV1(...args);
      const error = found && refuse(found, ...args);
      if (error) throw error;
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
  return specOf({ ...parts, outside });
}
