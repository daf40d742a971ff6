import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, parse } from "node:path";
import { installed, node, ROOT, write } from "../../support/project";

/**
 * Builds `folder` as a Next application, and returns the export `result` of its module `entry`. That comes through a
 * static route, which Next runs as it builds, so no server is needed. Next completes tsconfig.json with its defaults.
 */
export async function buildWithNext(folder, entry, flags = []) {
  // Turbopack does not take "./a.js" to mean a.ts.
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const path = join(folder, file);
    write(path, readFileSync(path, "utf8").replace(/("\.[^"]*)\.[jt]s"/g, '$1"'));
  }
  // Next would install the compiler if it found none.
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join(ROOT, "node_modules/typescript"), join(folder, "node_modules/typescript"), "junction");
  // The root must hold both this folder and the linked node_modules. Callers check types with a faster compiler.
  const config = { turbopack: { root: parse(folder).root }, typescript: { ignoreBuildErrors: true } };
  write(join(folder, "next.config.mjs"), `export default ${JSON.stringify(config)};`);
  write(
    join(folder, "app/result/route.js"),
    `export const dynamic = "force-static";
    export const GET = async () => Response.json((await import("../../${entry}")).result);`,
  );
  await node([installed("next/dist/bin/next"), "build", ...flags], { cwd: folder });
  return JSON.parse(readFileSync(join(folder, ".next/server/app/result.body"), "utf8"));
}
