import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { typescriptFolder } from "./project";

/** The errors that tsc finds in the project in `folder`, a line each. */
export function compile(folder: string, options: string[] = [], typescript = typescriptFolder): string[] {
  const command = [
    ...process.execArgv.filter((flag) => flag.includes("semi-space")),
    join(typescript, "bin/tsc"),
    "--pretty",
    "false",
    ...options,
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const errors = stdout.split("\n").filter((line) => /\berror TS\d+/.test(line));
  if (status !== 0 && errors.length === 0) throw new Error(`tsc failed: ${stdout}${stderr}`);
  return errors;
}
