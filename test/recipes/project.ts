import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { root } from "../docs/pages";

export const installed = `${root}test/recipes/node_modules`;

export const folderOf = (name) => `${root}test/recipes/.work/${name}`;

export function installArgward(folder) {
  for (const path of ["package.json", "dist"])
    cpSync(root + path, `${folder}/node_modules/argward/${path}`, { recursive: true });
}

/** A new folder with `files` and the built package. It finds the other packages above it. */
export function createProject(name, files) {
  const folder = folderOf(name);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of Object.entries({ "package.json": { type: "module" }, ...files })) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, typeof content === "string" ? content : JSON.stringify(content));
  }
  installArgward(folder);
  return folder;
}
