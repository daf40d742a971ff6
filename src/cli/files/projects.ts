import { dirname, join } from "node:path";
import type { Compiler, Config } from "../compiler/api";
import { fail, failIfAny } from "../model/problems";
import { realPath, statOf } from "../paths";

/** For files that no tsconfig.json stands above. Whatever has a default that differs by version is given. */
const NO_CONFIG = {
  compilerOptions: { strict: true, target: "es2022", module: "preserve", moduleResolution: "bundler" },
  files: [],
};

export interface Project {
  config: Config;
  /** The inputs that it owns. */
  inputs: string[];
}

const configAt = (path: string): string =>
  realPath(statOf(path)?.isDirectory() ? join(path, "tsconfig.json") : path);

/** Every tsconfig.json in `folder` and above, nearest first. */
function configsAbove(folder: string): string[] {
  const here = join(folder, "tsconfig.json");
  const above = dirname(folder) === folder ? [] : configsAbove(dirname(folder));
  return statOf(here) ? [realPath(here), ...above] : above;
}

/** Sorts `inputs` by the project that owns each. `chosen` is the `--project` option. */
export function findProjects(
  compiler: Compiler,
  inputs: readonly string[],
  chosen: string | undefined,
  cwd: string,
  onConfig: (path: string) => void,
): Project[] {
  const known = new Map<string, { config: Config; files: Set<string> }>();

  function read(path: string): { config: Config; files: Set<string> } {
    let entry = known.get(path);
    if (!entry) {
      onConfig(path);
      if (!statOf(path)?.isFile()) fail(`The project ${path} does not exist.`);
      const config = compiler.readConfig(path);
      const place = { file: path, line: 1, column: 1 };
      failIfAny(config.problems.map((problem) => ({ ...problem, place: problem.place ?? place })));
      entry = { config, files: new Set(config.files) };
      known.set(path, entry);
    }
    return entry;
  }

  /** `root`, then the projects that it refers to, each read only when it is reached. */
  function* family(root: string): Generator<string> {
    const paths = new Set([root]);
    for (const path of paths) {
      yield path;
      for (const reference of read(path).config.references) paths.add(configAt(reference));
    }
  }

  function ownerOf(file: string): Config | undefined {
    const roots = chosen === undefined ? configsAbove(dirname(file)) : [configAt(chosen)];
    for (const root of roots) {
      for (const path of family(root)) if (read(path).files.has(file)) return read(path).config;
    }
    if (roots[0] === undefined) return undefined;
    // No project lists it, as when it is only imported. A config of nothing but references has no options to go by.
    const nearest = [...family(roots[0])].map((path) => read(path).config);
    return nearest.find((config) => config.files.length > 0) ?? nearest[0];
  }

  const groups = new Map<Config | undefined, string[]>();
  for (const file of inputs) {
    const owner = ownerOf(file);
    if (!groups.get(owner)?.push(file)) groups.set(owner, [file]);
  }
  return [...groups].map(([config, files]) => ({
    config: config ?? compiler.makeConfig(NO_CONFIG, cwd),
    inputs: files,
  }));
}
