import { expect, test } from "vitest";

/**
 * A test of cases that run in another process. `run` resolves to their results: each has a name, and an `error` if it
 * failed. The JSON reporter shows how many there were.
 */
export const testCases = (name, run) =>
  test(name, async ({ task }) => {
    const results = await run();
    task.meta.cases = results.length;
    expect(results, "no case ran").not.toEqual([]);
    const failures = results.filter(({ error }) => error).map(({ name, error }) => `${name}\n${error}`);
    if (failures.length) expect.fail(failures.join("\n\n"));
  });
