import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { root } from "../docs/pages";
import { run, testSamples } from "../docs/run-samples";
import { recipeSamples } from "../docs/samples";

const installed = `${root}test/recipes/node_modules`;
const folder = `${root}test/recipes/.work`;
const node24 = `${installed}/node24/bin/node`;

function install() {
  for (const path of ["package.json", "dist"])
    cpSync(root + path, `${folder}/node_modules/argward/${path}`, { recursive: true });
  mkdirSync(`${folder}/trpc10/node_modules/@trpc`, { recursive: true });
  symlinkSync(`${installed}/trpc10`, `${folder}/trpc10/node_modules/@trpc/server`, "junction");
}

testSamples(recipeSamples, { folder, install, strippingNode: node24 });

test.each([[[]], [["--experimental-transform-types"]]])(
  "Node 24 cannot run a decorator, with the flags %j",
  async (flags) => {
    const file = `${folder}/decorated-${flags.length}.ts`;
    writeFileSync(file, 'import { args } from "argward";\nclass A { @args("int") m(n: number) {} }');
    await expect(run(node24, [...flags, file])).rejects.toThrow("SyntaxError: Invalid or unexpected token");
  },
);
