import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pages } from "../../docs/pages";
import { installed, WORK } from "../support/project";
import { run, testSamples } from "./run-samples";
import { samples, samplesOf } from "./samples";

const folder = `${WORK}/samples`;
const node24 = installed("node24/bin/node");

const unshown = { path: "unshown.md", text: readFileSync(new URL("unshown.md", import.meta.url), "utf8") };

testSamples([...samples, ...samplesOf(unshown)], {
  folder,
  strippingNode: node24,
});

test.each([[[]], [["--experimental-transform-types"]]])(
  "Node 24 cannot run a decorator, with the flags %j",
  async (flags) => {
    const file = `${folder}/decorated-${flags.length}.ts`;
    writeFileSync(file, 'import { args } from "argward";\nclass A { @args("int") m(n: number) {} }');
    await expect(run(node24, [...flags, file])).rejects.toThrow("SyntaxError: Invalid or unexpected token");
  },
);

test("every block of code is a sample, or says that it is a command, a configuration or text", () => {
  const unrun = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/^([ >]*)(`{3,}|~{3,})([^\n]*)\n.*?^\1\2/gms)]
      .filter((match) => !["sh", "json", "text"].includes(match[3]))
      .map((match) => `${path}:${text.slice(0, match.index).split("\n").length}`)
      .filter((name) => !samples.some((sample) => sample.name === name)),
  );
  expect(unrun).toEqual([]);
});
