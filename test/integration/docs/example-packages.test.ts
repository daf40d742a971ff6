// The examples that are packages of their own, each run by its own `npm test`.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { satisfies } from "semver";
import { expect, onTestFinished, test } from "vitest";
import { installed, ROOT, run, WORK } from "../support/project";

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** A locked copy of the package that is in the range which the example asks for. */
function packageFor(name, range) {
  if (name === "argward") return join(WORK, "node_modules/argward");
  const found = [installed(name), join(ROOT, "node_modules", name)].find(
    (folder) => existsSync(folder) && satisfies(manifestOf(folder).version, range),
  );
  return found ?? expect.fail(`test/integration does not install ${name}@${range}.`);
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/** A copy of the example, which finds the packages that it names and no others. */
function copyOf(example) {
  const cwd = mkdtempSync(join(tmpdir(), "argward-example-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const filter = (path) => !["node_modules", "dist"].includes(basename(path));
  cpSync(join(ROOT, "examples", example), cwd, { recursive: true, filter });
  const { dependencies, devDependencies } = manifestOf(cwd);
  for (const [name, range] of Object.entries({ ...dependencies, ...devDependencies })) {
    const folder = packageFor(name, range);
    link(folder, join(cwd, "node_modules", name));
    for (const [command, file] of Object.entries(manifestOf(folder).bin ?? {}))
      link(join(folder, file), join(cwd, "node_modules/.bin", command));
  }
  return cwd;
}

test.each([
  ["nest", 9],
  ["tools", 3],
])("examples/%s passes its %d tests", async (example, count) => {
  const output = await run("npm", ["test"], {
    cwd: copyOf(example),
    env: { NODE_OPTIONS: "--test-reporter=tap" },
  });
  expect(output).toContain(`\n# pass ${count}\n# fail 0\n`);
});
