import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { test } from "vitest";
import { scenarios } from "./scenarios.mjs";

const runner = fileURLToPath(new URL("run-scenario.mjs", import.meta.url));

// Each runs the built package in a small heap. The time cap catches a hang, and measures nothing.
test.for(scenarios)("%s, at size %d, ends as %s on both engines", async ([name, , ending], { expect }) => {
  const run = (engine) =>
    promisify(execFile)(process.execPath, ["--max-old-space-size=256", runner, name, engine], {
      timeout: 60_000,
    });
  const results = await Promise.all(["generated", "closures"].map(run));
  expect(results.map(({ stdout }) => stdout)).toEqual([ending, ending]);
});

test("35,000 arguments end alike in a cold guard and a hot one", async ({ expect }) => {
  const program = fileURLToPath(new URL("argument-lists.mjs", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [program]);
  const endings = [[35_001], [35_001], [35_001], [35_001], ["GuardError"]];
  expect(JSON.parse(stdout)).toEqual([...endings, ...endings]);
});
