import { execFileSync, execSync } from "node:child_process";

const PACKAGES = "../test/integration/node_modules";
const NODE_24 = `${PACKAGES}/node24/bin/node`;
const BUN = `${PACKAGES}/.bin/bun`;

/** For each runtime, the program that tells its version, and the command that times a good call. */
export const runtimes = {
  node24: {
    name: "Node 24",
    program: NODE_24,
    command: (module, workload) => [NODE_24, "measure.mjs", module, workload, "call"],
  },
  bun: {
    name: "Bun",
    program: BUN,
    command: (module, workload) => [BUN, "--no-install", "measure.mjs", module, workload, "call"],
  },
  workerd: {
    name: "workerd",
    program: `${PACKAGES}/.bin/workerd`,
    command: (module, workload) => [process.execPath, "runtimes/workerd.mjs", module, workload],
  },
};

export const installRuntimes = () =>
  execSync("npm run --silent install:integration", { cwd: "..", stdio: "inherit" });

export function versionOf({ name, program }) {
  const [version] = /\d[\d.-]+/.exec(execFileSync(program, ["--version"], { encoding: "utf8" }));
  return `${name} (${version})`;
}
