import { builtins } from "../spec/names/builtins";

/** Every built-in name that holds for `value`, aliases included. It never throws. */
export function kindsOf(value: unknown): string[] {
  return [...builtins].flatMap(([name, { test }]) => {
    try {
      return test(value) ? name : [];
    } catch {
      // A name that cannot be checked, as on a revoked proxy, does not hold.
      return [];
    }
  });
}
