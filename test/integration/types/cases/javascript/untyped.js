import { guard } from "argward";

function add(first, second) {
  return first + second;
}
export const untyped = guard(add, ["int", "int"]);

/** @param {string} text */
function trim(text) {
  return text.trim();
}
// error: "argument 0" ... spec: number; declared: string
guard(trim, ["int"]);
