import type { Failure } from "../errors/guard-error";
import { invalid, refuseAsync } from "../errors/spec-error";
import { type AnyFunction, isAsyncFunction, isFunction, isPromise, isString } from "../is";

/** What `@requires` asks of the arguments, or `@ensures` of the result. */
export interface Condition {
  kind: "requires" | "ensures";
  test: AnyFunction;
  description: string;
  /** The failure to tell of in its place, where it has failed on values that another guard is about to refuse. */
  cause: ((receiver: unknown, values: unknown[]) => Failure | undefined) | undefined;
}

/** `given` is a test and its description. */
export function readCondition(kind: Condition["kind"], given: readonly unknown[]): Condition {
  const [test, description] = given;
  if (!isFunction(test) || !isString(description) || !description || given.length > 2) {
    invalid(`"${kind}" takes a test, then the words for its rule, as in "start is before end".`);
  }
  if (isAsyncFunction(test)) refuseAsync(`"${kind}" test`);
  return { kind, test, description, cause: undefined };
}

/** Whether a test has said yes. A promise is truthy, so an async test would let everything through. */
export const isYes = (verdict: unknown): boolean => verdict === true || (!!verdict && !isPromise(verdict));
