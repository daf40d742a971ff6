// Writes into .work the contenders that need a compiler or a generator.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import typescript from "typescript";
import { readmeSamples } from "./catalogue/readme-samples.mjs";

function transpile(source, target, options = {}) {
  const compilerOptions = { target: "es2022", module: "esnext", ...options };
  const { outputText } = typescript.transpileModule(readFileSync(source, "utf8"), { compilerOptions });
  const library = relative(dirname(target), "../dist/index.js").replaceAll("\\", "/");
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, outputText.replaceAll('from "argward"', `from "${library}"`));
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

function generateTypia() {
  const folder = "contenders/typia";
  const paths = ["--input", folder, "--output", ".work/typia", "--project", `${folder}/tsconfig.json`];
  runNode("node_modules/typia/lib/executable/typia.js", "generate", ...paths);
  transpile(".work/typia/checks.ts", ".work/typia/checks.mjs");
}

function compileReadme() {
  const folder = ".work/readme";
  mkdirSync(folder);
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ compilerOptions: { strict: true, target: "es2022", types: [] } }),
  );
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
  generateTypia();
  compileReadme();
}
