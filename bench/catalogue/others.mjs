import { distinct } from "../.work/standard.mjs";
import { predicateSibling, siblings } from "../contenders/siblings.mjs";
import { runSiblings } from "../trial.mjs";

/** Enough for each spec to become hot. */
const CALLS = 40;

function method(key) {
  const run = distinct(key, () => 1);
  return (given) => run(key, given);
}

const KINDS = { ...siblings, predicate: predicateSibling, method };

/** What puts thirty other specs through each of those parts of the library. */
export const others =
  (...kinds) =>
  async () => {
    for (const kind of kinds) await runSiblings(KINDS[kind], CALLS);
  };
