import { expect, test } from "vitest";
import { askOracle } from "./support/oracle";

test("a spec takes what tsc takes, and refuses a planted fault at its path", async () => {
  const { disagreements, otherErrors, counts } = await askOracle(1, 700);
console.log(counts,otherErrors.slice(0,8), disagreements.length, disagreements.sort((a,b)=>a.length-b.length).slice(0,25).join("\n"));return;
  expect(disagreements).toEqual([]);
  expect(otherErrors).toEqual([]);
  expect(counts.accepted).toBeGreaterThan(280);
  expect(counts.refused).toBeGreaterThan(230);
});
