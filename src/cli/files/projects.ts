// Which tsconfig.json a file belongs to. As for tsc, a config lies where it is found, though it may be a link.
import { dirname, join } from "node:path";
import type { Compiler, Config, Disk } from "../compiler/api";
import { failIfAny, type Problem } from "../model/problems";
import { isJavaScript, realPath, withSlashes } from "../paths";
import type { Source } from "./globs";

/** For files that no tsconfig.json stands above. Whatever has a default that differs by version is given. */
const noConfig = (compiler: Compiler): object => ({
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "preserve",
    moduleResolution: "bundler",
    jsx: "preserve",
    libReplacement: false,
    ...(compiler.loadsAllTypesByDefault ? {} : { types: ["*"] }),
  },
  files: [],
});

export interface Project {
  config: Config;
  /** The inputs that it owns, by the paths under which it has them. */
  inputs: string[];
}

/** A tsconfig.json that has been looked for. */
interface Candidate {
  config: Config | undefined;
  problems: Problem[];
  /** The path under which it lists the file that has this real path. */
  nameFor(real: string): string | undefined;
}

export class Projects {
  private readonly known = new Map<string, Candidate>();

  constructor(
    private readonly compiler: Compiler,
    private readonly disk: Disk,
  ) {}

  /** Sorts `sources` by the project that owns each. `chosen` is the `--project` option. */
  group(sources: readonly Source[], chosen: string | undefined, cwd: string): Project[] {
    const groups = new Map<Config | undefined, string[]>();
    for (const { real, named } of sources) {
      const roots = chosen === undefined ? this.configsAbove(real, named) : [this.configAt(chosen)];
      const owner = this.ownerOf(real, roots);
      const file = owner?.nameFor(real) ?? real;
      if (!groups.get(owner?.config)?.push(file)) groups.set(owner?.config, [file]);
    }
    return [...groups].map(([config, inputs]) => ({
      config: config ?? this.compiler.makeConfig(noConfig(this.compiler), cwd),
      inputs,
    }));
  }

  /** The configs under which `file` is compiled. No type is read under them, so their faults stop nothing. */
  compiling(file: Source): Config[] {
    const roots = this.configsAbove(file.real, file.named);
    for (const root of roots) {
      const listing = [...this.family(root)].filter((candidate) => candidate.nameFor(file.real));
      if (listing.length > 0) return listing.flatMap(({ config }) => config ?? []);
    }
    const config = this.fallback(roots)?.config;
    return config ? [config] : [];
  }

  private ownerOf(file: string, roots: readonly string[]): Candidate | undefined {
    for (const root of roots) {
      for (const candidate of this.family(root)) {
        failIfAny(candidate.problems);
        if (candidate.nameFor(file)) return candidate;
      }
    }
    return this.fallback(roots);
  }

  /** For a file that no project lists, as when it is only imported. A config of mere references has no options. */
  private fallback([nearest]: readonly string[]): Candidate | undefined {
    const family = nearest === undefined ? [] : [...this.family(nearest)];
    return family.find(({ config }) => config?.files.length) ?? family[0];
  }

  private configAt(path: string): string {
    return this.disk.isFolder(path) ? withSlashes(join(path, "tsconfig.json")) : path;
  }

  /** Every tsconfig.json above each of `files`, nearest first. For JavaScript, every jsconfig.json too. */
  private configsAbove(...files: string[]): string[] {
    const folders = new Set<string>();
    for (const file of files) {
      for (let folder = dirname(file); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
    }
    const names = ["tsconfig.json", ...(files.some(isJavaScript) ? ["jsconfig.json"] : [])];
    return [...folders]
      .flatMap((folder) => names.map((name) => withSlashes(join(folder, name))))
      .filter(this.disk.isFile);
  }

  /** `root`, then the projects that it refers to, each read only when it is reached. */
  private *family(root: string): Generator<Candidate> {
    const paths = new Set([root]);
    for (const path of paths) {
      const candidate = this.known.get(path) ?? this.read(path);
      this.known.set(path, candidate);
      yield candidate;
      for (const reference of candidate.config?.references ?? []) paths.add(this.configAt(reference));
    }
  }

  private read(path: string): Candidate {
    const config = this.disk.isFile(path) ? this.compiler.readConfig(path) : undefined;
    const place = { file: path, line: 1, column: 1 };
    const files = new Set(config?.files);
    let linked: Map<string, string> | undefined;
    return {
      config,
      problems: config?.problems.map((problem) => ({ ...problem, place: problem.place ?? place })) ?? [
        { message: `The project ${path} does not exist.` },
      ],
      nameFor(real) {
        if (files.has(real)) return real;
        linked ??= new Map([...files].map((file) => [realPath(file), file]));
        return linked.get(real);
      },
    };
  }
}
