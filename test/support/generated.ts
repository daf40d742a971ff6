import { afterEach, expect } from "vitest";
import { tuning } from "../../src/engine/run";
import { shared } from "../../src/interop/record";

// Without this, most tests would end before their spec is used often enough to get generated code.
tuning.coldChecks = 0;

const platform = shared("platform", { isForbidden: false, generated: 0 });
platform.isForbidden = false;

// Builder that does not compile looks like a ban, after which closures would pass every test in its place.
afterEach(() => {
  const { isForbidden } = platform;
  platform.isForbidden = false;
  expect(isForbidden, "generated code failed to compile").toBe(false);
});
