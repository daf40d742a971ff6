// Compiles the cases against the built package, with each compiler and in each project.
// Usage: node test/static/run.mjs [--reuse] [compiler or project ...]
// `--reuse` skips the install and the build.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { parseArgs } from "node:util";
import { compile, COMPILERS } from "./support/compile.mjs";
import { compare } from "./support/expectations.mjs";
import { PROJECTS } from "./support/projects.mjs";
import { createWorkspace, HERE, ROOT } from "./support/workspace.mjs";

const { values, positionals } = parseArgs({
  options: { reuse: { type: "boolean" } },
  allowPositionals: true,
});
const projectNames = [...Object.keys(PROJECTS), "editor"];
for (const name of positionals) {
  if (![...COMPILERS, ...projectNames].includes(name))
    throw new Error(`Unknown compiler or project: ${name}`);
}
const chosen = (names) =>
  names.some((name) => positionals.includes(name))
    ? names.filter((name) => positionals.includes(name))
    : names;

if (!values.reuse) {
  execSync("npm ci", { cwd: HERE, stdio: "inherit" });
  execSync("npm run build -- --silent", { cwd: ROOT, stdio: "inherit" });
}

// This one imports a compiler, which the install above provides.
const { checkEditor } = await import("./support/editor.mjs");

function report(title, problems) {
  console.log(`${problems.length ? "FAIL" : "ok  "} ${title}`);
  for (const problem of problems) console.log(`     ${problem}`);
  if (problems.length) process.exitCode = 1;
}

const workspace = await createWorkspace();
try {
  for (const name of chosen(projectNames)) {
    if (name === "editor") {
      report("TypeScript 5.9, editor", checkEditor(workspace, []));
      report("TypeScript 5.9, editor, strict", checkEditor(workspace, ["argward/strict"]));
      continue;
    }
    for (const compiler of chosen(COMPILERS)) {
      const { files, diagnostics } = compile(workspace, compiler, PROJECTS[name]);
      report(
        `TypeScript ${compiler}, ${name}`,
        compare(workspace, files, diagnostics, PROJECTS[name].errors),
      );
    }
  }
} finally {
  rmSync(workspace, { recursive: true });
}
