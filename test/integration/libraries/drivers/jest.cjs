/* eslint-disable @typescript-eslint/no-require-imports -- Jest loads CommonJS */
/* global test, expect, FILE, RESULTS */
const { writeFileSync } = require("node:fs");

require(FILE);
const { runCases } = require("./support/harness.js");

test("runs the cases inside Jest's sandbox", async () => {
  const results = await runCases();
  expect(results).not.toHaveLength(0);
  writeFileSync(RESULTS, JSON.stringify(results));
}, 60_000);
