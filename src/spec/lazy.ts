import { ref } from "./build";
import type { Names } from "./names";
import { type Node, type Ref, UNTRIABLE } from "./node";
import { MAX_LEVELS } from "./parse";
import { readValue } from "./read";
import { endless, requireProgress } from "./recursion";

/** Links that are being resolved inside one another. A thunk that makes a new link each time has no end. */
let resolving = 0;

/** The link to what `thunk` returns, which is read at the first check. */
export function lazyLink(thunk: () => unknown, names: Names): Ref {
  let target: Node | undefined;
  const link = ref(() => {
    if (target) return target;
    const node = (target = readValue(thunk(), names));
    try {
      if (++resolving > MAX_LEVELS) endless();
      requireProgress(link, node);
    } catch (error) {
      target = undefined;
      throw error;
    } finally {
      resolving--;
    }
    return node;
  }, UNTRIABLE);
  return link;
}
