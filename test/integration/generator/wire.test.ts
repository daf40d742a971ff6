// --wire on random files. tsc and the code as it was are the oracles.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { transformSync } from "@swc/core";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { createProject, sectionIn, tsconfig } from "../../cli/support/project";
import { randomServices } from "../../cli/support/random-services";
import { compile } from "../../cli/support/tsc";
import { filesIn, installed, sourcesIn, tsc7, wire } from "./support";

const SEED = Number(process.env.SEED ?? 1);

/** The values whose declared types differ between the folders `before` and `after`, by tsc's test for identity. */
function changedTypes(project, names) {
  const lines = Object.entries(names).flatMap(([file, exported]) =>
    exported.map((name) => {
      const [before, after] = ["before", "after"].map(
        (side) => `(typeof import("./${side}/${file}"))["${name}"]`,
      );
      return `true satisfies Same<${before}, ${after}>; // ${file} ${name}`;
    }),
  );
  const same =
    "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;";
  const planted = "true satisfies Same<(a?: string) => 1, (a: string | undefined) => 1>; // planted";
  project.write("compare.ts", [...lines, planted, same].join("\n"));
  project.write(
    "compare.json",
    tsconfig({ module: "nodenext", moduleResolution: "nodenext" }, { files: ["compare.ts"] }),
  );
  return tsc7(project, "-p", "compare.json").map(
    (error) => [...lines, planted][/\((\d+),/.exec(error)[1] - 1].split("// ")[1],
  );
}

test.each([
  ["5.4", "legacy"],
  ["5.9", "standard"],
  ["6", "legacy"],
  ["7", "standard"],
])("random files on TypeScript %s with %s decorators", (version, mode) => {
  const { files, driver } = randomServices(SEED + parseFloat(version) * 10, 2, mode);
  const isLegacy = mode === "legacy";
  const options = {
    module: "nodenext",
    moduleResolution: "nodenext",
    noEmit: false,
    declaration: true,
    rootDir: "src",
    experimentalDecorators: isLegacy,
  };
  const project = createProject(
    {
      ...files,
      "package.json": '{ "type": "module" }',
      "tsconfig.json": tsconfig(options, { include: ["src"] }),
    },
    installed(`typescript-${version}`),
  );
  function node(path, script) {
    project.write(path, script);
    return JSON.parse(execFileSync(process.execPath, [project.path(path)], { encoding: "utf8" }));
  }
  expect(tsc7(project, "--outDir", "before")).toEqual([]);
  const expected = Object.entries(node("before/driver.js", driver)).map(([call, [good]]) => [
    call,
    [good, "GuardError"],
  ]);

  const { summary, guarded, total } = wire(project);
  expect(sectionIn(summary, "Not guarded")).toEqual([]);
  expect([guarded, total > 100]).toEqual([total, true]);
  expect(compile(project.folder, ["--outDir", "after"], installed(`typescript-${version}`))).toEqual([]);
  expect(Object.entries(node("after/driver.js", driver))).toEqual(expected);

  // Each compiler has its own way to order static blocks and decorators.
  const entryPoints = filesIn(project, "src").map((file) => project.path(`src/${file}`));
  buildSync({ entryPoints, outdir: project.path("esbuild"), target: "es2022", format: "esm" });
  expect(Object.entries(node("esbuild/driver.js", driver))).toEqual(expected);
  const transform = isLegacy ? { legacyDecorator: true } : { decoratorVersion: "2022-03" };
  const jsc = { target: "es2022", parser: { syntax: "typescript", decorators: true }, transform };
  for (const [file, text] of sourcesIn(project))
    project.write(`swc/${file.replace(/ts$/, "js")}`, transformSync(text, { jsc }).code);
  expect(Object.entries(node("swc/driver.js", driver))).toEqual(expected);

  const modules = Object.keys(files).map((file) => file.replace(/^src\/(.*)ts$/, "$1js"));
  const listing = `const names = {}; for (const file of ${JSON.stringify(modules)}) names[file] = Object.keys(await import("./" + file)); console.log(JSON.stringify(names));`;
  expect(changedTypes(project, node("before/names.js", listing))).toEqual(["planted"]);

  for (const [file, text] of Object.entries(files)) {
    const wired = readFileSync(project.path(file), "utf8");
    const traitsOf = (code) => [/^\ufeff/, /^#!/, /\r\n/, /(?<!\r)\n/].map((trait) => trait.test(code));
    if (text.includes("\n")) expect([file, traitsOf(wired)]).toEqual([file, traitsOf(text)]);
  }
});
