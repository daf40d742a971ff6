// The examples that are packages of their own, each run by its own `npm test`.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { satisfies } from "semver";
import { expect, onTestFinished, test } from "vitest";
import { installed, node, ROOT, run, tsc7, WORK, write } from "../support/project";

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
  ["library", 2],
  ["nest", 9],
  ["tools", 3],
])("examples/%s passes its %d tests", async (example, count) => {
  const output = await run("npm", ["test"], {
    cwd: copyOf(example),
    env: { NODE_OPTIONS: "--test-reporter=tap" },
  });
  expect(output).toContain(`\n# pass ${count}\n# fail 0\n`);
});

test("examples/library packs into a tarball that needs no other package", async () => {
  const cwd = copyOf("library");
  await run("npm", ["pack"], { cwd });
  const user = mkdtempSync(join(tmpdir(), "argward-user-"));
  onTestFinished(() => rmSync(user, { recursive: true }));
  write(join(user, "package.json"), { type: "module" });
  await run("npm", ["install", "--offline", join(cwd, "argward-example-library-1.0.0.tgz")], { cwd: user });
  expect(readdirSync(join(user, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
    "argward-example-library",
  ]);

  write(
    join(user, "main.ts"),
    `import { convert } from "argward-example-library";
    // @ts-expect-error
    convert(1, "km");`,
  );
  await tsc7(["--module", "nodenext", "--strict", "main.ts"], user);
  await expect(node(["main.js"], { cwd: user })).rejects.toThrow('convert(): unit must be "m" or "mi"');
});
