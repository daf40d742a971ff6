import { execFileSync, execSync } from "node:child_process";

const NODE_24 = "runtimes/node_modules/node24/bin/node";
const BUN = "runtimes/node_modules/.bin/bun";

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
    program: "runtimes/node_modules/.bin/workerd",
    command: (module, workload) => [process.execPath, "runtimes/workerd.mjs", module, workload],
  },
};

export const installRuntimes = () => execSync("npm ci --silent", { cwd: "runtimes", stdio: "inherit" });

export function versionOf({ name, program }) {
  const [version] = /\d[\d.-]+/.exec(execFileSync(program, ["--version"], { encoding: "utf8" }));
  return `${name} (${version})`;
}
