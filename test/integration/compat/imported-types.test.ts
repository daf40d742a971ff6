import { join } from "node:path";
import { transformSync } from "@swc/core";
import { describe, expect, test } from "vitest";
import { node, tsc7, WORK, write } from "../support/project";

// "Error TS1272" in docs/setup.md: a class's first decorator makes type metadata of its constructor's parameters.

const STORE = "export interface Store { save(id: number): void }";

const programOf = ({ keyword = "", decorator = "", call = "" }) => `
import { guardAll, guarded } from "argward";
import ${keyword} { Store } from "./store.js";

${decorator}
class Orders {
  constructor(readonly store: Store) {}
  place(id: number) {}
}
${call}

try {
  new Orders({ save() {} }).place(0.5);
} catch (error) {
  console.log((error as Error).name);
}
`;

const decorator = '@guarded({ specs: { place: ["int"] } })';
const REMEDIES = {
  guardAll: { call: 'guardAll(Orders, { place: ["int"] });' },
  "import type": { keyword: "type", decorator },
};

function tsc(cwd, files) {
  for (const [name, code] of Object.entries(files)) write(join(cwd, `${name}.ts`), code);
  const legacy = { experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true };
  write(join(cwd, "tsconfig.json"), {
    compilerOptions: { target: "es2022", module: "nodenext", skipLibCheck: true, ...legacy },
  });
  return tsc7([], cwd);
}

function swc(cwd, files) {
  const jsc = {
    target: "es2022",
    parser: { syntax: "typescript", decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true },
  };
  for (const [name, code] of Object.entries(files))
    write(join(cwd, `${name}.js`), transformSync(code, { swcrc: false, jsc }).code);
}

describe.each([
  ["tsc", tsc, /error TS1272/],
  ["swc", swc, /does not provide an export named 'Store'/],
])("an imported interface in a decorated class's constructor, under %s", (compiler, compile, fault) => {
  async function outputOf(name, parts) {
    const cwd = join(WORK, "imported-types", compiler, name);
    await compile(cwd, { store: STORE, orders: programOf(parts) });
    return node(["orders.js"], { cwd });
  }

  test("@guarded fails", () => expect(outputOf("guarded", { decorator })).rejects.toThrow(fault));

  test.each(Object.entries(REMEDIES))("%s works", async (name, parts) => {
    expect(await outputOf(name, parts)).toBe("GuardError\n");
  });
});
