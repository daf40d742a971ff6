import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "vitest";
import { testCases } from "../support/cases";
import { installed, node, ROOT, run, TARBALL, write } from "../support/project";
import { tsc } from "../support/tsc";
import { compatFile } from "./support/files";

async function inTemporaryFolder(action) {
  const folder = mkdtempSync(join(tmpdir(), "argward-"));
  try {
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Installs argward from `source` in a new project outside the checkout, and runs that project's tests. */
const consume = (source) =>
  inTemporaryFolder(async (cwd) => {
    cpSync(compatFile("consumer"), cwd, { recursive: true });
    write(join(cwd, "package.json"), { private: true });
    await run("npm", ["install", source], { cwd });
    const tests = ["import-first.mjs", "require-first.cjs"];
    const outputs = await Promise.all(tests.map((file) => node(["--test-reporter=tap", file], { cwd })));
    for (const folder of ["", "strict/"]) tsc("5.9", cwd, `${folder}tsconfig.json`);
    tsc("5.9", cwd, "strict/tsconfig.node10.json");
    const names = [...outputs.join("\n").matchAll(/^ok \d+ - (.*)/gm)].map(([, name]) => name);
    const compiled = ["the declarations resolve by import and by require", "argward/strict holds in both"];
    return [...names, ...compiled].map((name) => ({ name }));
  });

/** The repository is made from the working tree, so that uncommitted changes are tested too. */
const consumeFromGit = () =>
  inTemporaryFolder(async (cwd) => {
    const listed = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
      cwd: ROOT,
    });
    for (const file of listed.split("\0"))
      if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
    const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
    await run("git", ["init"], { cwd });
    await run("git", ["add", "."], { cwd });
    await run("git", [...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Snapshot"], {
      cwd,
    });
    return consume(`git+${pathToFileURL(cwd)}`);
  });

testCases("install from a git URL", consumeFromGit);
testCases("install from the tarball", () => consume(TARBALL));

test("publint", () => node([installed(".bin/publint"), "run", TARBALL, "--strict"]));
test("attw", () => node([installed(".bin/attw"), TARBALL, "--no-definitely-typed"]));
