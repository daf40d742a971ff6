import type { AnyFunction } from "../../is";
import { parameterListOf } from "./parameter-list";

// The names that a message gives to parameters with no label. A wrong one would mislead, so any doubt means none.

/** One letter, or what compilers make of a destructured, `this` or async parameter: `_ref`, `_a`, `param`. */
const MADE_UP = /^_*(.?|ref|param|this|args)$/u;

/** `name` without the number that a compiler adds to tell it from another: `item2`, `item_1`, `item$1`. */
const stemOf = (name: string): string => name.replace(/[_$]?\d+$/, "");

function readNames(body: AnyFunction): string[] {
  const list = parameterListOf(body);
  if (!list) return [];
  const { names, hasRest, isCompact } = list;
  return names.map((name, at) => {
    const stem = stemOf(name);
    // In `(line1, line2)` the numbers are the author's.
    const isRenamed =
      stem !== name && !names.some((other) => other !== name && other !== stem && stemOf(other) === stem);
    if (MADE_UP.test(stem) || isRenamed || (isCompact && name.length < 3)) return "";
    return hasRest && at === names.length - 1 ? `...${name}` : name;
  });
}

const remembered = new WeakMap<AnyFunction, string[]>();

/** The name of each parameter of `body`, or `""`. A rest parameter's starts with its dots. */
export function sourceNames(body: AnyFunction): string[] {
  if (!remembered.has(body)) {
    // A source that is too large or too deep to scan has no names.
    remembered.set(body, []);
    try {
      remembered.set(body, readNames(body));
    } catch {
      return [];
    }
  }
  return remembered.get(body)!;
}
