import type { IssueCode, Rule } from "../../errors/issue";
import { memberOf } from "../members";

/** Any value. A check finds out what it is, which the compiler need not follow. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Value = any;

/**
 * What a spec asks for, in words and as data. A value of one of `kinds` has the right type and a wrong value, and is
 * told `closer` if there is one.
 */
export type Demand = readonly [expected: string, rule: Rule, kinds?: string, closer?: Demand];

/** The first thing that is wrong with a value. */
export interface Fault {
  path: PropertyKey[];
  code: IssueCode;
  expected: string;
  received: string;
  rule: Rule;
  index?: number;
  label?: string;
}

/** What a check returns: nothing for a value that fits. With `void`, a check needs no last `return`. */
export type Verdict = Fault | void;

export type Check = (...values: Value[]) => Verdict;

const kindOf = (value: unknown): string =>
  value === undefined || value === null
    ? `${value}`
    : Array.isArray(value)
      ? "an array"
      : typeof value === "object"
        ? "an object"
        : `a ${typeof value}`;

// A path comes as arguments. While a check might have to make an array, an optimiser keeps its values on the stack.

/** Makes the fault of a part one of the value where `path` starts. `holder` has the last key of `path`, or lacks it. */
export function within(found: Fault, holder: object | null | undefined, ...path: PropertyKey[]): Fault {
  if (holder && !found.path.length && found.received === "undefined" && !memberOf(holder, path.at(-1)!))
    found.code = "missing";
  found.path = [...path, ...found.path];
  return found;
}

/** `value` does not meet `demand`. */
export function fault(demand: Demand, value: unknown, holder?: object | null, ...path: PropertyKey[]): Fault {
  // An index past the end would read a polluted prototype.
  const [, , kinds, closer = demand] = demand;
  const received = kindOf(value);
  const isRightKind = kinds?.includes(received);
  const [expected, rule] = isRightKind ? closer : demand;
  return within(
    { path: [], code: isRightKind ? "value" : "type", expected, received, rule },
    holder,
    ...path,
  );
}

/** There is no room for `value` at `path`. */
export const unexpected = (demand: Demand, value: unknown, ...path: PropertyKey[]): Fault => ({
  ...fault(demand, value),
  path,
  code: "unexpected",
});
