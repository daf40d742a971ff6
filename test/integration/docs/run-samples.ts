import { execFile, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { promisify } from "node:util";
import typescript from "typescript";
import { beforeAll, expect, test } from "vitest";
import { root } from "../../docs/pages";
import { withAssertions } from "./samples";

export const run = promisify(execFile);

const optionsFor = (isLegacy) => ({
  target: typescript.ScriptTarget.ES2022,
  module: typescript.ModuleKind.NodeNext,
  moduleDetection: typescript.ModuleDetectionKind.Force,
  types: ["node"],
  strict: true,
  // `tsc --init` sets these too.
  declaration: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUncheckedSideEffectImports: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  experimentalDecorators: isLegacy,
  emitDecoratorMetadata: isLegacy,
});

function generate(command, cwd) {
  const output = `${cwd}/${command[command.indexOf("--out") + 1]}`;
  const compilerOptions = { strict: true, target: "es2022", lib: ["es2022"], module: "nodenext", types: [] };
  writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions, files: [] }));
  const args = [`${root}dist/cli.js`, ...command, ...(existsSync(output) ? ["--check"] : [])];
  execFileSync(process.execPath, args, { cwd });
  const { outputText } = typescript.transpileModule(readFileSync(output, "utf8"), {
    compilerOptions: { target: "es2022", module: "esnext" },
  });
  writeFileSync(output.replace(/ts$/, "js"), outputText);
}

/**
 * Declares the tests that type-check `samples` in `folder` and run each in a process of its own.
 * `strippingNode` is the program for samples that go through no compiler.
 */
export function testSamples(samples, { folder, strippingNode }) {
  const sourceOf = ({ page, file }) => `${folder}/${page.replace(/\W/g, "-")}/${file}`;
  const runnableOf = (sample) => sourceOf(sample).replace(/ts$/, sample.isStripped ? "mts" : "js");

  beforeAll(() => {
    rmSync(folder, { recursive: true, force: true });
    for (const sample of samples) {
      const { code } = withAssertions(sample.code);
      const compilerOptions = { ...optionsFor(sample.isLegacy), module: typescript.ModuleKind.ESNext };
      mkdirSync(dirname(sourceOf(sample)), { recursive: true });
      // "wx" fails if two samples of a page have one name.
      writeFileSync(sourceOf(sample), sample.code, { flag: "wx" });
      writeFileSync(
        runnableOf(sample),
        sample.isStripped || sample.isJavaScript
          ? code
          : typescript.transpileModule(code, { compilerOptions }).outputText,
      );
    }
    for (const sample of samples) if (sample.command) generate(sample.command, dirname(sourceOf(sample)));
  }, 120_000);

  test.each([false, true])("the samples type-check, with experimentalDecorators: %s", (isLegacy) => {
    const files = samples.filter((sample) => sample.isLegacy === isLegacy).map(sourceOf);
    const program = typescript.createProgram(files, { ...optionsFor(isLegacy), noEmit: true });
    const host = { getCanonicalFileName: String, getCurrentDirectory: () => folder, getNewLine: () => "\n" };
    expect(files).not.toEqual([]);
    expect(typescript.formatDiagnostics(typescript.getPreEmitDiagnostics(program), host)).toBe("");
  });

  test.concurrent.for(samples)("$name runs, and shows what really happens", async (sample, { expect }) => {
    const shown = sample.code.match(/\/\/ (=>|\w*Error:) /g)?.length ?? 0;
    expect(withAssertions(sample.code).assertions).toBe(shown);
    await run(sample.isStripped ? strippingNode : process.execPath, [runnableOf(sample)], {
      timeout: 100_000,
    });
  });
}
