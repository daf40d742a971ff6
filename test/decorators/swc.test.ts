import { expect, test } from "vitest";
import { swc } from "./builds.mjs";
import { createLoader, testSuite } from "./run-suite";

testSuite(swc, { loadsCycles: false });

test("SWC's own metadata throws for a circularly imported class, before any decorator runs", () => {
  const load = createLoader(
    swc({ mode: "legacy", target: "es2022", format: "commonjs", emitsMetadata: true, loadsCycles: true }),
  );
  expect(() => load("circular/author")).toThrow(ReferenceError);
});
