import { closureOver, closureTest } from "../../engine/closures";
import { depthFor } from "../../engine/recursion";
import { passes } from "../../engine/run";
import { type Node, RECURSIVE, type Ref, type Test } from "../../spec/tree/node";
import { entriesFor, type Memo, type Run } from "./run";

// A union asks the engine which of its branches fit. In a recursive spec it asks at every level, so the verdicts under
// refs are kept for the whole run. They are found from the inside out, which leaves each one little to do.

/** The run for which a test is running. */
let asking: Run | undefined;

const tests = /* @__PURE__ */ new WeakMap<Node, Test>();

const refTest =
  (ref: Ref): Test =>
  (value, depth) => {
    const known = entriesFor((asking!.verdicts ??= new Map() as Memo<boolean>), ref.resolve);
    if (!known.has(value)) {
      const target = ref.resolve();
      // A value that comes round to itself is taken to fit.
      known.set(value, true);
      known.set(
        value,
        depth! < 0 ? passes(ref, value, asking!.limits) : testOf(target)(value, depth! - target.height),
      );
    }
    return known.get(value)!;
  };

function testOf(node: Node): Test {
  if (!(node.flags & RECURSIVE)) return closureTest(node);
  if (!tests.has(node)) tests.set(node, node.kind === "ref" ? refTest(node) : closureOver(node, testOf));
  return tests.get(node)!;
}

export function fits(node: Node, value: unknown, run: Run): boolean {
  if (!(node.flags & RECURSIVE)) return passes(node, value, run.limits);
  // A getter or a user's test may start one run within another.
  const outer = asking;
  asking = run;
  try {
    return testOf(node)(value, depthFor(Infinity));
  } finally {
    asking = outer;
  }
}
