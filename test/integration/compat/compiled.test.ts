// A compiled module where no code may be made from text, and guards that only a development build has.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { weigh } from "../../../bench/library/weigh.mjs";
import { samples } from "../docs/samples";
import { testCases } from "../support/cases";
import { folderWith, installed, node, ROOT, write } from "../support/project";
import { errorsOf } from "../support/tsc";
import { chromium } from "./support/chromium";
import { node20, OTHER_RUNTIMES } from "./support/runtimes";

const SUITE = `import { guard } from "argward/compiled";
import * as specs from "./specs.gen.ts";

const cases: [name: string, run: () => unknown][] = [];
export const test = (name: string, run: () => unknown) => cases.push([name, run]);
export function same(actual: unknown, expected: unknown) {
  if (actual !== expected) throw new Error(\`Got \${actual}, and not \${expected}.\`);
}

const weigh = guard((_book: unknown, count: unknown) => count, specs.weigh);
const of = guard((_books: unknown, _owner: unknown) => {}, specs.Library["static of"] || specs.weigh);
function placeOf(call: () => unknown) {
  try {
    return call();
  } catch (error: any) {
    return [error.code, error.issues[0].label, ...error.issues[0].path].join();
  }
}
test("good calls pass, many times over", () => {
  for (let count = 0; count < 100; count++) same(weigh({ weight: 1 }, count), count);
});
test("bad calls are refused", () => {
  same(placeOf(() => weigh({ weight: "1" }, 1)), "ERR_ARGWARD,book,weight");
  same(placeOf(() => of(new Set([{ title: 1 }]), { name: "" })), "ERR_ARGWARD,_books,0,title");
});

export async function runAll() {
  const results = [];
  for (const [name, run] of cases) results.push({ name, error: await (async () => void (await run()))().catch(String) });
  return results;
}`;

const cwd = folderWith("compiled", { "suite.ts": SUITE });
cpSync(join(ROOT, "test/compiled/kept/specs.gen.ts"), join(cwd, "specs.gen.ts"));
const [source, bundled] = ["suite.ts", "bundle.js"].map((name) => join(cwd, name));
buildSync({ entryPoints: [source], outfile: bundled, bundle: true, format: "esm" });

const NO_CODE = "--disallow-code-generation-from-strings";

testCases("Node 20, with code generation forbidden", () => node20({ entry: bundled, cwd }, NO_CODE));
testCases("Node 24, with no compiler", () => OTHER_RUNTIMES["Node 24"]({ entry: source, cwd }, NO_CODE));
testCases("workerd", () => OTHER_RUNTIMES.workerd({ bundled }));
testCases("Chromium, under a CSP", () =>
  chromium([{ name: "compiled", bundled }], { hasPolicy: true, jit: false }),
);

test.each(["mjs", "cjs"])("a compiled module is written as .%s too", async (extension) => {
  const isCommon = extension === "cjs";
  const compilerOptions = {
    strict: true,
    checkJs: true,
    noImplicitReturns: true,
    noEmit: true,
    module: "nodenext",
    target: "es2022",
    types: [],
  };
  const cwd = folderWith(`compiled-${extension}`, {
    "tsconfig.json": { compilerOptions },
    [`pay.${extension}`]: `/** @typedef {{ to: string, next?: Payment }} Payment */
      /** @param {Payment} payment */
      ${isCommon ? "exports.pay = " : "export "}function pay(payment) {}`,
  });
  const cli = join(cwd, "../node_modules/argward/dist/cli.js");
  await node([cli, "generate", `pay.${extension}`, "--out", `specs.${extension}`, "--compile"], { cwd });
  expect(errorsOf("7", cwd)).toBe("");
  const main = `const [{ guard }, specs] = await Promise.all([import("argward/compiled"), import("./specs.${extension}")]);
    guard(() => {}, specs.pay)({ to: "a", next: {} });`;
  await expect(node(["--input-type=module", "-e", main], { cwd })).rejects.toThrow(
    "payment.next.to must be a string",
  );
});

test("examples/library weighs at most a quarter more than with valibot", async () => {
  const options = { nodePaths: [installed("")] };
  expect((await weigh("compiled")) / (await weigh("valibot", options))).toBeLessThanOrEqual(1.25);
});

const PROGRAM = `import { args, guard, returns } from "./guards.js";
class Cart { @args("int") @returns("int") add(qty: number) { return qty; } }
const double = guard((n: number) => n * 2, ["int"]);
console.log([() => new Cart().add(0.5), () => double(0.5)].map((call) => { try { return call(); } catch { return "refused"; } }).join());`;

const BUNDLERS = {
  async esbuild(cwd, mode) {
    const define = { "process.env.NODE_ENV": JSON.stringify(mode) };
    buildSync({
      absWorkingDir: cwd,
      entryPoints: ["main.ts"],
      outfile: "dist/main.js",
      bundle: true,
      minify: true,
      format: "esm",
      define,
    });
  },
  async Vite(cwd, mode) {
    write(
      join(cwd, "vite.config.js"),
      'export default { build: { rollupOptions: { input: "main.ts", output: { entryFileNames: "main.js" } } } };',
    );
    await node([installed("vite/bin/vite.js"), "build"], { cwd, env: { NODE_ENV: mode } });
  },
};

test.each(Object.keys(BUNDLERS))(
  "with %s, the manual's guards for development leave a production build",
  async (name) => {
    const cwd = folderWith(`development-${name}`, {
      "guards.ts": samples.find(({ page, file }) => page.endsWith("library.md") && file === "guards.ts").code,
      "main.ts": PROGRAM,
      "tsconfig.json": { compilerOptions: { target: "es2022", experimentalDecorators: true } },
    });
    await BUNDLERS[name](cwd, "development");
    expect(await node(["dist/main.js"], { cwd })).toBe("refused,refused\n");
    await BUNDLERS[name](cwd, "production");
    expect(await node(["dist/main.js"], { cwd })).toBe("0.5,1\n");
    expect(gzipSync(readFileSync(join(cwd, "dist/main.js"))).length).toBeLessThan(1200);
  },
);
