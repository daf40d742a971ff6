import { invalid } from "../../errors/spec-error";
import { isNumericString } from "../../is";
import { leaf } from "../tree/build";
import { BIGINT, EVERYTHING, NULLISH, NUMBER, NUMERIC, STRING } from "../tree/categories";
import { type Node, RECURSIVE } from "../tree/node";

/** Whether a number fits `node`. A number has no parts, so this needs no engine. */
function fits(node: Node, number: number | bigint): boolean {
  switch (node.kind) {
    case "leaf":
      return node.test(number);
    case "union":
      return node.branches.some((branch) => fits(branch, number));
    case "all":
      return node.parts.every((part) => fits(part, number));
    case "not":
      return !fits(node.inner, number);
    default:
      return node.kind === "ref" && fits(node.resolve(), number);
  }
}

/** A spec such as `!0` or a `where` test may take anything, and says nothing of what it wants. */
const isOpen = ({ categories }: Node): boolean => (categories | NULLISH) === EVERYTHING;

/** What a numeric string spells for `spelt`: a bigint where that is asked for, and otherwise a number. */
export const numberIn = (text: string, spelt: Node): number | bigint =>
  spelt.categories & BIGINT && !isOpen(spelt) && !/[.e]/i.test(text) ? BigInt(text) : Number(text);

/** `Numeral<T>`. */
export function numeral(spelt: Node): Node {
  if (spelt.categories & ~NUMERIC && !isOpen(spelt)) {
    invalid('Numeral<T> takes a spec for numbers. Put all else outside it, as in "Numeral<int>?".');
  }
  const test = (value: unknown): boolean => {
    if (!isNumericString(value)) return false;
    const number = numberIn(value, spelt);
    return (
      fits(spelt, number) ||
      (typeof number === "bigint" && !!(spelt.categories & NUMBER) && fits(spelt, Number(value)))
    );
  };
  return { ...leaf(test, "", STRING, true, spelt.flags & ~RECURSIVE), rule: { name: "numeral" }, spelt };
}
