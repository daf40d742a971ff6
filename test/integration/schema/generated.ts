import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith, node, WORK } from "../support/project";

const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true };

/** The exports of the module that the command writes for the `source.ts` among `files`. */
export async function generated(name, files, ...flags) {
  const cwd = folderWith(name, { "tsconfig.json": { compilerOptions }, ...files });
  const command = join(WORK, "node_modules/argward/dist/cli.js");
  await node([command, "generate", "source.ts", "--out", "specs.gen.js", ...flags], { cwd });
  return import(pathToFileURL(join(cwd, "specs.gen.js")).href);
}
