import { expect, test } from "vitest";
import { pages, root } from "./pages";
import { testSamples } from "./run-samples";
import { plainSamples, samples } from "./samples";

// Inside the package, so that "argward" means the built package.
testSamples(plainSamples, { folder: `${root}test/docs/.work` });

test("every block of code is a sample, or says that it is a command, a configuration or text", () => {
  const unrun = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/^([ >]*)(`{3,}|~{3,})([^\n]*)\n.*?^\1\2/gms)]
      .filter((match) => !["sh", "json", "text"].includes(match[3]))
      .map((match) => `${path}:${text.slice(0, match.index).split("\n").length}`)
      .filter((name) => !samples.some((sample) => sample.name === name)),
  );
  expect(unrun).toEqual([]);
});
