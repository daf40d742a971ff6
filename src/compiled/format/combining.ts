import { nearest } from "../../errors/text/suggest";
import { literalText } from "../../errors/text/one-line";
import { hasField } from "../../engine/access";
import { type Demand, type Fault, fault, unexpected, type Verdict } from "./faults";

// One fault from those of several checks, as `engine/explain` would choose it.

/** Whether the fault is about the value as a whole. */
export const isWhole = (found: Verdict): found is Fault =>
  !!found && !found.path.length && found.code !== "depth";

/** For an optional value, which might also have been left out, as `demand` says. With `isAlways`, even one of the right type. */
export const orAbsent = (found: Fault, [expected, rule]: Demand, isAlways = false): Fault =>
  isWhole(found) && (isAlways || found.code === "type") ? { ...found, expected, rule } : found;

/** `value` fits no branch of a union. A value that was too deep to judge is told that. */
export function noBranch(demand: Demand, value: unknown, faults: Fault[]): Fault {
  const isRightKind = faults.some((found) => isWhole(found) && found.code !== "type");
  const whole = fault(demand, value);
  return faults.find(({ code }) => code === "depth") ?? (isRightKind ? { ...whole, code: "value" } : whole);
}

/** `value` misses some parts of an intersection. With `isBounded`, one part makes no sense without the others. */
export function notAll([expected, rule]: Demand, verdicts: Verdict[], isBounded = false): Fault {
  const [first, second] = verdicts.filter(isWhole);
  if (!first) return verdicts.find((found) => !!found)!;
  const code = verdicts.some((found) => isWhole(found) && found.code === "type") ? "type" : "value";
  return code === "value" && !second && !isBounded ? first : { ...first, code, expected, rule };
}

/** The fault of the items from `count` on, which were checked as an array of their own. */
export function shifted(found: Fault, count: number): Fault {
  const [at, ...below] = found.path;
  return { ...found, path: typeof at === "number" ? [count + at, ...below] : [count, ...found.path] };
}

/** The last key of `path` is none of the `keys` that `holder` may have. */
export function strayKey(keys: readonly string[], holder: object, ...path: PropertyKey[]): Fault {
  const key = path.at(-1) as string;
  const near = nearest(
    key,
    keys.filter((named) => !hasField(holder, named)),
  );
  const expected = near ? `absent, or spelt ${literalText(near)}` : "absent";
  return unexpected([expected, { name: "absent" }], Reflect.get(holder, key), ...path);
}
