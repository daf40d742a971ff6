import { invalid } from "../../errors/spec-error";
import { isPositive } from "../../is";
import type { Combinator } from "../../static/parse/spec";
import { leaf } from "../tree/build";
import { NUMBER } from "../tree/categories";
import { multipleTest } from "../tree/number-tests";
import { combinator } from "./combinator";

/** A finite number that is a whole multiple of `step`. Both are read as decimals, so `0.3` is a multiple of `0.1`. */
export function multipleOf(step: number): Combinator<"typed", number> {
  if (!isPositive(step)) invalid("multipleOf() takes a finite number above 0.");
  const node = {
    ...leaf(multipleTest(step), `a multiple of ${step}`, NUMBER, true),
    rule: { name: "multipleOf", step },
  };
  return combinator(() => node, [multipleOf, step]);
}
