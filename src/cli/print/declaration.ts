// A bundler drops a constant that nobody uses only if it can see that making it has no effect.
import { between, type Code, layOut } from "./layout";

const PURE = "/* @__PURE__ */ ";

/** Whether `code` has no call and no computed key, which for all that a bundler knows could have an effect. */
function isInert(code: Code): boolean {
  if (typeof code === "string") return !code.startsWith("[OTHERS]");
  return code.isDeferred ?? (!code.open.endsWith("(") && isInert(code.open) && code.items.every(isInert));
}

/**
 * The statement `head = value`. A cast, such as ` as const`, stands before and after the value.
 * `arrow` declares the result's type, without which the shapes in a list would get each other's keys as `undefined`.
 */
export function declaration(
  head: string,
  value: Code,
  [prefix, suffix] = ["", ""],
  arrow = "() => ",
): string {
  const statement = (before: string, after: string): string =>
    layOut(between(`${head} = ${before}`, value, `${after};`));
  if (typeof value === "string" || isInert(value)) return statement(prefix, suffix);
  if (value.open.endsWith("(") && value.items.every(isInert)) return statement(prefix + PURE, suffix);
  // One mark covers all the calls inside a function.
  const [open, close] = value.open === "{" && !prefix ? ["(", ")"] : ["", ""];
  return statement(`${PURE}(${arrow}${prefix}${open}`, `${close}${suffix})()`);
}
