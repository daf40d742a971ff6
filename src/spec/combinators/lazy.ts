import type { NameTable } from "../../interop/record";
import { invalid } from "../../errors/spec-error";
import { type AnyFunction, isClass, isFunction } from "../../is";
import type { Combinator } from "../../static/parse/spec";
import { combinator } from "./combinator";
import { ref } from "../tree/build";
import type { Names } from "../names/lookup";
import { type Node, type Ref, UNSAFE_TO_PROBE } from "../tree/node";
import { MAX_LEVELS } from "../read/parse";
import { readValue } from "../read/read";
import { endless, requireProgress } from "../tree/endless";

/** Refs that are being resolved inside one another. A thunk that makes a new ref each time has no end. */
let resolving = 0;

/** The ref to what `thunk` returns, which is read at the first check. */
function lazyRef(thunk: () => unknown, names: Names): Ref {
  let target: Node | undefined;
  const self = ref(() => {
    if (target) return target;
    const node = (target = readValue(thunk(), names));
    try {
      if (++resolving > MAX_LEVELS) endless();
      requireProgress(self, node);
    } catch (error) {
      target = undefined;
      throw error;
    } finally {
      resolving--;
    }
    return node;
  }, UNSAFE_TO_PROBE);
  return self;
}

/** One ref for each thunk and set of names, so that a spec meets the same ref each time it comes round. */
const refs = /* @__PURE__ */ new WeakMap<NameTable["defined"], WeakMap<object, Node>>();

/**
 * The spec that `thunk` returns, read at the first check: for a spec that contains itself, or a circular import.
 *
 * @example
 * const tree = { value: "int", children: [lazy(() => tree)] } as const;
 */
// A constraint with a signature would make the compiler read the thunk while `tree` has no type yet.
export function lazy<Thunk extends AnyFunction>(thunk: Thunk): Combinator<"lazy", Thunk> {
  if (!isFunction(thunk) || isClass(thunk))
    invalid("lazy() takes a function that returns a spec: lazy(() => spec).");
  return combinator((_read, names) => {
    const known = refs.get(names.table.defined) ?? new WeakMap<object, Node>();
    const made = known.get(thunk) ?? lazyRef(thunk as Thunk & (() => unknown), names);
    refs.set(names.table.defined, known.set(thunk, made));
    return made;
  });
}
