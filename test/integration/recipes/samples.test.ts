import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run, testSamples } from "../../docs/run-samples";
import { recipeSamples, samplesOf } from "../../docs/samples";
import { installed, WORK } from "../support/project";

const folder = `${WORK}/samples`;
const node24 = installed("node24/bin/node");

const unshown = { path: "unshown.md", text: readFileSync(new URL("unshown.md", import.meta.url), "utf8") };

testSamples([...recipeSamples, ...samplesOf(unshown)], {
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
