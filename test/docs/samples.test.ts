import { execFile } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import typescript from "typescript";
import { beforeAll, expect, test } from "vitest";
import { pages, root, samples, withAssertions } from "./samples";

// Inside the package, so that "argward" means the built package.
const folder = `${root}test/docs/.work`;
const fileOf = ({ name }, extension) => `${folder}/${name.replace(/\W/g, "-")}.${extension}`;

const optionsFor = (isLegacy) => ({
  target: typescript.ScriptTarget.ES2022,
  module: typescript.ModuleKind.NodeNext,
  moduleDetection: typescript.ModuleDetectionKind.Force,
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: isLegacy,
  emitDecoratorMetadata: isLegacy,
});

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const sample of samples) writeFileSync(fileOf(sample, "mts"), sample.code);
});

test.each([false, true])("the samples type-check, with experimentalDecorators: %s", (isLegacy) => {
  const files = samples
    .filter((sample) => sample.isLegacy === isLegacy)
    .map((sample) => fileOf(sample, "mts"));
  const program = typescript.createProgram(files, { ...optionsFor(isLegacy), noEmit: true });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => folder, getNewLine: () => "\n" };
  expect(files).not.toEqual([]);
  expect(typescript.formatDiagnostics(typescript.getPreEmitDiagnostics(program), host)).toBe("");
});

test.concurrent.for(samples)("$name runs, and shows what really happens", async (sample, { expect }) => {
  const { code, assertions } = withAssertions(sample.code);
  expect(assertions).toBe(sample.code.match(/\/\/ (=>|\w*Error:) /g)?.length ?? 0);
  const compilerOptions = { ...optionsFor(sample.isLegacy), module: typescript.ModuleKind.ESNext };
  writeFileSync(fileOf(sample, "mjs"), typescript.transpileModule(code, { compilerOptions }).outputText);
  await promisify(execFile)(process.execPath, [fileOf(sample, "mjs")]);
});

test("every link between pages leads to a file and a heading", () => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap(({ path, text }) =>
    [
      ...text.replace(/```.*?```|`[^`\n]*`/gs, "").matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      const page = pages.find((other) => other.path === target);
      return existsSync(root + target) && (!anchor || anchorsOf(page.text).includes(anchor))
        ? []
        : `${path} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
