import { invalid, refuseAsync } from "../../errors/spec-error";
import { isAsyncFunction, isFunction, isPromise, isString } from "../../is";
import type { Combinator } from "../../static/parse/spec";
import { leaf } from "../tree/build";
import { EVERYTHING } from "../tree/categories";
import { CUSTOM_TEST, UNSAFE_TO_PROBE } from "../tree/node";
import { combinator, type Untyped } from "./combinator";

/* eslint-disable @typescript-eslint/no-explicit-any -- after another spec in `allOf`, a test knows what it gets */
/** A value that the type guard `test` accepts. `description` completes "must be ..." in an error. */
export function where<T>(test: (value: any) => value is T, description?: string): Combinator<"where", T>;
/**
 * A value for which `test` returns something truthy. `description` completes "must be ..." in an error.
 *
 * @example
 * allOf("int", where((n) => n % 5 === 0, "a multiple of 5"))
 */
export function where(test: (value: any) => unknown, description?: string): Combinator<"where">;
/* eslint-enable @typescript-eslint/no-explicit-any */
export function where(test: (value: unknown) => unknown, description?: string): Untyped {
  if (!isFunction(test) || !(description === undefined || isString(description))) {
    invalid("where() takes a function, then an optional description.");
  }
  const holds = (value: unknown): boolean => {
    const verdict = test(value);
    // A promise is truthy, so an async test would let everything through.
    return isPromise(verdict) ? refuseAsync("where() test", verdict) : !!verdict;
  };
  if (isAsyncFunction(test)) refuseAsync("where() test");
  const expected = description || `a value that ${test.name || "its test"} accepts`;
  const rule = { name: "custom", ...(description && { description }) };
  const node = { ...leaf(holds, expected, EVERYTHING, true, CUSTOM_TEST | UNSAFE_TO_PROBE), rule };
  return combinator(() => node, [where, test, description]);
}
