import { dirname } from "node:path";
import type { Compiler } from "./compiler/api";
import { loadCompiler } from "./compiler/load";
import { originOf, type Syntax } from "./compiler/syntax";
import { moduleEntries } from "./exports/exported";
import { findSources } from "./files/globs";
import { isSameFile, packageOf } from "./paths";
import { findProjects, type Project } from "./files/projects";
import type { Entry } from "./model/entries";
import { fail, failIfAny, type Note, type Problem } from "./model/problems";
import { printModule } from "./print/module";
import { exportNames } from "./print/names";
import { TypeReader } from "./types/reader";

export interface Request {
  /** Files, folders and globs, from `cwd`. */
  patterns: readonly string[];
  cwd: string;
  /** The real path of the module. */
  output: string;
  project: string | undefined;
  returns: boolean;
  docs: boolean;
}

/** Is told of the work as it goes on, and so also of the part before a failure. */
export interface Observer {
  step(activity: string): void;
  /** A file or a folder on which the result depends. */
  dependsOn(path: string): void;
}

export interface Generated {
  text: string;
  /** Each entry with the name that it is exported under. */
  exports: Map<Entry, string>;
  notes: Note[];
  /** Some project has `strictNullChecks` off. */
  allowsNull: boolean;
}

/** What the projects of one run share. */
interface Run {
  request: Request;
  observer: Observer;
  inputs: ReadonlySet<string>;
  claimed: Set<string>;
}

const hasStrictNulls = (compiler: Compiler, { config: { options } }: Project): boolean =>
  options.strictNullChecks ?? options.strict ?? compiler.isStrictByDefault;

function readProject(
  run: Run,
  project: Project,
  strictNullChecks: boolean,
): { entries: Entry[]; notes: Note[]; problems: Problem[] } {
  const { request, observer } = run;
  let loaded = 0;
  observer.step("Loading the project");
  const program = project.config.open(project.inputs, () =>
    observer.step(`Loading the project: ${++loaded} files`),
  );

  // Inputs inside node_modules make their package the project's own.
  const ownPackages = new Set(["", ...[...run.inputs].map(packageOf)]);
  const isOwn = (file: string): boolean => ownPackages.has(packageOf(file));
  const isOutput = (file: string): boolean => isSameFile(file, request.output);
  const ownFiles = program.files.filter((file) => isOwn(file) && !isOutput(file));
  for (const file of ownFiles) observer.dependsOn(file);
  failIfAny(program.syntaxErrors(ownFiles));

  const inputs = new Set(project.inputs);
  function claim(declaration: Syntax, name: string): boolean {
    const { fileName } = declaration.getSourceFile();
    // A file that another project owns is read under that project's options.
    if (run.inputs.has(fileName) && !inputs.has(fileName) && declaration.name?.text === name) return false;
    const key = `${originOf(declaration)} ${name}`;
    return !run.claimed.has(key) && Boolean(run.claimed.add(key));
  }

  const reader = new TypeReader(program, { isOwn, strictNullChecks, docs: request.docs });
  const collection = {
    reader,
    returns: request.returns,
    docs: request.docs,
    isOutput,
    claim,
    contracts: new Map(),
  };
  const entries = project.inputs.flatMap((file, index) => {
    observer.step(`Reading exports: file ${index + 1} of ${inputs.size}`);
    return moduleEntries(collection, program.sourceOf(file) ?? fail(`The compiler did not load ${file}.`));
  });
  let expanded = 0;
  const notes = reader.finish(() => observer.step(`Reading types: ${++expanded}`));
  return { entries, notes, problems: reader.tags.problems };
}

/** The module for `request`. It writes nothing, and throws an `InputError` for what the user has to mend. */
export async function generate(request: Request, observer: Observer): Promise<Generated> {
  const { patterns, cwd, output } = request;
  const dependsOn = (path: string): void => observer.dependsOn(path);
  const inputs = findSources(patterns, cwd, output, dependsOn);
  // The old module is read as empty, so that the new one does not depend on it.
  const overlay = (file: string): string | undefined => (isSameFile(file, output) ? "export {};" : undefined);
  const compiler = await loadCompiler([dirname(inputs[0]!), cwd], cwd, overlay);
  try {
    const projects = findProjects(compiler, inputs, request.project, cwd, dependsOn);
    const run: Run = { request, observer, inputs: new Set(inputs), claimed: new Set() };
    const results = projects.map((project) => readProject(run, project, hasStrictNulls(compiler, project)));
    failIfAny(results.flatMap(({ problems }) => problems));

    const entries = results.flatMap((result) => result.entries);
    const exports = exportNames(entries);
    const canInfer = !projects.some(({ config }) => config.options.isolatedDeclarations);
    return {
      text: printModule(entries, exports, canInfer),
      exports,
      notes: results.flatMap(({ notes }) => notes),
      allowsNull: !projects.every((project) => hasStrictNulls(compiler, project)),
    };
  } finally {
    compiler.close();
  }
}
