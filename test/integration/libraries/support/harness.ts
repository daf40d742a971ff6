import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import * as argward from "argward";

const inertDecorator = () => () => {};

/** What a program is given in each of its two runs. */
export const GUARDS = {
  guarded: { ...argward, run: "guarded" },
  unguarded: {
    args: inertDecorator,
    arg: inertDecorator,
    returns: inertDecorator,
    guarded: inertDecorator,
    guard: (fn) => fn,
    assert: () => {},
    check: (value) => value,
    predicate: () => (value) => value,
    run: "unguarded",
  },
};

/** For `const [outer, inner] = stack(ours, theirs)`, where either may stand above the other. */
export const ORDERS = [
  { order: "ours below", stack: (ours, theirs) => [theirs, ours] },
  { order: "ours above", stack: (ours, theirs) => [ours, theirs] },
];

const cases = [];

/** A case with no unguarded twin, as for a limit that the manual states. */
export function test(name, run) {
  cases.push({ name, run });
}

/**
 * Runs `program(guards, refuses)` with argward and with guards that do nothing. Both runs must give `expected`.
 * `refuses(call)` makes a bad call in the guarded run only, and every program must have one.
 */
export function compare(name, expected, program) {
  test(name, async () => {
    const refusals = [];
    const refuses = (call, wanted = argward.GuardError) => {
      const refusal = settle(() => assert.rejects(async () => call(), wanted, `Not refused: ${call}`));
      refusals.push(refusal);
      return refusal;
    };
    // The guarded run is first, so that it cannot live on what the other has left in a library's registry.
    const guarded = await settle(() => program(GUARDS.guarded, refuses));
    const verdicts = await Promise.all(refusals);
    const unguarded = await settle(() => program(GUARDS.unguarded, async () => {}));

    expectOutcome("Without the guard", unguarded, expected);
    expectOutcome("With the guard", guarded, expected);
    assert.ok(verdicts.length, "The case makes no bad call.");
    for (const verdict of verdicts) expectOutcome("The bad call", verdict, undefined);
  });
}

/** Gives the answer of `call`, which must be the same by closures and, later, by generated code. */
export function often(call) {
  const attempt = () => {
    try {
      return { value: call() };
    } catch (error) {
      return { failure: String(error) };
    }
  };
  const first = attempt();
  for (let count = 0; count < 40; count++) assert.deepEqual(attempt(), first);
  return call();
}

async function settle(run) {
  try {
    return { value: await run() };
  } catch (error) {
    return { error };
  }
}

function expectOutcome(when, outcome, expected) {
  try {
    if ("error" in outcome) throw outcome.error;
    assert.deepEqual(outcome.value, expected);
  } catch (cause) {
    throw new Error(when, { cause });
  }
}

const describe = (error) =>
  error?.cause ? `${error.message}: ${describe(error.cause)}` : String(error?.stack ?? error);

export async function runCases() {
  const results = [];
  const unhandled = [];
  process.on("unhandledRejection", (cause) =>
    unhandled.push(new Error("A rejection is unhandled", { cause })),
  );
  for (const { name, run } of cases) {
    const outcome = await settle(run);
    // Node reports a rejection only once the turn is over.
    await setImmediate();
    const errors = [...unhandled.splice(0), ...("error" in outcome ? [outcome.error] : [])];
    results.push({ name, error: errors.map(describe).join("\n") });
  }
  return results;
}
