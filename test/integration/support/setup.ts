import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const packages = join(root, "test/integration/node_modules");

const npm = (cwd, ...args) =>
  execFileSync("npm", [...args, "--ignore-scripts", "--offline", "--no-audit", "--loglevel=error"], {
    cwd,
    encoding: "utf8",
  });

/** Packs dist as it is, once for all suites, and installs the tarball in the project that project.ts describes. */
export default function setup({ provide }) {
  if (!existsSync(packages)) throw new Error("Run `npm run install:integration` first.");
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "argward-integration-")));
  const project = join(scratch, "project");
  const tarball = join(scratch, npm(root, "pack", "--pack-destination", scratch).trim());
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  npm(project, "install", tarball);
  symlinkSync(packages, join(scratch, "node_modules"), "junction");
  provide("scratch", scratch);
  provide("tarball", tarball);

  return () => {
    if (process.exitCode) console.log(`What the tests wrote is in ${scratch}`);
    else rmSync(scratch, { recursive: true, maxRetries: 5 });
  };
}
