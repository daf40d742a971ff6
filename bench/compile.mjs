// Writes into .work the contenders that need a compiler or a generator.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import typescript from "typescript";
import { readmeSamples } from "./catalogue/readme-samples.mjs";
import { OTHERS } from "./trial.mjs";

const TSCONFIG = JSON.stringify({ compilerOptions: { strict: true, target: "es2022", types: [] } });

function transpile(source, target, options = {}) {
  const compilerOptions = { target: "es2022", module: "esnext", ...options };
  const { outputText } = typescript.transpileModule(readFileSync(source, "utf8"), { compilerOptions });
  const dist = relative(dirname(target), "../dist").replaceAll("\\", "/");
  mkdirSync(dirname(target), { recursive: true });
  const inDist = (_, entry = "index") => `from "${dist}/${entry}.js"`;
  writeFileSync(target, outputText.replace(/from "argward(?:\/(\w+))?"/g, inDist));
}

const runNode = (...command) => execFileSync(process.execPath, command, { encoding: "utf8" });

function compileMethods() {
  for (const mode of ["standard", "legacy"]) {
    const options = { experimentalDecorators: mode === "legacy" };
    transpile("contenders/methods.ts", `.work/${mode}.mjs`, options);
    transpile("catalogue/decorated.ts", `.work/decorated/${mode}.mjs`, options);
  }
}

function generateTables() {
  const [source, specs] = ["contenders/generated/services.ts", ".work/generated/specs.ts"];
  transpile(source, ".work/generated/services.mjs");
  runNode("../dist/cli.js", "generate", source, "--returns", "--out", specs);
  transpile(specs, ".work/generated/specs.mjs");
}

function generateConstraints() {
  const [source, specs] = ["contenders/constraints/dtos.ts", ".work/constraints/specs.ts"];
  transpile(source, ".work/constraints/dtos.mjs", { experimentalDecorators: true });
  runNode("../dist/cli.js", "generate", source, "--constraints", "--out", specs);
  transpile(specs, ".work/constraints/specs.mjs");
}

function compileChecks() {
  const folder = ".work/compiled";
  const other = (_, at) =>
    `export declare function key${at}(text: string, given: { key${at}: number; note?: string }): void;\n`;
  mkdirSync(folder);
  writeFileSync(`${folder}/tsconfig.json`, TSCONFIG);
  writeFileSync(`${folder}/siblings.ts`, Array.from({ length: OTHERS }, other).join(""));
  const sources = { specs: "contenders/generated/functions.ts", others: `${folder}/siblings.ts` };
  for (const [name, source] of Object.entries(sources)) {
    runNode("../dist/cli.js", "generate", source, "--compile", "--out", `${folder}/${name}.ts`);
    transpile(`${folder}/${name}.ts`, `${folder}/${name}.mjs`);
  }
}

function generateTypia() {
  const folder = "contenders/typia";
  const paths = ["--input", folder, "--output", ".work/typia", "--project", `${folder}/tsconfig.json`];
  runNode("node_modules/typia/lib/executable/typia.js", "generate", ...paths);
  transpile(".work/typia/checks.ts", ".work/typia/checks.mjs");
}

function compileReadme() {
  const folder = ".work/readme";
  mkdirSync(folder);
  writeFileSync(`${folder}/tsconfig.json`, TSCONFIG);
  for (const { name, source } of readmeSamples()) {
    writeFileSync(`${folder}/${name}.ts`, source);
    transpile(`${folder}/${name}.ts`, `${folder}/${name}.js`);
    if (!source.includes("./specs.gen.js")) continue;
    runNode("../dist/cli.js", "generate", `${folder}/${name}.ts`, "--out", `${folder}/specs.gen.ts`);
    transpile(`${folder}/specs.gen.ts`, `${folder}/specs.gen.js`);
  }
}

export function compileContenders() {
  rmSync(".work", { recursive: true, force: true });
  compileMethods();
  generateTables();
  generateConstraints();
  compileChecks();
  generateTypia();
  compileReadme();
}
