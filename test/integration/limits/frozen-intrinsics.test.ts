import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const script = fileURLToPath(new URL("frozen-intrinsics.mjs", import.meta.url));
const outcomes = (...flags) =>
  JSON.parse(execFileSync(process.execPath, ["--no-warnings", ...flags, script], { encoding: "utf8" }));

test("frozen intrinsics change no verdict, name or error", () => {
  const frozen = outcomes("--frozen-intrinsics");
  expect(frozen).toEqual(outcomes());
  expect(frozen).toMatchObject({
    typeError: true,
    inherited: false,
    thrown: ["RangeError", "Error"].map((name) => `${name}: value must be a string (received a number)`),
    async: [1, "GuardError"],
  });
});
