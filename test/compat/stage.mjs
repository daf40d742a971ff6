import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { SUITE } from "../decorators/builds.mjs";
import { COMPAT, ROOT, run, SCRATCH, WORK, write } from "./shell.mjs";

/** Packs the working tree, installs the tarball in `WORK`, and returns the tarball's path. */
export async function stage() {
  mkdirSync(WORK);
  // The project finds the tools one folder up, and its own node_modules holds argward alone.
  symlinkSync(join(COMPAT, "node_modules"), join(SCRATCH, "node_modules"), "junction");
  const packed = await run("npm", ["pack", "--pack-destination", WORK], { cwd: ROOT });
  const tarball = join(WORK, packed.trim().split("\n").at(-1));
  write(join(WORK, "package.json"), { private: true, type: "module" });
  await run("npm", ["install", tarball]);
  cpSync(SUITE, join(WORK, "suite"), { recursive: true });
  for (const folder of ["drivers", "configs"])
    cpSync(join(COMPAT, folder), join(WORK, folder), { recursive: true });
  return tarball;
}
