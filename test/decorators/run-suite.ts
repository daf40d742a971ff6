import { posix } from "node:path";
import { compileFunction } from "node:vm";
import * as argward from "argward";
import * as predicates from "argward/is";
import * as schema from "argward/schema";
import "reflect-metadata";
import { describe, test } from "vitest";
import { casesOf, MODES } from "./builds.mjs";

const PACKAGES = { argward, "argward/is": predicates, "argward/schema": schema, "reflect-metadata": {} };

/** Runs a compiler's CommonJS output as it is, with no second transform by vitest. */
export function createLoader(output) {
  const loaded = new Map();
  return function load(name) {
    if (!loaded.has(name)) {
      const require = (id) => PACKAGES[id] ?? load(posix.join(name, "..", id.replace(/\.js$/, "")));
      loaded.set(name, {});
      compileFunction(output.get(name), ["exports", "require"], { filename: name })(
        loaded.get(name),
        require,
      );
    }
    return loaded.get(name);
  };
}

/** Makes a test of each case of the suite, as `compile` builds it. */
export function testSuite(compile, { loadsCycles }) {
  describe.each(MODES)("%s", (mode) => {
    const build = {
      mode,
      target: "es2022",
      format: "commonjs",
      emitsMetadata: mode === "legacy",
      loadsCycles,
    };
    const load = createLoader(compile(build));
    casesOf(build).forEach(load);
    for (const { name, run } of load("harness").cases) test(name, run);
  });

  describe.each(MODES)("%s, with async compiled down", (mode) => {
    const load = createLoader(compile({ mode, target: "es2016", format: "commonjs", emitsMetadata: false }));
    ["common/promises", "lowered-async/async"].forEach(load);
    for (const { name, run } of load("harness").cases) test(name, run);
  });
}
