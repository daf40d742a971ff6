import { expect, test } from "vitest";
import * as hard from "../../cli/support/hard-types";
import { askOracle } from "../../cli/support/oracle";
import * as random from "../../cli/support/random-types";

test("of random types, a spec takes what tsc takes, and more only where the summary or the manual says so", async () => {
  const { disagreements, otherErrors, counts } = await askOracle(random.PRELUDE, random.randomTrials(1, 60));
  expect(disagreements).toEqual([]);
  expect(otherErrors).toEqual([]);
  expect(counts.accepted).toBeGreaterThan(150);
  expect(counts.refused).toBeGreaterThan(150);
  expect(counts.mutantsRefused).toBeGreaterThan(150);
  expect(counts.mutantsExcused).toBeGreaterThan(5);
});

test("so it does of the types that generators get wrong", async () => {
  const { disagreements, surprises, otherErrors } = await askOracle(hard.PRELUDE, hard.HARD_TRIALS);
  expect({ disagreements, surprises, otherErrors }).toEqual({
    disagreements: [],
    surprises: [],
    otherErrors: [],
  });
});
